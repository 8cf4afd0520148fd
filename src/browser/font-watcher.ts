import type { Font } from '../../scene/drawing/text-content.js';

const MOST_PROBES = 64;

let onFontsChanged: (() => void) | null = null;
let knownFaces = 0;

/** Calls back whenever the page gets new web fonts. Does nothing where there is no page. */
export function watchFonts(onChange: () => void): void {
  const fonts = globalThis.document?.fonts;
  if (!fonts) return;
  onFontsChanged = onChange;
  knownFaces = fonts.size;
  fonts.addEventListener('loadingdone', onChange);
}

/** No event tells of a face that is added already loaded. Hidden text in that font changes size, and that does. */
export class FontProbes {
  readonly #seen = new WeakSet<Font>();
  readonly #probed = new Set<string>();
  readonly #root: ShadowRoot;
  readonly #observer = new ResizeObserver(() => {
    if (document.fonts.size !== knownFaces) onFontsChanged?.();
  });

  /** The probes lie beside a surface's canvas, and go when it does. */
  constructor(canvas: HTMLCanvasElement) {
    const holder = canvas.ownerDocument.createElement('div');
    holder.style.cssText = 'position:absolute;left:0;top:0;width:0;height:0;overflow:hidden;visibility:hidden';
    this.#root = holder.attachShadow({ mode: 'closed' });
    canvas.after(holder);
  }

  add(font: Font): void {
    if (this.#seen.has(font)) return;
    this.#seen.add(font);
    const css = `${font.style} ${font.weight} 100px ${font.family}`;
    if (this.#probed.has(css) || this.#probed.size >= MOST_PROBES) return;
    this.#probed.add(css);
    const probe = this.#root.ownerDocument.createElement('div');
    probe.style.cssText = 'position:absolute;white-space:pre';
    probe.style.font = css;
    probe.textContent = 'Wmil 10';
    this.#root.append(probe);
    this.#observer.observe(probe);
  }
}
