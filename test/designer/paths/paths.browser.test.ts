import { expect, test } from 'vitest';
import { Designer, bezierTool, editPoints, eraserTool, inkTool } from 'scenewright';
import { mount } from '../../support/page.js';
import { keyboard, mouse } from '../../support/real-input.js';

test('real input draws with the pen, moves a point, inks and erases', async () => {
  const designer = new Designer({ behaviors: [editPoints()] });
  designer.tools = [...designer.tools, inkTool(), eraserTool(), bezierTool()];
  await mount({ root: designer });
  designer.focus();

  await keyboard.press('Shift+P');
  await mouse.click(20, 20);
  await mouse.click(120, 20);
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  await mouse.drag({ x: 120, y: 20 }, { x: 150, y: 60 });
  const [path] = designer.canvas.children;
  expect(path.data).toBe('M0 0L130 40');

  await keyboard.press('d');
  await mouse.drag({ x: 20, y: 120 }, { x: 150, y: 120 });
  expect(designer.elementAt({ x: 80, y: 120 })).toBe(designer.canvas.children.at(1));
  await keyboard.press('e');
  await mouse.drag({ x: 80, y: 90 }, { x: 80, y: 150 });
  expect([...designer.canvas.children]).toEqual([path]);
});
