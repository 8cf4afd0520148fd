import { expect, test } from 'vitest';
import { Connector, Designer, Ellipse, Group, Rectangle, TextBlock } from 'scenewright';
import { mount, pixelsOf } from '../support/page.js';
import { keyboard, nextFrame } from '../support/real-input.js';

test('ungrouping a turned, clipped and styled group leaves its pixels as they were', async () => {
  const label = new TextBlock({ text: 'Label', margin: 6 });
  const from = new Rectangle({ x: 10, y: 10, width: 90, height: 44, fill: 'gold', child: label });
  const to = new Ellipse({ x: 130, y: 80, width: 110, height: 80, fill: 'teal' });
  const children = [from, to, new Connector({ from, to, route: 'orthogonal' })];
  const look = { rotation: 12, scaleX: 1.3, fontSize: 22, foreground: 'red', background: 'linen', clipToBounds: true };
  const group = new Group({ x: 100, y: 80, width: 200, height: 140, ...look, children });
  const designer = new Designer();
  designer.canvas.children.add(group);
  const surface = await mount({ root: designer });
  const before = pixelsOf(surface).data;

  designer.selection.set([group]);
  designer.focus();
  await keyboard.press('Control+Shift+G');
  designer.selection.clear();
  await nextFrame();
  const changed = pixelsOf(surface).data.filter((value, i) => Math.abs(value - before[i]) > 96);
  expect([group.parent, changed.length]).toEqual([null, 0]);
});
