import { Canvas, Connector, Ellipse, Grid, Group, Polygon, Rectangle, StackPanel, TextBlock } from 'scenewright';
import type { UIElement } from 'scenewright';

/** Numbers from a seed, always the same ones. */
export function randomFrom(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = (): number => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  const whole = (least: number, most: number): number => least + Math.floor(next() * (most - least + 1));
  const chance = (odds: number): boolean => next() < odds;
  const pick = <Item>(items: readonly Item[]): Item => items[whole(0, items.length - 1)];
  return { next, whole, chance, pick };
}

const COLORS = ['tomato', 'teal', 'gold', 'navy', 'orchid', 'olive'];

/**
 * The children of a canvas of about 800 by 600: shapes and text in nested, turned, scaled, clipped and styled groups
 * and panels, with `zIndex`, connectors and waypoints. Every element has a `name` of its own, and all can be saved.
 */
export function randomDocument(seed: number): UIElement[] {
  const { whole, chance, pick } = randomFrom(seed);
  const maybe = (odds: number, props: object): object => (chance(odds) ? props : {});
  const several = <Item>(count: number, make: (index: number) => Item): Item[] =>
    Array.from({ length: count }, (_, index) => make(index));
  const point = (reach: number) => ({ x: whole(0, reach), y: whole(0, reach) });
  const size = (least: number, most: number) => ({ width: whole(least, most), height: whole(least, most) });
  let count = 0;

  function leaf(): UIElement {
    const fill = pick(COLORS);
    return pick<() => UIElement>([
      () => new Rectangle({ ...size(20, 90), fill }),
      () => new Rectangle({ ...size(40, 90), fill, children: [new TextBlock({ name: `e${count++}`, text: 'Label' })] }),
      () => new Ellipse({ ...size(20, 90), fill }),
      () => new Polygon({ points: [point(10), { x: whole(40, 70), y: 5 }, { x: 20, y: whole(40, 70) }], fill }),
      () => new TextBlock({ text: pick(['One', 'Two words']) }),
    ])();
  }

  function container(depth: number): UIElement {
    const inner = (isFree: boolean): UIElement[] => several(whole(2, 3), () => element(depth + 1, isFree));
    const inCells = (child: UIElement, i: number): UIElement => child.set({ row: i >> 1, column: i & 1 });
    const panel = pick<() => UIElement>([
      () => new Group({ ...size(100, 160), children: withConnectors(inner(true), 1) }),
      () => new Group({ ...size(100, 160), children: withConnectors(inner(true), 1) }),
      () => new Canvas({ ...size(120, 200), children: withConnectors(inner(true), 1) }),
      () => new StackPanel({ spacing: 6, orientation: pick(['vertical', 'horizontal']), children: inner(false) }),
      () => new Grid({ rows: ['auto', 'auto'], columns: ['auto', 'auto'], children: inner(false).map(inCells) }),
    ])();
    return panel.set({
      ...maybe(0.3, { fontSize: whole(10, 30) }),
      ...maybe(0.3, { foreground: pick(COLORS) }),
      ...maybe(0.1, { fontWeight: 'bold' }),
      ...maybe(0.15, { background: 'linen' }),
      ...maybe(0.1, { clipToBounds: true }),
      ...maybe(0.1, { clip: { ...point(20), ...size(70, 140) } }),
    });
  }

  function element(depth: number, isFree: boolean): UIElement {
    return (depth < 3 && chance(0.55 - depth * 0.15) ? container(depth) : leaf()).set({
      name: `e${count++}`,
      ...(isFree && point(depth === 0 ? 450 : 90)),
      ...maybe(isFree ? 0.3 : 0.1, { rotation: pick([15, 45, 90, -30, 180]) }),
      ...maybe(0.15, { scaleX: pick([0.5, 1.5, 2, -1]) }),
      ...maybe(0.1, { scaleY: pick([0.5, 1.5]) }),
      ...maybe(0.1, { transformOrigin: { x: 0, y: 1 } }),
      ...maybe(0.1, { margin: whole(1, 8) }),
      ...maybe(0.2, { zIndex: whole(-1, 2) }),
      ...maybe(0.1, { opacity: 0.5 }),
    });
  }

  function withConnectors(elements: UIElement[], most: number): UIElement[] {
    const ends = elements.flatMap((one) => [one, ...one.descendants()]).filter((one) => !(one instanceof Connector));
    const connectors = several(whole(most >> 1, most), () => {
      const from = pick(ends);
      const others = ends.filter((end) => !end.contains(from) && !from.contains(end));
      return new Connector({
        name: `e${count++}`,
        from,
        to: chance(0.1) ? point(300) : pick(others),
        route: pick(['straight', 'curved', 'orthogonal']),
        ...maybe(0.5, { waypoints: several(whole(1, 2), () => point(300)) }),
        ...maybe(0.2, { text: 'Link' }),
        ...maybe(0.1, { zIndex: 1 }),
      });
    });
    return [...elements, ...connectors];
  }

  return withConnectors(
    several(whole(3, 6), () => element(0, true)),
    4,
  );
}
