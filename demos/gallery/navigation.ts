import type { Listing } from './catalog.js';
import { byId, create } from './dom.js';

/** The searchable list of demos, which is a drawer on a narrow screen. */
export class Navigation {
  private readonly list = byId('demos');
  private readonly search = byId<HTMLInputElement>('search');
  private readonly menu = byId('menu');
  private current?: Listing;

  constructor(private readonly demos: Listing[]) {
    this.search.addEventListener('input', () => {
      this.render();
      this.list.scrollTop = 0;
    });
    this.search.addEventListener('keydown', (event) => {
      if (event.key === 'Enter') this.list.querySelector('a')?.click();
    });
    this.list.addEventListener('click', (event) => {
      if (event.target instanceof HTMLAnchorElement) this.setDrawer(false);
    });
    this.menu.addEventListener('click', () => {
      this.setDrawer(true);
      (this.currentLink ?? this.list.querySelector('a'))?.focus();
    });
    byId('scrim').addEventListener('click', () => this.setDrawer(false));
    addEventListener('keydown', (event) => this.onShortcut(event));
  }

  /** Marks the demo that is open. */
  select(demo: Listing | undefined): void {
    const hadFocus = this.list.contains(document.activeElement);
    this.current = demo;
    this.render();
    if (hadFocus) this.currentLink?.focus();
    // `scrollIntoView` would also move the place from which Tab starts.
    const link = this.currentLink?.getBoundingClientRect();
    const view = this.list.getBoundingClientRect();
    if (link && (link.top < view.top || link.bottom > view.bottom - link.height)) {
      this.list.scrollTop += link.top - (view.top + view.bottom) / 2;
    }
  }

  private get currentLink(): HTMLElement | null {
    return this.list.querySelector('[aria-current]');
  }

  private onShortcut(event: KeyboardEvent): void {
    if (event.key === 'Escape') this.setDrawer(false);
    // Keys typed into a demo or a field are theirs.
    if (event.key !== '/' || (event.target as Element).closest('#stage, input, select, textarea')) return;
    event.preventDefault();
    this.setDrawer(true);
    this.search.focus();
  }

  private setDrawer(open: boolean): void {
    // On a wide screen there is no drawer, and so no button for it.
    const isOpen = open && this.menu.offsetParent !== null;
    if (!isOpen && this.menu.ariaExpanded === 'true') this.menu.focus();
    document.body.classList.toggle('drawer-open', isOpen);
    this.menu.ariaExpanded = String(isOpen);
  }

  private render(): void {
    const words = this.search.value.toLowerCase().split(/\s+/);
    const found = this.demos.filter(({ title, hint, group, slug }) => {
      const text = `${title} ${hint} ${group} ${slug}`.toLowerCase();
      return words.every((word) => text.includes(word));
    });

    this.list.replaceChildren();
    for (const group of new Set(found.map((demo) => demo.group))) {
      const links = found.filter((demo) => demo.group === group).map((demo) => this.linkTo(demo));
      this.list.append(create('h2', {}, group), ...links);
    }
    if (found.length === 0) this.list.append(create('p', {}, `No demo matches “${this.search.value}”.`));
  }

  private linkTo(demo: Listing): HTMLAnchorElement {
    const link = create('a', { href: `#/${demo.slug}` }, demo.title);
    if (demo === this.current) link.setAttribute('aria-current', 'page');
    return link;
  }
}
