// Uses the app that each tutorial ends in, built from the page's own samples.
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { startSamples } from '../../scripts/run-samples.mjs';
import { samplesOf } from '../../scripts/samples.mjs';
import { appIn, type Spot } from './app.js';

vi.setConfig({ hookTimeout: 120_000 });

const pageOf = (name: string) => `docs/tutorial-${name}-editor.md`;
const eventually = (read: () => unknown) => expect.poll(read, { timeout: 20_000 });

let runner: Awaited<ReturnType<typeof startSamples>>;
beforeAll(async () => {
  runner = await startSamples(['diagram', 'node', 'level'].map(pageOf), { width: 900, height: 480 });
});
afterAll(() => runner?.close());

async function finished(name: string) {
  const { page, errors } = await runner.open(samplesOf(pageOf(name)).at(-1)!.id);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  const app = appIn(page);
  const { x, y, width, height } = await app.boxOf('application', 'Designer');
  return { ...app, middle: [x + width / 2, y + height / 2], height };
}

test('the diagram editor draws, labels, connects, styles, undoes, arranges, saves and exports', async () => {
  const app = await finished('diagram');
  // The example is 330 by 380, in the middle of the view.
  const at = (x: number, y: number): Spot => [app.middle[0] - 165 + x, app.middle[1] - 190 + y];
  const save = () => app.download('File', 'Save');
  const elementsIn = ({ buffer }) => JSON.parse(String(buffer)).root.children;
  const labelled = (elements, text: string) => elements.find(({ children }) => children?.[0].props.text === text);
  expect(await app.named('button', 'Undo').isDisabled()).toBe(true);

  await app.choose('Diamond');
  await app.clickAt(at(270, 360));
  await app.clickAt(at(270, 360), 2);
  await app.page.keyboard.type('Paid?');
  await app.press('Escape', 'c');
  await app.drag(at(70, 360), at(270, 360));
  await app.clickAt(at(30, 250));
  await app.click('spinbutton', 'Stroke width');
  await app.press('ControlOrMeta+a', '4', 'Enter');
  await app.drag(at(30, 250), at(-120, 250));
  const edited = elementsIn(await save());
  const ends = { from: { $ref: labelled(edited, 'Shipped').id }, to: { $ref: labelled(edited, 'Paid?').id } };
  expect(edited.at(-1)).toMatchObject({ type: 'Connector', props: ends });
  expect(labelled(edited, 'Pack').props).toMatchObject({ x: -140, strokeWidth: 4 });
  await app.choose('Undo');
  expect(labelled(elementsIn(await save()), 'Pack').props).toMatchObject({ x: 10, strokeWidth: 4 });

  await app.choose('Arrange');
  await eventually(() => app.named('button', 'Arrange').isEnabled()).toBe(true);
  const file = await save();
  const flow = ['New order', 'In stock?', 'Restock', 'Pack', 'Shipped', 'Paid?'];
  const boxes = flow.map((text) => labelled(elementsIn(file), text).props);
  for (const [i, { y }] of boxes.slice(1).entries()) expect(y).toBeGreaterThan(boxes[i].y + boxes[i].height);

  await app.reload();
  expect(await save()).toEqual(file);
  const svg = async () => String((await app.download('File', 'Export SVG')).buffer);
  await app.choose('File', 'Reset');
  expect(await svg()).toMatch(/^(?![^]*Paid)[^]*Restock/);
  await app.upload(file, 'File', 'Open…');
  expect(await svg()).toContain('Paid?');
  const png = await app.download('File', 'Export PNG');
  expect([png.name, png.buffer.toString('latin1', 1, 4)]).toEqual(['diagram.png', 'PNG']);

  await app.upload({ name: 'notes.json', buffer: Buffer.from('{') }, 'File', 'Open…');
  await app.page.getByText('SceneFileError').first().waitFor({ state: 'attached' });
  expect(await save()).toEqual(file);
});

test('the node editor evaluates as a slider moves, keeps its wiring rules, adds nodes, undoes and saves', async () => {
  const app = await finished('node');
  // The graph is 460 wide. The first slider lies under two rows of the node at a y of 30.
  const slider = await app.boxOf('slider', 'Amount');
  const ROW = 23;
  const at = (x: number, y: number): Spot => [app.middle[0] - 230 + x, slider.y - 41 - 2 * ROW + y];
  const dot = (x: number, top: number, row: number) => at(x, top + 19 + row * ROW);
  const preview = () => eventually(() => app.colorAt(at(400, 175)));
  const [BLUE, RED, SILVER] = [
    [71, 153, 235],
    [235, 71, 71],
    [192, 192, 192],
  ];
  const count = ({ buffer }, type: string) => String(buffer).split(`"type":"${type}"`).length - 1;
  await preview().toEqual(BLUE);

  const rail = slider.y + slider.height / 2;
  await app.drag([slider.x + slider.width * 0.57, rail], [slider.x - 20, rail], () => preview().toEqual(RED));
  await app.press('ControlOrMeta+z');
  await preview().toEqual(BLUE);

  await app.drag(dot(340, 50, 1), at(420, -30));
  await preview().toEqual(SILVER);
  await app.drag(dot(120, 190, 1), dot(340, 50, 1));
  await app.press('Escape');
  await preview().toEqual(SILVER);
  await app.drag(dot(290, 0, 2), dot(340, 50, 1));
  await preview().toEqual(BLUE);

  await app.drag(dot(290, 0, 2), at(520, 0));
  await app.named('menuitem', 'Preview').waitFor();
  expect(await app.page.getByRole('menuitem').count()).toBe(1);
  await app.click('menuitem', 'Preview');
  await eventually(() => app.colorAt(at(580, 85))).toEqual(BLUE);

  // A second sum takes the first one's result, and cannot feed it in turn.
  await app.drag(dot(290, 160, 3), at(340, 280));
  await app.click('menuitem', 'Sum');
  const file = await app.download('Save');
  const result = at(460, 280 + 2 * ROW);
  await app.drag(result, dot(170, 160, 1));
  await app.press('Escape');
  expect(await app.download('Save')).toEqual(file);
  expect([count(file, 'Connector'), count(file, 'tutorial.Sum'), count(file, 'Ellipse')]).toEqual([7, 2, 0]);
  await app.drag(result, dot(170, 0, 1));
  await preview().toEqual([207, 71, 235]);

  await app.reload();
  await app.upload(file, 'Open…');
  expect(await app.download('Save')).toEqual(file);
  await app.choose('Add node', 'Number');
  expect(count(await app.download('Save'), 'tutorial.Number')).toBe(3);
});

test('the level editor paints layers, places objects, undoes, and saves a Tiled map that it can open', async () => {
  const app = await finished('level');
  const side = (app.height - 24) / 11;
  const cell = (column: number, row: number): Spot => [
    app.middle[0] + (column - 7.5) * side,
    app.middle[1] + (row - 5) * side,
  ];
  async function save() {
    const zip = await app.download('File', 'Save for Tiled');
    const files = unzipSync(zip.buffer);
    const tmx = strFromU8(files['world.tmx']);
    const layers = [...tmx.matchAll(/<data[^>]*>\s*([^<]*)/g)].map(([, csv]) => csv.split('\n'));
    const coins = [...tmx.matchAll(/name="Coin".* x="(\d+)" y="(\d+)"/g)].map(([, x, y]) => `${x},${y}`);
    return { zip, names: Object.keys(files), tmx, ground: layers[0], scenery: layers[1], coins };
  }
  const palette = await app.boxOf('group', 'Tiles');
  const chooseTile = (id: number) => app.clickAt([palette.x + 4 + (id - 0.5) * 26, palette.y + palette.height / 2]);

  await app.drag(cell(0, 3), cell(3, 3));
  await app.press('e');
  await app.clickAt(cell(1, 3));
  await app.drag(cell(0, 8), cell(15, 8));
  await app.press('ControlOrMeta+z');
  await app.click('treeitem', 'Scenery');
  await chooseTile(11);
  await app.clickAt(cell(4, 4));
  await app.choose('Coin');
  await app.clickAt(cell(2, 5));
  await app.drag(cell(2, 5), cell(5.1, 3.2));

  const level = await save();
  expect(level.ground[3]).toMatch(/^4,0,4,4,0,/);
  expect(level.ground[8]).toMatch(/^1,1,1,1,1,1,1,7,7,1,/);
  expect(level.scenery[4]).toMatch(/^0,0,0,0,11,0,/);
  // Tiled places a tile object by its bottom left corner.
  expect(level.coins).toEqual(['128,64', '160,64', '80,64']);
  expect(level.names).toEqual(expect.arrayContaining(['tiles.png', 'things.png']));

  await app.reload();
  await app.upload(level.zip, 'File', 'Open…');
  await eventually(() => app.named('button', 'Undo').isEnabled()).toBe(true);
  expect((await save()).tmx).toBe(level.tmx);
  await app.choose('Coin');
  await app.clickAt(cell(0, 0));
  expect((await save()).coins).toEqual([...level.coins, '0,16']);
});
