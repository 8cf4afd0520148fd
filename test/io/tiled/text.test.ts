import { expect, onTestFinished, test } from 'vitest';
import { Designer, TextBox, exportSvg, setTextMeasurer } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { load, objects, tmx } from './maps.js';

// The baselines are those that tmxrasterizer gives Noto Sans, whose heights a browser rounds as this measurer does.
test.each([
  [16, 'top', [18, 40]],
  [16, 'bottom', [73, 95]],
  [12, 'top', [13, 29]],
  [24, 'bottom', [59, 92]],
])('two lines of %i pixels at the %s of their box stand where they do in Tiled', async (size, valign, baselines) => {
  setTextMeasurer({
    measure: (text, font) => ({ width: (text.length * font.size) / 2 }),
    heightsOf: (font) => ({ ascent: Math.round(1.069 * font.size), descent: Math.round(0.293 * font.size) }),
  });
  onTestFinished(() => setTextMeasurer(null));
  const text = `<text pixelsize="${size}" valign="${valign}">a\nb</text>`;
  const svg = exportSvg(await load(tmx(objects(`<object width="100" height="100">${text}</object>`))));
  expect([...svg.matchAll(/<text [^>]*\by="([\d.]+)"/g)].map((match) => +match[1])).toEqual(baselines);
});

test('text at the bottom of its box is typed there', async () => {
  const map = await load(tmx(objects('<object width="100" height="100"><text valign="bottom">a</text></object>')));
  const designer = new Designer();
  designer.canvas.children.add(map);
  const ui = createTestSurface({ root: designer });
  designer.focus();
  designer.selection.set([map.child!.child!]);
  ui.press('Enter').flush();
  const field = [...designer.overlay.descendants()].find((element) => element instanceof TextBox)!;
  expect(field.toSurface({ x: 0, y: field.actualHeight }).y).toBe(100);
});
