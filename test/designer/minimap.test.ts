import { expect, test } from 'vitest';
import { Minimap } from 'scenewright';
import { box, edit } from './editor.js';

test.each([100, 400])('a minimap follows when something vast is added among many, and undone %i ms later', (pause) => {
  const boxes = Array.from({ length: 100 }, (_, i) => box((i % 10) * 900, Math.floor(i / 10) * 300));
  const { ui, designer, canvas, history } = edit(boxes);
  const map = new Minimap({ viewer: designer.viewer, alignX: 'end', alignY: 'end' });
  designer.children.add(map);
  ui.advance(300);
  const [frame] = map.descendants();
  const before = frame.actualWidth;
  history.transact('Paste', () => canvas.children.add(box(0, 0, 1e5, 1e5)));
  ui.flush();
  ui.advance(pause).press('Mod+Z').advance(600);
  expect(frame.actualWidth).toBe(before);
});
