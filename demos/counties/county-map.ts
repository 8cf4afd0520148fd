import { Canvas, Path, type Point, type UIElement } from 'scenewright';
import type { Palette } from '../gallery/demo.js';
import { readAtlas, type County } from './atlas.js';

/** Lines keep their width on screen at any zoom. */
const LINE = { scaleStroke: false, lineJoin: 'round', lineCap: 'round' } as const;

/** The colour that lies `amount` of the way from one six-digit hex colour to another. */
function mix(from: string, to: string, amount: number): string {
  const level = (color: string, at: number): number => parseInt(color.slice(at, at + 2), 16);
  return `rgb(${[1, 3, 5].map((at) => Math.round(level(from, at) * (1 - amount) + level(to, at) * amount))})`;
}

/** A path for each county. Highlighting or selecting one repaints only its own bounds. */
export class CountyMap {
  readonly canvas: Canvas;
  readonly selected = new Set<County>();
  readonly #palette: Palette;
  /** The least share of its hue in a county's fill. Faint colours turn muddy on a dark background. */
  readonly #faintest: number;
  readonly #shapes = new Map<County, Path>();
  readonly #counties = new Map<UIElement, County>();
  readonly #outline: Path;

  constructor(palette: Palette, dark: boolean) {
    this.#faintest = dark ? 0.68 : 0.42;
    this.#palette = palette;
    const { counties, borders } = readAtlas(palette.colors.length);
    const edge = { ...LINE, stroke: `${palette.background}99`, strokeWidth: 0.5 };
    for (const county of counties) {
      const shape = new Path({ data: county.data, fill: this.#fillOf(county), ...edge });
      this.#shapes.set(county, shape);
      this.#counties.set(shape, county);
    }

    // Many short borders rather than one long one, so that a small repaint skips most of them.
    const border = { ...LINE, stroke: palette.background, strokeWidth: 1.5, hitTestVisible: false };
    const lines = borders.map((data) => new Path({ data, ...border }));
    this.#outline = new Path({ ...LINE, stroke: palette.text, strokeWidth: 2, hitTestVisible: false });
    this.canvas = new Canvas({ cursor: 'pointer', children: [...this.#shapes.values(), ...lines, this.#outline] });
  }

  countyOf(element: UIElement | null): County | undefined {
    return element ? this.#counties.get(element) : undefined;
  }

  highlight(county: County | undefined): void {
    this.#outline.data = county?.data ?? '';
  }

  /** Selects a county alone, or nothing. With `toggle`, adds it to the selection or takes it out. */
  select(county: County | undefined, toggle = false): void {
    const changed = toggle ? [] : [...this.selected];
    if (!toggle) this.selected.clear();
    if (county) {
      if (!this.selected.delete(county)) this.selected.add(county);
      changed.push(county);
    }
    for (const each of changed) this.#shapes.get(each)!.fill = this.#fillOf(each);
  }

  /** The county nearest a point. With a `direction`, the nearest of those that lie that way. */
  nearest(from: Point, direction?: Point): County | undefined {
    let best: County | undefined;
    let least = Infinity;
    for (const county of this.#shapes.keys()) {
      const [x, y] = [county.center.x - from.x, county.center.y - from.y];
      const ahead = direction ? x * direction.x + y * direction.y : Infinity;
      const aside = direction ? Math.abs(x * direction.y - y * direction.x) : 0;
      const cost = Math.hypot(x, y) + aside;
      if (ahead > aside && cost < least) [best, least] = [county, cost];
    }
    return best;
  }

  reveal(county: County): void {
    const shape = this.#shapes.get(county)!;
    shape.bringIntoView({ rect: shape.localBounds });
  }

  /** Each state has a hue, and its smaller counties are the stronger in it. */
  #fillOf(county: County): string {
    const { background, colors, text, accent } = this.#palette;
    if (this.selected.has(county)) return mix(accent, text, 0.7);
    const strength = Math.min(Math.max((4.6 - Math.log2(county.span)) / 2.6, 0), 1);
    return mix(background, colors[county.hue], this.#faintest + (1 - this.#faintest) * strength);
  }
}
