import type { Listing } from './catalog.js';
import { byId, create } from './dom.js';

/** The searchable list of demos, which is a drawer on a narrow screen. */
export class Navigation {
  private readonly list = byId('demos');
  private readonly search = byId<HTMLInputElement>('search');
  private current?: Listing;

  constructor(private readonly demos: Listing[]) {
    this.search.addEventListener('input', () => this.render());
    this.search.addEventListener('keydown', (event) => {
      if (event.key === 'Enter') this.list.querySelector('a')?.click();
    });
    this.list.addEventListener('click', (event) => {
      if (event.target instanceof HTMLAnchorElement) this.setDrawer(false);
    });
    byId('menu').addEventListener('click', () => this.setDrawer(true));
    byId('scrim').addEventListener('click', () => this.setDrawer(false));
    addEventListener('keydown', (event) => this.onShortcut(event));
  }

  /** Marks the demo that is open. */
  select(demo: Listing | undefined): void {
    const hadFocus = this.list.contains(document.activeElement);
    this.current = demo;
    this.render();
    if (hadFocus) this.list.querySelector<HTMLElement>('[aria-current]')?.focus();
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
    document.body.classList.toggle('drawer-open', open);
    byId('menu').setAttribute('aria-expanded', String(open));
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
