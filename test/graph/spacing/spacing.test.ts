import { describe, expect, test, vi } from 'vitest';
import { Connector, Group, loadScene, saveScene } from 'scenewright';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { RouteSpacer } from '../../../src/graph/spacing/route-spacer.js';
import { box, crosses, pairsOf, pointsOf, sharedPart, show } from './diagram.js';

const ROUTES = ['straight', 'curved', 'orthogonal'];
const orthogonal = (from, to, props = {}) => new Connector({ from, to, route: 'orthogonal', ...props });
const rounded = (link: Connector) => pointsOf(link).map(({ x, y }) => [Math.round(x), Math.round(y)]);

function countCrossings(a: Connector, b: Connector): number {
  const legsOf = (link: Connector) =>
    pointsOf(link).flatMap(({ x, y }, i, all) =>
      i ? new Bounds().add(x, y, x, y).add(all[i - 1].x, all[i - 1].y, all[i - 1].x, all[i - 1].y) : [],
    );
  return legsOf(a).flatMap((ours) => legsOf(b).filter((theirs) => ours.overlaps(theirs))).length;
}

describe.each([...ROUTES, 'mixed'])('%s connectors between the same two nodes', (kind) => {
  const places = { beside: [400, 0], below: [0, 300], diagonal: [400, 260], itself: null };
  const cases = Object.keys(places).flatMap((place) =>
    [false, true].flatMap((hasPorts) => ['', 'Label'].map((text) => ({ place, hasPorts, text }))),
  );

  test.each(cases)(
    'keep apart, and so does their text: $place, ports $hasPorts, text $text',
    ({ place, hasPorts, text }) => {
      const a = box(0, 0);
      const b = places[place] ? box(places[place][0], places[place][1]) : a;
      const [out, into] = hasPorts ? ['right', place === 'itself' ? 'top' : 'left'] : [null, null];
      const links = [0, 1, 2, 3].map((i) => {
        const ends =
          i % 2 ? { from: b, to: a, fromPort: into, toPort: out } : { from: a, to: b, fromPort: out, toPort: into };
        return new Connector({ ...ends, text, route: kind === 'mixed' ? ROUTES[i % 3] : kind });
      });
      show(...links);
      for (const [one, other] of pairsOf(links)) {
        // Lines meet at a port, and a straight one crosses a curved one at a shallow angle.
        expect(sharedPart(one, other)).toBeLessThan(hasPorts ? 0.45 : kind === 'mixed' ? 0.12 : 0.05);
        if (text) expect(Bounds.of(one.textBounds!).overlaps(Bounds.of(other.textBounds!))).toBe(false);
      }
    },
  );
});

describe('parallel connectors', () => {
  test('stay straight where there is room, and the last one left goes back to the middle', () => {
    const [a, b] = [box(0, 0), box(300, 0)];
    const links = [new Connector({ from: a, to: b }), new Connector({ from: b, to: a })];
    const { ui } = show(...links);
    expect(links.map(rounded)).toEqual([
      [
        [100, 21],
        [300, 21],
      ],
      [
        [300, 39],
        [100, 39],
      ],
    ]);
    links[0].remove();
    ui.flush();
    expect(rounded(links[1])).toEqual([
      [300, 30],
      [100, 30],
    ]);
  });

  test.each(ROUTES)('%s ones with the same waypoints keep apart, unless their spacing is 0', (route) => {
    const [from, to] = [box(0, 0), box(400, 0)];
    const [one, other] = [0, 1].map(() => new Connector({ from, to, route, waypoints: [{ x: 250, y: 200 }] }));
    const { ui } = show(one, other);
    expect(sharedPart(one, other)).toBeLessThan(0.05);
    one.spacing = 0;
    ui.flush();
    expect(sharedPart(one, other)).toBe(1);
  });

  test('find room for every text, however short the lines are', () => {
    const [from, to] = [box(0, 0), box(0, 100)];
    const links = Array.from({ length: 12 }, (_, i) => orthogonal(from, to, { text: `Transition ${i}` }));
    show(...links);
    expect(pairsOf(links).filter(([a, b]) => Bounds.of(a.textBounds!).overlaps(Bounds.of(b.textBounds!)))).toEqual([]);
  });
});

describe('orthogonal routes that would share a stretch', () => {
  const ports = { fromPort: 'right', toPort: 'left' };

  test.each([1, -1])('are spaced evenly about it, in an order that needs no crossing, going %i', (way) => {
    const links = [1, 0, 2].map((i) => orthogonal(box(0, way * i * 80), box(400, way * (400 + i * 80)), ports));
    show(...links);
    expect(links.map((link) => rounded(link)[1][0])).toEqual([250, 262, 238]);
    expect(pairsOf(links).map(([a, b]) => countCrossings(a, b))).toEqual([0, 0, 0]);
  });

  test('are spaced when one is in a group that has moved', () => {
    const inner = orthogonal(box(0, 0), box(400, 400), ports);
    const outer = orthogonal(box(0, 80), box(400, 480), ports);
    const group = new Group({ x: 2000, children: [inner.from, inner.to, inner] as never });
    const { ui } = show(group, outer);
    expect(rounded(outer)[1][0]).toBe(250);
    group.x = 0;
    ui.flush();
    expect([inner, outer].map((link) => rounded(link)[1][0])).toEqual([256, 244]);
  });

  test('come apart where two swap rows between ports', () => {
    const links = [0, 1].map((i) => orthogonal(box(0, i * 100), box(400, 100 - i * 100), ports));
    show(...links);
    expect(sharedPart(links[0], links[1])).toBeLessThan(0.03);
    expect(countCrossings(links[0], links[1])).toBe(1);
  });

  test('share a trunk from one port, and leave side by side without one', () => {
    const from = box(200, 0);
    const links = [0, 400].map((x) => orthogonal(from, box(x, 300), { fromPort: 'bottom' }));
    const { ui } = show(...links);
    expect(links.map((link) => rounded(link)[0])).toEqual([
      [250, 60],
      [250, 60],
    ]);
    for (const link of links) link.fromPort = null;
    ui.flush();
    expect(links.map((link) => rounded(link)[0])).toEqual([
      [244, 60],
      [256, 60],
    ]);
  });

  test('squeeze into a narrow gap without touching its walls', () => {
    const walls = [box(300, -900, { height: 900 }), box(300, 60, { height: 900 })];
    const links = Array.from({ length: 8 }, (_, i) => orthogonal(box(0, i * 80 - 280), box(600, i * 80 - 280), ports));
    show(...walls, ...links);
    expect(links.filter((link) => walls.some((wall) => crosses(link, wall)))).toEqual([]);
    const levelAtGap = (link: Connector) => pointsOf(link).findLast(({ x }) => x < 350)!.y;
    const levels = links.map(levelAtGap).sort((a, b) => a - b);
    expect(Math.min(...levels.slice(1).map((y, i) => y - levels[i]))).toBeGreaterThanOrEqual(3);
  });

  test('are planned again only near a change', () => {
    const nodes = Array.from({ length: 400 }, (_, i) => box((i % 20) * 240, Math.floor(i / 20) * 240));
    const links = nodes.slice(20).flatMap((to, i) => [orthogonal(nodes[i], to), orthogonal(to, nodes[i])]);
    const { ui } = show(...links);
    const add = vi.spyOn(RouteSpacer.prototype, 'add');
    nodes[45].x += 30;
    ui.flush();
    expect(add).toHaveBeenCalledTimes(4);
    add.mockRestore();
    expect(ui.advance(50).isIdle).toBe(true);
  });
});

describe('hops', () => {
  const archesOf = (link: Connector) => (link.pathData.match(/C/g)?.length ?? 0) / 2;
  const plumb = (x: number, props = {}) => orthogonal({ x, y: 0 }, { x, y: 200 }, props);
  const level = (props = {}) => orthogonal({ x: 0, y: 100 }, { x: 400, y: 100 }, props);

  test('are made by the level line, come and go with the crossing, and are saved', () => {
    const [across, down] = [level({ hopRadius: 5 }), plumb(200, { hopRadius: 5 })];
    const { ui, canvas } = show(across, down);
    expect([across, down].map(archesOf)).toEqual([1, 0]);
    expect(across.pathData).toMatch(/195[ ,]100.*200[ ,]95.*205[ ,]100/);
    expect(across.points).toHaveLength(2);
    const copy = loadScene(saveScene(canvas));
    show(copy);
    expect((copy.children.at(0) as Connector).pathData).toBe(across.pathData);
    down.x = 300;
    ui.flush();
    expect(archesOf(across)).toBe(0);
  });

  test('are made by the other line if the level one has none, and by neither unless asked for', () => {
    const [across, down] = [level(), plumb(200)];
    const { ui } = show(across, down);
    expect([across, down].map(archesOf)).toEqual([0, 0]);
    down.hopRadius = 5;
    ui.flush();
    expect([across, down].map(archesOf)).toEqual([0, 1]);
  });

  test('over lines that lie close together are joined', () => {
    const across = level({ hopRadius: 5 });
    show(across, plumb(100), plumb(112), plumb(300));
    expect(archesOf(across)).toBe(2);
  });
});
