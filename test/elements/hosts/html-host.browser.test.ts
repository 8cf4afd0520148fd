import { expect, onTestFinished, test, vi } from 'vitest';
import {
  Border,
  Canvas,
  Designer,
  HtmlHost,
  Popup,
  Rectangle,
  ScrollViewer,
  StackPanel,
  ZoomViewer,
} from 'scenewright';
import { addDiv, mount } from '../../support/page.js';
import { keyboard, mouse, nextFrame, touch } from '../../support/real-input.js';
import { screenshot } from '../../support/screen.js';

const [RED, WHITE, BLUE] = [
  [255, 0, 0],
  [255, 255, 255],
  [0, 0, 255],
];

function html(markup) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  return document.adoptNode(template.content.firstElementChild);
}

const block = (color, props) =>
  new HtmlHost({ width: 100, height: 60, element: html(`<div style="background:${color}"></div>`), ...props });
const stop = (name, y) => new Rectangle({ name, y, width: 20, height: 20, fill: 'gray', focusable: true });

function boxOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height].map(Math.round);
}

test('the element follows its host through zoom, pan and rotation in the same frame', async () => {
  const host = block('red', { x: 20, y: 30 });
  const viewer = new ZoomViewer({ child: new Canvas({ children: [host] }) });
  const surface = await mount({ root: viewer });
  expect(boxOf(host.element)).toEqual([20, 30, 100, 60]);
  viewer.set({ zoom: 2, panX: 10, panY: 5 });
  host.rotation = 90;
  surface.flush();
  expect(boxOf(host.element)).toEqual([90, 25, 120, 200]);
});

test('it is cut by every clip above it, for the eye and the pointer alike', async () => {
  const host = block('red', { width: 400, height: 300 });
  const ring = new Canvas({ clip: 'M0 0H300V200H0ZM80 80V120H120V80Z', children: [host] });
  const round = new Border({ width: 200, height: 250, cornerRadius: 40, clipToBounds: true, child: ring });
  await mount({ root: new Canvas({ children: [round] }) });
  const points = [[50, 50], [3, 3], [100, 100], [220, 50], [50, 220]]; // prettier-ignore
  const pixel = await screenshot();
  expect(points.map(([x, y]) => pixel(x, y))).toEqual([RED, WHITE, WHITE, WHITE, WHITE]);
  const isHit = ([x, y]) => document.elementFromPoint(x, y) === host.element;
  expect(points.map(isHit)).toEqual([true, false, false, false, false]);
});

test('it fades, hides, stacks and lets the pointer through as its host does', async () => {
  const [red, blue] = [block('red'), block('blue')];
  const group = new Canvas({ children: [red, blue] });
  await mount({ root: new Canvas({ children: [group] }) });
  const seen = async () => (await screenshot())(50, 30);
  expect(await seen()).toEqual(BLUE);
  red.zIndex = 1;
  expect(await seen()).toEqual(RED);
  red.hitTestVisible = false;
  await nextFrame();
  expect(document.elementFromPoint(50, 30)).toBe(blue.element);
  red.visibility = 'hidden';
  group.opacity = 0.4;
  expect(await seen()).toEqual([expect.closeTo(153, -0.5), expect.closeTo(153, -0.5), 255]);
  group.visibility = 'collapsed';
  expect(await seen()).toEqual(WHITE);
});

test('a popup shows over it', async () => {
  const host = block('red', { width: 300, height: 200 });
  const owner = stop('owner', 0);
  await mount({ root: new Canvas({ children: [host, owner] }) });
  const content = new Rectangle({ width: 60, height: 60, fill: 'blue' });
  new Popup({ content }).open(owner);
  await expect.poll(async () => (await screenshot())(45, 60), { timeout: 20_000 }).toEqual(BLUE);
  expect((await screenshot())(250, 150)).toEqual(RED);
});

test('sized to its content, it wraps in the room it has and pushes its neighbour as the content grows', async () => {
  const word = '<i style="float:left;width:150px;height:20px"></i>';
  const host = new HtmlHost({ sizeToContent: true, alignX: 'start', element: html(`<div>${word}</div>`) });
  const below = stop('below');
  const panel = new StackPanel({ children: [host, below] });
  const onError = vi.fn();
  addEventListener('error', onError);
  onTestFinished(() => removeEventListener('error', onError));
  await mount({ root: panel });
  expect([host.actualWidth, below.bounds.y]).toEqual([150, 20]);

  host.element.innerHTML = word.repeat(5);
  await expect.poll(() => [host.actualWidth, below.bounds.y]).toEqual([400, 60]);
  host.alignX = 'stretch';
  host.element.innerHTML = word;
  await expect.poll(() => [boxOf(host.element)[2], below.bounds.y]).toEqual([400, 20]);
  expect(onError).not.toHaveBeenCalled();
});

test('an iframe fills the host, and is not reloaded by moving, hiding, reordering or a new parent', async () => {
  const host = new HtmlHost({ width: 120, height: 80, element: html('<iframe style="border:0"></iframe>') });
  const [left, right] = [new Canvas({ children: [host, block('red')] }), new Canvas({ x: 200, clipToBounds: true })];
  const surface = await mount({ root: new Canvas({ children: [left, right] }) });
  expect(boxOf(host.element)).toEqual([0, 0, 120, 80]);
  host.element.contentWindow.mark = 'kept';
  const edits = [
    () => host.set({ x: 30, zIndex: 2 }),
    () => host.set({ visibility: 'collapsed' }),
    () => host.set({ visibility: 'visible' }).reparent(right),
    () => (host.remove(), left.children.add(host)),
  ];
  for (const edit of edits) {
    edit();
    surface.flush();
  }
  expect(host.element.contentWindow.mark).toBe('kept');

  host.remove();
  surface.flush();
  expect(host.element.parentNode).toBeNull();
});

test('a video plays on through moves, clips, hiding and a new parent', async () => {
  const source = Object.assign(document.createElement('canvas'), { width: 100, height: 60 }).getContext('2d');
  let color = 'red';
  const timer = setInterval(() => Object.assign(source, { fillStyle: color }).fillRect(0, 0, 100, 60), 30);
  onTestFinished(() => clearInterval(timer));
  const video = addDiv().appendChild(document.createElement('video'));
  await Object.assign(video, { muted: true, srcObject: source.canvas.captureStream(30) }).play();
  const interruptions = [];
  for (const type of ['pause', 'emptied']) video.addEventListener(type, () => interruptions.push(type));

  const host = new HtmlHost({ width: 100, height: 60, element: video });
  const narrow = new Canvas({ x: 200, width: 50, height: 300, clipToBounds: true });
  const surface = await mount({ root: new Canvas({ children: [host, narrow] }) });
  // Video is stored in other colours than the screen's, and comes back a little off.
  const seen = async (x, y) => (await screenshot())(x, y).map((level) => (level > 127 ? 255 : 0));
  const see = (x, y, wanted) => expect.poll(() => seen(x, y), { timeout: 20_000 }).toEqual(wanted);
  await see(50, 30, RED);

  color = 'blue';
  host.set({ x: 200, y: 100 }).reparent(narrow);
  await see(225, 130, BLUE);
  expect([await seen(275, 130), await seen(50, 30)]).toEqual([WHITE, WHITE]);

  narrow.visibility = 'collapsed';
  await see(225, 130, WHITE);
  color = 'red';
  narrow.visibility = 'visible';
  await see(225, 130, RED);

  host.remove();
  surface.root.children.add(host.set({ x: 0, y: 0 }));
  color = 'blue';
  await see(50, 30, BLUE);
  expect([video.paused, interruptions]).toEqual([false, []]);
});

test('the focus enters a group of radio buttons at the checked one, and a hidden input is no stop', async () => {
  const radios = '<input type="radio" name="size"><input type="radio" name="size" id="chosen" checked>';
  const group = block('', { element: html(`<div>${radios}</div>`) });
  const hidden = block('', { element: html('<div><input type="hidden"></div>') });
  await mount({ root: new Canvas({ children: [group, hidden] }) });
  group.focus();
  expect([document.activeElement.id, hidden.focusable]).toEqual(['chosen', false]);
});

test('Tab goes through hosted HTML in the order of the scene, both ways, and out to the page', async () => {
  const before = addDiv().appendChild(html('<button id="before">before</button>'));
  const form = block('', { y: 30, element: html('<div><input id="one"><input id="two"></div>') });
  const plain = block('red', { y: 100 });
  const last = block('', { y: 200, element: html('<button id="three">three</button>') });
  const root = new Canvas({ children: [last] });
  const surface = await mount({ root });
  [stop('a', 0), form, plain, stop('b', 170)].forEach((child, index) => root.children.insert(index, child));
  addDiv().append(html('<button id="after">after</button>'));
  await nextFrame();

  async function tab(key, times) {
    const stops = [];
    for (let n = 0; n < times; n++) {
      await keyboard.press(key);
      stops.push(document.activeElement.id || surface.focused?.name);
    }
    return stops;
  }
  before.focus();
  expect(await tab('Tab', 6)).toEqual(['a', 'one', 'two', 'b', 'three', 'after']);
  expect(surface.focused).toBeNull();
  expect(await tab('Shift+Tab', 6)).toEqual(['three', 'b', 'two', 'one', 'a', 'before']);
  last.tabIndex = -1;
  expect(await tab('Tab', 5)).toEqual(['a', 'one', 'two', 'b', 'after']);
});

test('a click focuses the host, whose keys stay with the HTML; a disabled one takes none', async () => {
  const host = block('', { element: html('<input>') });
  const keys = [];
  const root = new Canvas({ background: 'white', children: [host] });
  root.on('keydown', (event) => keys.push(event.key));
  const surface = await mount({ root });
  await mouse.click(50, 30);
  await keyboard.type('hi');
  expect([surface.focused === host, host.element.value, keys]).toEqual([true, 'hi', []]);

  root.enabled = false;
  await nextFrame();
  await mouse.click(50, 30);
  await keyboard.type('!');
  expect([surface.focused, host.element.value]).toEqual([null, 'hi']);
});

test('a click in a hosted iframe focuses the host', async () => {
  const host = block('', { element: html('<iframe></iframe>') });
  const surface = await mount({ root: new Canvas({ children: [host, stop('a', 100)] }) });
  await mouse.click(10, 110);
  await mouse.click(50, 30);
  await expect.poll(() => surface.focused === host, { timeout: 20_000 }).toBe(true);
  await mouse.click(10, 110);
  expect(surface.focused.name).toBe('a');
});

test('the wheel over it scrolls the scene, unless the HTML can scroll', async () => {
  const host = block('red', { width: 300, height: 900 });
  const viewer = new ScrollViewer({ child: host });
  await mount({ root: viewer });
  await mouse.move(200, 100);
  await mouse.wheel(0, 100);
  await expect.poll(() => viewer.scrollY).toBe(100);

  host.element = html('<div style="overflow:auto"><div style="height:5000px"></div></div>');
  await screenshot();
  await mouse.move(200, 110);
  await mouse.wheel(0, 100);
  await expect.poll(() => host.element.scrollTop).toBeGreaterThan(0);
  expect(viewer.scrollY).toBe(100);
});

test('in a designer it is selected like any element, and has the pointer only in a preview', async () => {
  const host = block('red', { x: 20, y: 30 });
  const designer = new Designer();
  designer.canvas.children.add(host);
  const surface = await mount({ root: designer });
  await mouse.click(60, 60);
  expect(designer.selection.has(host)).toBe(true);
  designer.tool = null;
  surface.flush();
  expect(document.elementFromPoint(60, 60)).toBe(host.element);
});

async function swipe(x, y, dx, dy) {
  await touch.down({ id: 0, x, y });
  for (const share of [0.25, 0.5, 0.75, 1]) await touch.move({ id: 0, x: x + dx * share, y: y + dy * share });
  await nextFrame();
}

test('a finger that swipes over it scrolls the scene and focuses nothing, and a tap is still its own', async () => {
  const host = block('', { width: 300, height: 900, element: html('<button>Send</button>') });
  const heard = [];
  for (const type of ['pointercancel', 'click']) host.element.addEventListener(type, () => heard.push(type));
  const viewer = new ScrollViewer({ child: host });
  const surface = await mount({ root: viewer });
  await touch.tap(200, 100);
  await expect.poll(() => heard).toEqual(['click']);
  host.element.blur();

  await swipe(200, 200, 0, -120);
  await expect.poll(() => viewer.scrollY).toBeGreaterThan(80);
  await touch.up();
  expect([heard, surface.focused, host.focusable]).toEqual([['click', 'pointercancel'], null, true]);
});

test.each([
  ['scrolls', '<div style="overflow:auto"><div style="height:5000px"></div></div>', 0, -120],
  ['sets touch-action', '<div style="touch-action:none"></div>', 0, -120],
  ['is a slider', '<input type="range">', -120, 0],
])('HTML that %s keeps the finger', async (_, markup, dx, dy) => {
  const host = block('', { width: 400, height: 300, element: html(markup) });
  const viewer = new ZoomViewer({ child: new Canvas({ children: [host] }) });
  await mount({ root: viewer });
  await screenshot();
  await swipe(200, 150, dx, dy);
  await touch.up();
  expect([viewer.panX, viewer.panY]).toEqual([0, 0]);
});

test('on a cooperative surface it lets one finger scroll the page', async () => {
  const host = block('red', { width: 300, height: 900 });
  const viewer = new ScrollViewer({ child: host });
  const page = addDiv('width:400px;height:300px;overflow:auto');
  await mount({ root: viewer, gestures: 'cooperative' }, addDiv('height:600px', page));
  await screenshot();
  await swipe(200, 200, 0, -120);
  await touch.up();
  await expect.poll(() => page.scrollTop).toBeGreaterThan(0);
  expect(viewer.scrollY).toBe(0);
});
