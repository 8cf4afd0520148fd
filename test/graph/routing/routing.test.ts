import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Canvas, Connector, Frame, Grid, Group, StackPanel } from 'scenewright';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { BoxGrid } from '../../../src/graph/box-grid.js';
import { box, crosses, show } from '../spacing/diagram.js';

describe('an orthogonal route', () => {
  test.each([Group, Canvas, Frame])('goes around the other members of the %o that each end is in', (Container) => {
    const [from, first, second, to] = [box(20, 60), box(200, 60), box(20, 60), box(200, 60)];
    const link = new Connector({ from, to, route: 'orthogonal' });
    const { ui } = show(
      new Container({ children: [from, first] }),
      new Container({ x: 400, children: [second, to] }),
      link,
    );
    expect([first, second].some((node) => crosses(link, node))).toBe(false);
    first.y = second.y = 300;
    ui.flush();
    expect(link.points).toHaveLength(2);
  });

  test('finds other obstacles when its canvas is given another parent', () => {
    const [from, to, wall] = [box(0, 0), box(500, 0), box(250, 0)];
    const link = new Connector({ from, to, route: 'orthogonal' });
    const [inner, stack] = [new Canvas({ children: [from, to, link] }), new StackPanel()];
    const { ui } = show(inner, stack, wall);
    expect(crosses(link, wall)).toBe(true);
    inner.reparent(stack);
    ui.flush();
    expect(crosses(link, wall)).toBe(false);
    inner.reparent(wall.parent);
    ui.flush();
    expect(crosses(link, wall)).toBe(true);
  });

  test('goes around a whole frame that it has no end in', () => {
    const frame = new Frame({ x: 200, y: -100, width: 200, height: 260 });
    const link = new Connector({ from: box(0, 0), to: box(500, 0), route: 'orthogonal' });
    show(frame, link);
    expect(crosses(link, frame)).toBe(false);
  });

  test('in one swimlane goes around the nodes of the others', () => {
    const [from, first, second, to] = [box(100, 60), box(100, 180), box(100, 60), box(100, 180)];
    const link = new Connector({ from, to, route: 'orthogonal' });
    show(
      new StackPanel({
        children: [new Frame({ children: [from, first, link] }), new Frame({ children: [second, to] })],
      }),
    );
    expect(link.points.length).toBeGreaterThan(2);
    expect([first, second].some((node) => crosses(link, node))).toBe(false);
  });

  test('from the middle cell of a table still goes around what is outside it', () => {
    const cells = Array.from({ length: 9 }, (_, i) => box(0, 0, { row: Math.floor(i / 3), column: i % 3 }));
    const [tracks, between] = [['auto', 'auto', 'auto'] as const, box(450, 60)];
    const link = new Connector({ from: cells[4], to: box(700, 60), route: 'orthogonal' });
    show(new Grid({ rows: tracks, columns: tracks, children: cells }), between, link);
    expect(crosses(link, between)).toBe(false);
  });
});

describe('a curve through waypoints', () => {
  function curve(stops: number[][]) {
    const [from, ...waypoints] = stops.map(([x, y]) => ({ x, y }));
    const link = new Connector({ from, to: waypoints.pop(), waypoints, route: 'curved' });
    show(link);
    return link.points;
  }

  test('runs level between waypoints that are level, and never doubles back', () => {
    const points = curve([
      [0, 0],
      [100, 60],
      [400, 60],
      [420, 0],
      [800, 0],
    ]);
    expect(points.filter(({ x, y }) => x >= 100 && x <= 400 && Math.abs(y - 60) > 1e-6)).toEqual([]);
    expect(points.filter(({ x, y }, i) => y < -1e-6 || y > 60 + 1e-6 || x < points[i - 1]?.x)).toEqual([]);
  });

  test('stays between each waypoint and the next, but for a little at a sharp turn', () => {
    const spot = fc.tuple(fc.nat(40), fc.nat(40)).map(([x, y]) => [x * 15, y * 15]);
    const holds = fc.property(fc.uniqueArray(spot, { minLength: 4, maxLength: 7, selector: String }), (stops) => {
      const points = curve(stops);
      const perCurve = (points.length - 1) / (stops.length - 1);
      for (let i = 1; i < stops.length - 2; i++) {
        const [[x, y], [nextX, nextY]] = [stops[i], stops[i + 1]];
        const room = new Bounds().add(x, y, x, y).add(nextX, nextY, nextX, nextY).inflate(6.01);
        const own = points.slice(i * perCurve, (i + 1) * perCurve);
        expect(own[0]).toEqual({ x, y });
        expect(own.filter((at) => !room.contains(new Bounds().set(at.x, at.y, at.x, at.y)))).toEqual([]);
      }
    });
    fc.assert(holds, { seed: 17, numRuns: 60 });
  });
});

test('a box grid finds what a scan finds, each item once', () => {
  const place = fc.oneof(fc.integer({ min: -900, max: 900 }), fc.constantFrom(-1e9, 256, 1e9));
  const size = fc.constantFrom(0, 30, 600, 1e5);
  const bounds = fc.record({ x: place, y: place, width: size, height: size }).map((rect) => Bounds.of(rect));
  const holds = fc.property(fc.array(bounds, { minLength: 20 }), bounds, (boxes, area) => {
    const items = boxes.map((one, id) => ({ box: one, id }));
    const grid = new BoxGrid<(typeof items)[0]>();
    for (const item of items) grid.add(item);
    for (const item of items.splice(0, 5)) grid.delete(item);
    expect(grid.search(area).sort((a, b) => a.id - b.id)).toEqual(items.filter((item) => item.box.overlaps(area)));
  });
  fc.assert(holds, { seed: 17, numRuns: 100 });
});
