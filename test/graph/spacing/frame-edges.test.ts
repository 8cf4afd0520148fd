// A frame's padding and a connector's clearance are both 20, so a detour round a member is planned on the outline.
import { expect, test } from 'vitest';
import { Connector, Frame, StackPanel, type Props } from 'scenewright';
import { box, pointsOf, show } from './diagram.js';

/** Three members in a row, whose tops are at 100 and whose bottoms are at 160. */
function row(props: Props<Frame> = {}) {
  const members = [60, 220, 380].map((x) => box(x, 100));
  const frame = new Frame({ title: 'Row', children: members, ...props });
  const link = (port: string, more: Props<Connector> = {}) =>
    new Connector({ from: members[0], to: members[2], fromPort: port, toPort: port, route: 'orthogonal', ...more });
  return { frame, members, link };
}

const levelOf = (link: Connector) => pointsOf(link)[1].y;

test('a route that would lie on the outline keeps just inside it, and goes back when the frame grows', () => {
  const { frame, link } = row();
  const below = link('bottom');
  const { ui } = show(frame, below);
  expect([frame.actualHeight, levelOf(below)]).toEqual([180, 174]);
  frame.height = 300;
  ui.flush();
  expect(levelOf(below)).toBe(180);
  frame.height = 183;
  ui.flush();
  expect(levelOf(below)).toBe(177);
});

test('routes that are spaced apart all keep off the outline, and off each other', () => {
  const { frame, link } = row();
  const links = [0, 1, 2].map(() => link('bottom'));
  show(frame, ...links);
  expect(links.map(levelOf).sort()).toEqual([174, 188, 200]);
});

test('a route keeps off the title bar, and notices when that moves to the side', () => {
  const { frame, members, link } = row({ width: 600, height: 300 });
  const above = link('top');
  const { ui } = show(frame, above);
  const { y } = frame.contentBounds;
  for (const member of members) member.y = y;
  ui.flush();
  expect(levelOf(above)).toBe(y - 14);
  frame.titleSide = 'left';
  ui.flush();
  expect(levelOf(above)).toBe(y - 20);
});

test('a route between two lanes keeps off the outlines of both', () => {
  const [from, to] = [box(60, 20), box(380, 20)];
  const lanes = [from, to].map((member) => new Frame({ titleSide: 'left', children: [member] }));
  const link = new Connector({ from, to, fromPort: 'bottom', toPort: 'top', route: 'orthogonal' });
  show(new StackPanel({ spacing: 4, children: lanes }), link);
  expect([lanes[0].actualHeight, levelOf(link)]).toEqual([100, 94]);
});

test('a waypoint on the outline is obeyed', () => {
  const { frame, link } = row();
  const below = link('bottom', { waypoints: [{ x: 270, y: 180 }] });
  show(frame, below);
  expect(levelOf(below)).toBe(180);
});
