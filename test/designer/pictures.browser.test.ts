import { expect, test, vi } from 'vitest';
import { Designer, Picture, Rectangle, acceptPictures, cropPictures } from 'scenewright';
import { mount, pixelAt } from '../support/page.js';
import { keyboard, mouse, nextFrame, touch } from '../support/real-input.js';

const at = (x, y) => ({ x, y });

/** 80 by 40: red on the left, and blue on the right. */
function halves() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 80, height: 40 });
  const ctx = canvas.getContext('2d');
  ['red', 'blue'].forEach((color, i) => Object.assign(ctx, { fillStyle: color }).fillRect(i * 40, 0, 40, 40));
  return canvas;
}

async function open(...elements) {
  const designer = new Designer({ behaviors: [acceptPictures(), cropPictures()], background: 'white' });
  designer.canvas.children.add(...elements);
  await mount({ root: designer });
  designer.history.clear();
  await mouse.click(5, 5);
  return designer;
}

function paste(files, data = {}) {
  const clipboardData = new DataTransfer();
  for (const file of files) clipboardData.items.add(file);
  for (const [type, text] of Object.entries<string>(data)) clipboardData.setData(type, text);
  const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
  document.activeElement.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value: clipboardData }));
}

const pngFile = async () => new File([await new Promise<Blob>((done) => halves().toBlob(done))], 'image.png');

test('a pasted picture shows at the pointer, and text that comes with a picture of itself stays text', async () => {
  const designer = await open();
  const { canvas, surface } = designer;
  await mouse.move(120, 100);
  paste([await pngFile()], { 'text/plain': 'image.png' });
  await vi.waitFor(() => expect(pixelAt(surface, 100, 100)).toEqual([255, 0, 0, 255]), 5000);
  expect([...canvas.children]).toMatchObject([{ x: 80, y: 80, width: 80, height: 40 }]);
  paste([await pngFile()], { 'text/plain': 'A cell', 'text/html': '<td>A cell</td>' });
  expect(canvas.children.at(1).text).toBe('A cell');
  paste([], { 'text/plain': '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"></svg>' });
  await vi.waitFor(() => expect(canvas.children.at(2)).toMatchObject({ width: 20, height: 10 }), 5000);
});

test('a file that only begins as a picture is refused', async () => {
  const designer = await open();
  const announce = vi.spyOn(designer.surface, 'announce');
  paste([new File([(await pngFile()).slice(0, 30)], 'cut.png')]);
  await vi.waitFor(() => expect(announce.mock.calls.join()).toMatch(/cut\.png.* is damaged/), 5000);
  expect(designer.canvas.children.length).toBe(0);
});

test.each([{}, { rotation: 30 }, { rotation: -70, scaleX: -1 }])(
  'a crop leaves its pixels in place: %o',
  async (props) => {
    const picture = new Picture({ source: halves(), x: 120, y: 110, width: 160, height: 80, ...props });
    const designer = await open(picture);
    const [left, middle, corner, red, blue] = [at(0, 40), at(80, 40), at(160, 80), at(40, 40), at(120, 40)].map(
      (point) => picture.toSurface(point),
    );
    const colorAt = ({ x, y }) => pixelAt(designer.surface, Math.round(x), Math.round(y));
    await mouse.dblclick(blue.x, blue.y);
    await mouse.drag(left, middle);
    await nextFrame();
    expect(colorAt(blue)).toEqual([0, 0, 255, 255]);
    expect(colorAt(red)[1]).toBeCloseTo(178, -1);
    await keyboard.press('Enter');
    await nextFrame();
    expect(picture).toMatchObject({ sourceRect: { x: 40, y: 0, width: 40, height: 40 }, width: 80, height: 80 });
    const now = picture.toSurface(at(80, 80));
    expect(Math.hypot(now.x - corner.x, now.y - corner.y)).toBeLessThan(1e-6);
    expect([colorAt(red), colorAt(blue)]).toEqual([
      [255, 255, 255, 255],
      [0, 0, 255, 255],
    ]);
    designer.history.undo();
    expect([picture.sourceRect, picture.x, designer.history.canUndo]).toEqual([null, 120, false]);
  },
);

test('a crop begun at a corner leaves a mask where it was, and undo does too', async () => {
  const mask = new Rectangle({ x: 100, y: 20, width: 60, height: 60, fill: 'black' });
  const picture = new Picture({ source: halves(), x: 120, y: 110, width: 160, height: 80, mask });
  const designer = await open(picture);
  await mouse.dblclick(277, 187);
  await mouse.drag(at(120, 150), at(200, 150));
  await keyboard.press('Enter');
  await nextFrame();
  expect([picture.width, pixelAt(designer.surface, 235, 150)]).toEqual([80, [0, 0, 255, 255]]);
  designer.history.undo();
  expect([picture.width, picture.mask.x]).toEqual([160, 100]);
});

test('Escape cancels a crop, and a finger or the keys bring back what was cut off', async () => {
  const sourceRect = { x: 0, y: 0, width: 40, height: 40 };
  const picture = new Picture({ source: halves(), sourceRect, x: 100, y: 100, width: 80, height: 80 });
  const designer = await open(picture);
  designer.selection.set([picture]);
  for (const key of ['Enter', 'ArrowRight', 'Escape']) await keyboard.press(key);
  expect([picture.sourceRect, picture.opacity, designer.history.canUndo]).toEqual([sourceRect, 1, false]);
  for (const key of ['Enter', 'ArrowRight', 'Enter']) await keyboard.press(key);
  expect([picture.sourceRect.x, picture.x]).toEqual([1, 102]);
  designer.history.undo();
  await keyboard.press('Enter');
  await touch.down({ id: 1, x: 190, y: 140 });
  await touch.move({ id: 1, x: 330, y: 140 });
  await touch.up(1);
  await touch.tap(350, 250);
  expect([picture.sourceRect, picture.width, picture.x]).toEqual([null, 160, 100]);
});
