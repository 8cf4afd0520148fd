import type { UIElement } from '../../../layout/ui-element.js';
import { Picture } from '../../elements/pictures/picture.js';
import type { SpriteSheet } from '../../elements/sprites/sprite-sheet.js';
import { Sprite } from '../../elements/sprites/sprite.js';
import { TileMap } from '../../elements/tile-maps/tile-map.js';
import { TileLayer } from '../../elements/tiles/tile-layer.js';
import { propertiesOf } from '../../model/properties-of.js';
import { carryValue } from './carried-values.js';
import type { Copies } from './copies.js';
import { withDescendants } from './element-lists.js';
import { withContent } from './look.js';

/** What the clipboard's text cannot say about some copies, kept for when they are pasted in the same designer. */
export class Copied {
  readonly #copies: readonly UIElement[];
  readonly #autoLengths: readonly (readonly ('width' | 'height')[])[];
  readonly #urls: ReadonlySet<unknown>;

  constructor(copies: Copies) {
    const originals = [...copies.keys()];
    this.#copies = [...copies.values()];
    this.#autoLengths = originals.map((one) => (['width', 'height'] as const).filter((name) => one[name] === 'auto'));
    this.#urls = new Set([...withDescendants(originals)].flatMap(sourcesOf));
  }

  /** Whether a picture or a sheet among the originals showed a URL. */
  showed(url: string): boolean {
    return this.#urls.has(url);
  }

  /** Gives elements that were loaded from the text their styles, resources and pictures, and any URLs that it lost. */
  restore(loaded: readonly UIElement[], hasLostUrls: boolean): void {
    loaded.forEach((element, i) => {
      const kept = withContent(this.#copies[i]);
      const fresh = withContent(element);
      if (kept.length === fresh.length) fresh.forEach((one, k) => restoreValues(one, kept[k], hasLostUrls));
      // A length that is fixed only for the sake of a canvas is let go again in a panel.
      for (const name of this.#autoLengths[i]) {
        const length = element[name];
        if (length === 'auto') continue;
        element.clearValue(name);
        carryValue(element, name, length);
      }
    });
  }
}

function hasSheets(element: UIElement): element is TileLayer | TileMap {
  return element instanceof TileLayer || element instanceof TileMap;
}

function sheetsOf(element: UIElement): readonly SpriteSheet[] {
  if (element instanceof Sprite) return element.sheet ? [element.sheet] : [];
  return hasSheets(element) ? element.sheets : [];
}

function sourcesOf(element: UIElement): unknown[] {
  if (element instanceof Picture) return [element.source];
  return sheetsOf(element).flatMap(({ options: { source, frames = [] } }) => [
    ...new Set([source, ...frames.map((frame) => frame.source)]),
  ]);
}

function restoreValues(element: UIElement, kept: UIElement, hasLostUrls: boolean): void {
  if (element.constructor !== kept.constructor) return;
  if (kept.resources && !element.hasValue('resources')) element.resources = kept.resources;
  if (kept.style && !element.hasValue('style')) element.style = kept.style;
  if (kept.dataContext !== null && !element.hasValue('dataContext')) element.dataContext = kept.dataContext;
  if (kept instanceof Picture && kept.source !== null) (element as Picture).source ??= kept.source;
  if (kept instanceof Sprite && kept.hasValue('sheet')) (element as Sprite).sheet = kept.sheet;
  if (hasSheets(kept) && kept.sheets.length > 0) (element as typeof kept).sheets = kept.sheets;
  for (const { property, readOnly } of hasLostUrls ? propertiesOf(kept) : []) {
    const value = kept.getValue(property);
    const isLost = typeof value === 'string' && !readOnly && kept.hasValue(property) && !element.hasValue(property);
    if (isLost) element.setValue(property, value);
  }
}
