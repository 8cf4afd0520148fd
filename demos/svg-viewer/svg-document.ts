import {
  Command,
  NoticeBar,
  downloadFile,
  exportPng,
  exportSvg,
  signal,
  type Designer,
  type UIElement,
} from 'scenewright';
import { importSvg } from 'scenewright/svg';
import { posterSvg } from './poster.js';

/** What is known of the file that is open. */
export interface OpenFile {
  name: string;
  width: number;
  height: number;
  warnings: readonly string[];
}

const LONGEST_PNG_SIDE = 4096;

/** What was open when the demo was last taken down. It outlasts a change of theme or of demo. */
let kept: { file: OpenFile; elements: UIElement[] } | null = null;

/** Opens SVG files in a designer, and saves what it holds as a picture. */
export class SvgDocument {
  readonly file = signal<OpenFile | null>(null);
  readonly open = new Command({ label: 'Open…', execute: () => this.chooseFile() });
  readonly saveSvg = new Command({ label: 'Save as SVG', execute: () => this.save('svg') });
  readonly savePng = new Command({ label: 'Save as PNG', execute: () => this.save('png') });

  /** Counts the files asked for, so that a slow one cannot replace a later one. */
  private requests = 0;
  private notice: NoticeBar | null = null;

  constructor(private readonly designer: Designer) {}

  /** Shows what was open last time, or else the sample. */
  start(): void {
    if (kept) this.show(kept.file, kept.elements);
    else void this.read('poster.svg', posterSvg());
  }

  /** Keeps the picture for the next `start`. */
  stop(): void {
    this.requests++;
    const elements = [...this.designer.canvas.children];
    this.designer.canvas.children.clear();
    if (this.file.value) kept = { file: this.file.value, elements };
  }

  /** Opens a file in place of the picture. A bad one changes nothing, and the person is told what is wrong. */
  async read(name: string, source: string | Blob): Promise<void> {
    const request = ++this.requests;
    try {
      const { root, warnings } = await importSvg(typeof source === 'string' ? source : await source.arrayBuffer());
      if (request !== this.requests) return;
      const size = { width: Number(root.width), height: Number(root.height) };
      root.name ||= name;
      this.show({ name, ...size, warnings: warnings.map(({ message }) => message) }, [root]);
    } catch (error) {
      if (request === this.requests) this.complain(`${name} was not opened`, error);
    }
  }

  private show(file: OpenFile, elements: UIElement[]): void {
    const { canvas, history, viewer } = this.designer;
    this.notice?.close();
    history.transact('Open', () => {
      canvas.children.clear();
      for (const element of elements) canvas.children.add(element);
    });
    history.clear();
    this.file.value = file;
    viewer.fit({ x: 0, y: 0, width: file.width || 1, height: file.height || 1 }, { padding: 28 });
  }

  private chooseFile(): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.svg,.svgz,image/svg+xml' });
    input.addEventListener('change', () => {
      const file = input.files?.[0];
      if (file) void this.read(file.name, file);
    });
    input.click();
  }

  private async save(format: 'svg' | 'png'): Promise<void> {
    const { canvas } = this.designer;
    if (!this.file.value) return;
    const name = `${this.file.value.name.replace(/\.svgz?$/i, '')}-edited.${format}`;
    // The page keeps its margins, unless a part has been dragged off it.
    const picture = canvas.children.length === 1 ? canvas.children.at(0)! : canvas;
    const scale = Math.min(2, LONGEST_PNG_SIDE / Math.max(this.file.value.width, this.file.value.height));
    try {
      if (format === 'png') downloadFile(await exportPng(picture, { scale }), name);
      else downloadFile(await exportSvg(picture, { embedFonts: true }), name);
    } catch (error) {
      this.complain(`${name} was not saved`, error);
    }
  }

  private complain(what: string, error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    const content = `${what}: ${cause.replace(/^importSvg: /, '')}`;
    this.notice = new NoticeBar({ content, variant: 'danger', duration: null });
    this.notice.open(this.designer);
  }
}
