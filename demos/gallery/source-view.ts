import { highlight } from 'sugar-high';
import type { SourceFile } from './catalog.js';
import { byId, create } from './dom.js';
import { recall, remember } from './preferences.js';

/** The panel that shows a demo's own files. */
export class SourceView {
  private readonly panel = byId('source');
  private readonly toggle = byId('show-source');
  private readonly code = byId('code');
  private readonly copyButton = byId('copy');
  private readonly roomy = matchMedia('(min-width: 1100px)');
  private isDemoWide = false;
  private file?: SourceFile;
  private text = '';

  constructor() {
    this.roomy.addEventListener('change', () => this.makeRoom(this.isDemoWide));
    this.toggle.addEventListener('click', () => {
      const open = Boolean(this.panel.hidden);
      this.setOpen(open);
      if (this.roomy.matches && !this.isDemoWide) remember('source', open);
    });
    this.copyButton.addEventListener('click', () => this.copy());
  }

  /** Closes the panel for a wide demo, and on a narrow screen, which it would cover. Otherwise it is as last chosen. */
  makeRoom(isDemoWide: boolean): void {
    this.isDemoWide = isDemoWide;
    this.setOpen(this.roomy.matches && !isDemoWide && (recall('source') ?? true));
  }

  /** Shows a tab for each file, and opens the chosen one. */
  async show(files: SourceFile[], chosen: SourceFile | undefined = files[0]): Promise<void> {
    this.file = chosen;
    const tabs = files.map((file) =>
      create('button', { ariaPressed: String(file === chosen), onclick: () => this.show(files, file) }, file.name),
    );
    const bar = byId('files');
    const hadFocus = bar.contains(document.activeElement);
    bar.replaceChildren(...tabs);
    if (hadFocus && chosen) tabs[files.indexOf(chosen)].focus();

    const text = (await chosen?.read()) ?? '';
    if (this.file !== chosen) return;
    this.text = text;
    this.code.innerHTML = highlight(text.trimEnd(), { lang: 'typescript' });
    this.code.parentElement!.scrollTo(0, 0);
  }

  private setOpen(open: boolean): void {
    this.panel.hidden = !open;
    this.toggle.setAttribute('aria-expanded', String(open));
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
