import { Command, NoticeBar, autosave, chooseFiles, downloadFile, signal, whileLoaded } from 'scenewright';
import type { Designer, Props } from 'scenewright';
import { PictureStore } from './picture-store.js';

/** What an editor tells its store. */
interface DocumentStoreOptions {
  /** Names the document in storage, and the file that it is saved as. */
  name: string;
  /** Fills the designer's empty canvas with what a first visit shows. */
  populate(): void;
  /** Runs whenever the whole document has been replaced, the first time included. */
  onLoad?(): void;
}

/** Documents that storage refused, by key. They outlast a change of theme or of demo. */
const unstored = new Map<string, string>();

const askBeforeLeaving = (event: Event): void => event.preventDefault();
const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Keeps a designer's document in the browser's storage, and opens and saves it as a file. Making one loads it. */
export class DocumentStore {
  /** False while the latest edits are only in this page. */
  readonly isStored = signal(true);
  readonly new = new Command({ label: 'New', execute: () => this.startEmpty() });
  readonly open = new Command({ label: 'Open…', execute: () => this.chooseFile() });
  readonly save = new Command({ label: 'Save as a file', execute: () => this.saveFile() });
  readonly reset = new Command({ label: 'Reset to the sample', execute: () => this.startAgain() });

  private readonly pictures = new PictureStore(() => this.write(this.designer.save()));
  private readonly key: string;
  private readonly blank: string;
  /** Stored text that would not load, and has no copy yet. Nothing is written over it until it has. */
  private damaged: string | null = null;
  private isLoadingSample = false;
  /** The latest stored text that had to wait for its pictures. */
  private restoring: Promise<string> | null = null;

  constructor(
    private readonly designer: Designer,
    private readonly options: DocumentStoreOptions,
  ) {
    this.key = `scenewright.document.${options.name}`;
    this.blank = designer.save();
    this.restore();
    designer.attach(autosave((text) => this.isLoadingSample || this.write(text)));
    designer.attach(whileLoaded(() => this.bindFileKeys()));
    designer.attach(whileLoaded(() => this.followOtherTabs()));
  }

  /** Opens a file in place of the document. A bad one changes nothing, and the person is told where it is wrong. */
  async openFile(file: File): Promise<void> {
    try {
      const bytes = await file.arrayBuffer();
      this.replace(`Opened ${file.name}.`, () => this.designer.load(bytes));
    } catch (error) {
      this.say({ content: `${file.name} was not opened. ${messageOf(error)}`, variant: 'danger', duration: null });
    }
  }

  private async chooseFile(): Promise<void> {
    const [file] = await chooseFiles({ accept: '.json' });
    if (file) await this.openFile(file);
  }

  private restore(): void {
    const text = unstored.get(this.key) ?? this.read();
    this.isStored.value = !unstored.has(this.key);
    const whole = text === null ? null : this.pictures.unpack(text);
    this.restoring = whole;
    // An edit before the pictures have been read would be stored in place of the document.
    this.designer.enabled = whole === null;
    if (!whole) return this.show(text);
    void whole.then((unpacked) => {
      if (whole !== this.restoring) return;
      this.designer.enabled = true;
      this.show(unpacked);
    });
  }

  private show(text: string | null): void {
    try {
      if (text === null) this.loadSample();
      else this.designer.load(text);
    } catch (error) {
      if (text === null) throw error;
      this.damaged = text;
      this.loadSample();
      this.say({
        content: `The autosave is damaged, so this is the sample. ${messageOf(error)} Click to download what was stored.`,
        command: new Command({ execute: () => downloadFile(text, `${this.options.name}-damaged.json`) }),
        variant: 'warning',
        duration: null,
      });
    }
    this.options.onLoad?.();
  }

  private read(): string | null {
    try {
      return localStorage.getItem(this.key);
    } catch {
      // Storage is forbidden, as the first autosave will say.
      return null;
    }
  }

  private write(text: string): void {
    try {
      if (this.damaged !== null) localStorage.setItem(`${this.key}.damaged`, this.damaged);
      this.damaged = null;
      this.pictures.pack(text, (packed) => localStorage.setItem(this.key, packed));
      unstored.delete(this.key);
    } catch {
      unstored.set(this.key, text);
      const content = 'The browser’s storage is full or turned off, so edits are not autosaved. Click to save a file.';
      if (this.isStored.value) this.say({ content, command: this.save, variant: 'warning', duration: null });
    }
    this.isStored.value = !unstored.has(this.key);
    if (unstored.size > 0) addEventListener('beforeunload', askBeforeLeaving);
    else removeEventListener('beforeunload', askBeforeLeaving);
  }

  /** Mod+S and Mod+O are heard on the window, so they work wherever the focus is: in a dialog, or in the page. */
  private bindFileKeys(): () => void {
    const onKey = (event: KeyboardEvent): void => {
      const letter = /^[ -~]$/.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
      const command = { KeyS: this.save, KeyO: this.open }[letter];
      if (!command || event.defaultPrevented || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) {
        return;
      }
      event.preventDefault();
      if (!event.repeat) void command.execute();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }

  /** Loads what another tab stores. Otherwise the next edit here would overwrite the edits made there. */
  private followOtherTabs(): () => void {
    const follow = ({ key, newValue }: StorageEvent): void => {
      if (key === this.key && newValue !== null && this.isStored.value) this.restore();
    };
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }

  private loadSample(): void {
    this.designer.load(this.blank);
    this.isLoadingSample = true;
    this.designer.history.transact('Sample', () => this.options.populate());
    this.isLoadingSample = false;
    this.designer.history.clear();
  }

  private startEmpty(): void {
    this.replace('This is a new page.', () => this.designer.load(this.blank));
  }

  private startAgain(): void {
    this.replace('This is the sample again.', () => this.loadSample());
  }

  /** Loading clears the history, so the notice is the way back. */
  private replace(news: string, load: () => void): void {
    const before = this.designer.save();
    load();
    this.options.onLoad?.();
    const command = new Command({ execute: () => this.replace('Brought back.', () => this.designer.load(before)) });
    const notice = this.say({ content: `${news} Click to undo.`, command, duration: 12_000 });
    // Once there is new work, a stray click must not replace it.
    const stop = this.designer.history.on('change', () => notice.close());
    notice.on('closed', stop);
    this.write(this.designer.save());
  }

  private saveFile(): void {
    downloadFile(this.designer.save(), `${this.options.name}.json`);
    this.designer.history.markSaved();
  }

  private say(props: Props<NoticeBar>): NoticeBar {
    const notice = new NoticeBar(props);
    const show = (): void => notice.open(this.designer);
    if (this.designer.surface) show();
    else this.designer.on('loaded', show, { once: true });
    return notice;
  }
}
