import { highlight } from 'sugar-high';
import type { Listing, SourceFile } from './catalog.js';
import { byId, create } from './dom.js';
import { recall, remember } from './preferences.js';

/** The panel that shows a demo's own files. */
export class SourceView {
  private readonly panel = byId('source');
  private readonly toggle = byId<HTMLButtonElement>('show-source');
  private readonly tabs = byId('files');
  private readonly code = byId('code');
  private readonly widenButton = byId('widen');
  private readonly copyButton = byId('copy');
  private readonly roomy = matchMedia('(min-width: 1100px)');
  private demo?: Listing;
  /** The demo whose files are showing or on their way. They are not fetched while the panel is closed. */
  private fetched?: Listing;
  private text = '';

  constructor() {
    this.roomy.addEventListener('change', () => this.show(this.demo));
    this.toggle.addEventListener('click', () => {
      const open = Boolean(this.panel.hidden);
      this.setOpen(open);
      if (this.isBeside) remember('source', open);
    });
    this.widenButton.addEventListener('click', () => this.setWide(!this.panel.classList.contains('wide')));
    this.copyButton.addEventListener('click', () => this.copy());
  }

  /** The panel is as last left, but starts closed for a wide demo, and on a narrow screen, which it would cover. */
  show(demo: Listing | undefined): void {
    this.demo = demo;
    this.toggle.disabled = !demo;
    this.setOpen(this.isBeside && (recall('source') ?? true));
  }

  private get isBeside(): boolean {
    return this.roomy.matches && this.demo !== undefined && !this.demo.wide;
  }

  private setOpen(open: boolean): void {
    this.panel.hidden = !open;
    this.toggle.setAttribute('aria-expanded', String(open));
    this.setWide(false);
    if (open && this.demo && this.demo !== this.fetched) void this.fetch(this.demo);
  }

  private setWide(wide: boolean): void {
    this.panel.classList.toggle('wide', wide);
    this.widenButton.setAttribute('aria-pressed', String(wide));
  }

  private async fetch(demo: Listing): Promise<void> {
    this.fetched = demo;
    this.tabs.replaceChildren();
    this.code.replaceChildren();
    const files = await demo.readSource();
    if (this.fetched !== demo) return;
    const tabs = files.map((file, index) => create('button', { onclick: () => this.showFile(file, index) }, file.name));
    this.tabs.replaceChildren(...tabs);
    this.showFile(files[0], 0);
  }

  private showFile({ text }: SourceFile, index: number): void {
    [...this.tabs.children].forEach((tab, i) => tab.setAttribute('aria-pressed', String(i === index)));
    this.text = text;
    this.code.innerHTML = highlight(text.trimEnd(), { lang: 'typescript' });
    // A line that wraps carries on from under its own start.
    for (const line of this.code.querySelectorAll<HTMLElement>('.sh__line')) {
      line.style.setProperty('--indent', `${line.textContent.search(/\S|$/)}ch`);
    }
    this.code.parentElement!.scrollTo(0, 0);
  }

  private async copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.text);
      this.copyButton.textContent = 'Copied';
    } catch {
      // The clipboard is closed to pages served over plain HTTP.
      getSelection()?.selectAllChildren(this.code);
      this.copyButton.textContent = 'Selected';
    }
    setTimeout(() => (this.copyButton.textContent = 'Copy'), 1500);
  }
}
