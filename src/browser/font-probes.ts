import type { Font } from '../../scene/drawing/text-content.js';
import { checkFonts, includeFontsOf } from './page-fonts.js';
import type { Surface } from './surface.js';

const MOST_PROBES = 64;

/** Detects a font face that is added already loaded, which raises no event, by observing the size of hidden text. */
export class FontProbes {
  readonly #seen = new WeakSet<Font>();
  readonly #probed = new Set<string>();
  /** For each document whose fonts the surface can use, what adds a probe there. */
  readonly #containers: ((css: string) => void)[];

  /** The probes are removed when the surface is destroyed. */
  constructor(surface: Surface) {
    const [{ frame }, , signal] = surface._pageParts;
    this.#containers = [addProbeContainer(frame, signal)];
    if (frame.ownerDocument === document) return;
    includeFontsOf(frame.ownerDocument, signal);
    this.#containers.push(addProbeContainer(document.documentElement, signal));
  }

  add(font: Font): void {
    if (this.#seen.has(font)) return;
    this.#seen.add(font);
    const css = `${font.style} ${font.weight} 100px ${font.family}`;
    if (this.#probed.has(css) || this.#probed.size >= MOST_PROBES) return;
    this.#probed.add(css);
    for (const addProbe of this.#containers) addProbe(css);
  }
}

function addProbeContainer(parent: HTMLElement, signal: AbortSignal): (css: string) => void {
  const page = parent.ownerDocument;
  const holder = parent.appendChild(page.createElement('div'));
  holder.style.cssText = 'position:absolute;left:0;top:0;width:0;height:0;overflow:hidden;visibility:hidden';
  const root = holder.attachShadow({ mode: 'closed' });
  // An observer from another window would report an error in every frame.
  const observer = new (page.defaultView ?? window).ResizeObserver(checkFonts);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    holder.remove();
  });
  return (css) => {
    const probe = root.appendChild(page.createElement('div'));
    probe.style.cssText = 'position:absolute;white-space:pre';
    probe.style.font = css;
    probe.textContent = 'Wmil 10';
    observer.observe(probe);
  };
}
