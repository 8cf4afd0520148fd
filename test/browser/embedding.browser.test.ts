import { expect, onTestFinished, test, vi } from 'vitest';
import { Canvas, Rectangle, Surface, TextBlock, TextBox, ZoomViewer, loadScene, movable, saveScene } from 'scenewright';
import { HOST, addDiv, addFrame, largestDifference, mount, pixelAt, pixelsOf } from '../support/page.js';
import { keyboard, mouse, nextFrame, setPixelRatio } from '../support/real-input.js';
import { loseContext } from '../support/resources.js';
import { screenshot } from '../support/screen.js';

const RED = [255, 0, 0, 255];
const WHITE = [255, 255, 255];

async function scene(host?) {
  const box = new Rectangle({ x: 20, y: 20, width: 60, height: 40, fill: 'red', behaviors: [movable()] });
  const viewer = new ZoomViewer({ child: new Canvas({ children: [box] }) });
  return { box, viewer, surface: await mount({ root: viewer }, host) };
}

const places = {
  'an open shadow root': () => addDiv(`${HOST};left:50px`, addDiv().attachShadow({ mode: 'open' })),
  'a closed shadow root': () => addDiv(`${HOST};left:50px`, addDiv().attachShadow({ mode: 'closed' })),
  'an iframe': () => addDiv(HOST, addFrame(`${HOST};left:50px;border:0`).contentDocument.body),
};

test.each(Object.keys(places))('in %s a box is dragged, past the edge too, and Escape puts it back', async (place) => {
  const { box, surface } = await scene(places[place]());
  const ages = [];
  box.on('pointerdown', (event) => ages.push(surface.now - event.timeStamp));
  await mouse.drag({ x: 80, y: 30 }, { x: 180, y: 130 });
  // An iframe has frames of its own.
  await new Promise((resolve) => surface.canvas.ownerDocument.defaultView.requestAnimationFrame(resolve));
  expect([box.x, box.y, pixelAt(surface, 125, 125)]).toEqual([120, 120, RED]);

  await mouse.down();
  await mouse.move(580, 430, { steps: 2 });
  expect([box.x, box.y]).toEqual([520, 420]);
  await keyboard.press('Escape');
  expect([box.x, box.y]).toEqual([120, 120]);
  // An iframe's clock starts later than its parent's, so an event stamped by the parent's would come from the future.
  expect(ages).toHaveLength(2);
  expect(Math.min(...ages)).toBeGreaterThan(-2);
});

test("a drag in an iframe ends when that frame's window loses the focus", async () => {
  const { box, surface } = await scene(places['an iframe']());
  await mouse.move(80, 30);
  await mouse.down();
  await mouse.move(180, 130, { steps: 2 });
  expect(box.x).toBe(120);
  surface.canvas.ownerDocument.defaultView.dispatchEvent(new Event('blur'));
  expect(box.x).toBe(20);
});

test('a busy surface in an iframe does not take the focus back from the page', async () => {
  const { box, surface } = await scene(places['an iframe']());
  box.set({ focusable: true, role: 'button' });
  const field = addDiv('position:fixed;left:0;top:320px').appendChild(document.createElement('input'));
  await mouse.click(80, 30);
  await expect.poll(() => surface.canvas.ownerDocument.activeElement.role).toBe('button');
  surface.everyFrame(() => box.y++);
  await mouse.click(20, 330);
  await nextFrame();
  await keyboard.type('kept');
  expect(field.value).toBe('kept');
});

test('a scene is loaded from bytes that another frame read', () => {
  const bytes = new TextEncoder().encode(saveScene(new Rectangle({ width: 7 })));
  const foreign = new (addFrame('').contentWindow.Uint8Array)(bytes);
  expect(loadScene(foreign.buffer).width).toBe(7);
});

test('after the page is scrolled, the pointer hits what it is over', async () => {
  addDiv('height:1000px');
  const { box } = await scene(addDiv('height:1000px'));
  onTestFinished(() => scrollTo(0, 0));
  box.surface.fromClient({ x: 0, y: 0 });
  scrollTo(0, 900);
  const { x, y } = box.surface.canvas.getBoundingClientRect();
  await mouse.drag({ x: x + 30, y: y + 30 }, { x: x + 70, y: y + 50 });
  expect([box.x, box.y]).toEqual([60, 40]);
});

test('fitting an empty scene at no size makes nothing NaN, and it draws once it has a size', async () => {
  const host = addDiv('width:0;height:0');
  const viewer = new ZoomViewer({ child: new Canvas() });
  const surface = await mount({ root: viewer }, host);
  viewer.fit();
  surface.flush();
  expect([viewer.zoom, viewer.panX, viewer.panY].every(Number.isFinite)).toBe(true);

  viewer.child.children.add(new Rectangle({ width: 50, height: 50, fill: 'red' }));
  host.style.cssText = HOST;
  await expect.poll(() => surface.width).toBe(400);
  viewer.fit();
  surface.flush();
  expect(pixelAt(surface, 200, 150)).toEqual(RED);
});

test('a host that is put in the page later is filled then', async () => {
  const host = document.createElement('div');
  host.style.cssText = 'width:200px;height:100px';
  const { surface } = await scene(host);
  addDiv().append(host);
  await expect.poll(() => pixelAt(surface, 30, 30)).toEqual(RED);
});

test.each([
  'display:flex;align-items:center;justify-content:center',
  'display:flex;flex-flow:column-reverse wrap;place-content:center;gap:9px',
  'display:grid;place-content:center;grid-template-columns:50px 50px',
  'display:grid;place-items:end;position:relative',
  'direction:rtl;text-align:center',
])('it covers the content box of a host with %s', async (css) => {
  const host = addDiv(`width:300px;height:200px;margin:30px;padding:11px 17px;border:3px solid;${css}`);
  const before = host.style.cssText;
  const { surface } = await scene(host);
  const [outer, inner] = [host, surface.canvas].map((node) => node.getBoundingClientRect());
  expect([inner.x - outer.x, inner.y - outer.y, inner.width, inner.height]).toEqual([20, 14, 300, 200]);
  expect([host.scrollWidth, host.scrollHeight]).toEqual([334, 222]);
  surface.destroy();
  expect(host.style.cssText).toBe(before);
});

/** Shows stripes one device pixel wide, and returns a function that lists the greys seen along a row of them. */
async function showStripes(host, stripe = 1) {
  const stripes = Array.from(
    { length: 80 },
    (_, n) => new Rectangle({ x: 2 * n * stripe, width: stripe, height: 99, fill: 'black' }),
  );
  await mount({ root: new Canvas({ children: stripes }) }, host);
  return async () => {
    const pixel = await screenshot();
    return [...new Set(Array.from({ length: 100 }, (_, n) => pixel(20 + n, 30)[0]))].sort((a, b) => a - b);
  };
}

test.each([
  'left:10.4px;top:10.6px',
  'left:86px;top:36px;transform:translate(-50%,-50%)',
  'left:86px;top:36px;translate:-50% -50%',
])('a host at a fraction of a device pixel is shown with no resampling: %s', async (place) => {
  const greys = await showStripes(addDiv('width:150.7px;height:50.3px', addDiv(`position:fixed;${place}`)));
  expect(await greys()).toEqual([0, 255]);
});

test('a centred dialog is smooth while it is scaled, and sharp once it has grown into place', async () => {
  const dialog = addDiv('position:fixed;left:86px;top:36px;translate:-50% -50%;scale:0.9;transition:scale 1ms');
  const greys = await showStripes(addDiv('width:151px;height:51px', dialog));
  expect((await greys()).length).toBeGreaterThan(2);
  dialog.style.scale = '1';
  await expect.poll(greys, { timeout: 10_000 }).toEqual([0, 255]);
});

test('under CSS zoom it has a pixel for each of the device', async () => {
  const outer = addDiv('position:fixed;left:0;top:0');
  const greys = await showStripes(addDiv('width:160px;height:48px', outer), 1 / 1.25);
  outer.style.zoom = '1.25';
  await expect.poll(greys, { timeout: 10_000 }).toEqual([0, 255]);
});

test('under CSS zoom a click lands on what is seen there', async () => {
  const box = new Rectangle({ x: 100, y: 50, width: 20, height: 20, fill: 'red' });
  const host = addDiv('width:200px;height:100px', addDiv('position:fixed;left:30px;top:10px;zoom:2'));
  await mount({ root: new Canvas({ children: [box] }) }, host);
  let clicks = 0;
  box.on('click', () => clicks++);
  await mouse.click(280, 140);
  expect(clicks).toBe(1);
});

test('what the host already holds does not push the surface out, and shows over it if it is positioned', async () => {
  const host = addDiv(HOST);
  host.innerHTML = '<p>Loading</p><button style="position:absolute;left:0;top:100px">Fit</button>';
  const { surface } = await scene(host);
  expect(surface.toClient({ x: 0, y: 0 })).toEqual({ x: 0, y: 0 });
  expect(document.elementFromPoint(8, 108).localName).toBe('button');
});

test('in quirks mode too, typing in a text box below the window leaves the page still', async () => {
  const { contentDocument: page, contentWindow: view } = addFrame(HOST);
  const box = new TextBox({ x: 20, y: 1000, width: 200 });
  await mount({ root: new Canvas({ children: [box] }) }, addDiv('height:2000px', page.body));
  view.scrollTo(0, 900);
  await mouse.click(60, 125);
  view.scrollTo(0, 0);
  await keyboard.type('ab');
  expect([page.compatMode, box.text, view.scrollY]).toEqual(['BackCompat', 'ab', 0]);
});

test('the keyless keydown that autofill sends is no key', async () => {
  const box = new TextBox({ width: 200 });
  const surface = await mount({ root: box });
  const heard = vi.fn();
  box.on('keydown', heard, { handledToo: true });
  surface.on('error', heard);
  await mouse.click(200, 15);
  for (const type of ['keydown', 'keyup']) document.activeElement.dispatchEvent(new Event(type, { bubbles: true }));
  expect([box.isFocused, heard.mock.calls]).toEqual([true, []]);
});

test("a delay too long for the browser's timers does not come early", async () => {
  const { surface } = await scene();
  const called = vi.fn();
  surface.delay(2 ** 31, called);
  await new Promise((resolve) => surface.delay(20, resolve));
  expect(called).not.toHaveBeenCalled();
});

test('at 125% the canvas is a whole number of device pixels', async () => {
  await setPixelRatio(1.25);
  const { surface } = await scene(addDiv('width:150.7px;height:50.3px'));
  await expect.poll(() => surface.width).toBeCloseTo(150.7, 1);
  const { width, height } = surface.canvas.getBoundingClientRect();
  expect(width * 1.25).toBeCloseTo(surface.canvas.width, 1);
  expect(height * 1.25).toBeCloseTo(surface.canvas.height, 1);
});

async function expectWholeIn(width, height) {
  const corner = new Rectangle({ right: 0, bottom: 0, width: 40, height: 40, fill: 'red' });
  const host = addDiv(`position:fixed;left:${100 - width}px;top:${100 - height}px;width:${width}px;height:${height}px`);
  const surface = await mount({ root: new Canvas({ children: [corner] }) }, host);
  const pixel = await screenshot();
  expect([pixel(65, 65), pixel(95, 95)]).toEqual([RED.slice(0, 3), RED.slice(0, 3)]);
  expect([pixel(55, 80), pixel(80, 55)]).toEqual([WHITE, WHITE]);
  return surface;
}

test('a host of more pixels than a browser gives a canvas is drawn whole', () => expectWholeIn(7000, 6000));

test('a GPU that is short of memory gets a coarser picture, not part of one', async () => {
  const short = vi.spyOn(WebGL2RenderingContext.prototype, 'drawingBufferWidth', 'get');
  short.mockImplementation(function () {
    return Math.min(this.canvas.width, Math.floor(60_000 / this.canvas.height));
  });
  onTestFinished(() => short.mockRestore());
  const { canvas } = await expectWholeIn(400, 300);
  expect([canvas.width, canvas.height]).toEqual([283, 212]);
});

test('with no context of any kind, an error listener hears of it and nobody need await ready', async () => {
  const getContext = vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null);
  const unhandled = vi.fn();
  addEventListener('unhandledrejection', unhandled);
  const surface = new Surface(addDiv(HOST));
  onTestFinished(() => {
    getContext.mockRestore();
    removeEventListener('unhandledrejection', unhandled);
    surface.destroy();
  });
  const error = await new Promise((resolve) => surface.on('error', resolve));
  await nextFrame();
  await nextFrame();
  expect(error.message).toMatch('needs WebGL2 or Canvas 2D');
  expect(unhandled).not.toHaveBeenCalled();
});

test('a drag and edits made while the context is lost all show once it is back', async () => {
  const { box, viewer, surface } = await scene();
  await mouse.move(30, 30);
  await mouse.down();
  await mouse.move(60, 30);
  const restore = await loseContext(surface.canvas);
  await mouse.move(130, 130);
  viewer.child.children.add(new TextBlock({ text: 'Written in the dark' }));
  await restore();
  await mouse.move(230, 130);
  await mouse.up();
  surface.flush();

  expect([box.x, box.y]).toEqual([220, 120]);
  const fresh = await mount({ root: viewer.child.clone() });
  expect(largestDifference(pixelsOf(surface), pixelsOf(fresh))).toBe(0);
});

test('under a strict content security policy, typing, the mirror and both hosts work with no violation', async () => {
  const frame = addFrame(`${HOST};border:0`);
  const { contentWindow: view, contentDocument: page } = frame;
  const violations = [];
  page.addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));
  const script = Object.assign(document.createElement('script'), { type: 'module' });
  script.src = `${location.origin}/test/browser/strict-page.ts`;
  const content = `default-src 'none'; script-src ${location.origin}; require-trusted-types-for 'script'`;
  page.head.append(Object.assign(page.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }));
  // The test server wraps every dynamic import in a call to this.
  view.__vitest_browser_runner__ = { wrapDynamicImport: (load) => load() };
  const { surface, field, tryEval } = await new Promise((resolve, reject) => {
    view.onStarted = resolve;
    script.onerror = reject;
    page.head.append(script);
  });
  onTestFinished(() => surface.destroy());

  await mouse.click(30, 30);
  await keyboard.type('typed');
  expect(field.text).toBe('typed');
  expect(page.querySelector('[role=button]')).not.toBeNull();
  await expect.poll(() => pixelAt(surface, 310, 110)).toEqual(RED);
  expect(violations).toEqual([]);

  expect(tryEval).toThrow();
  await expect.poll(() => violations.length).toBeGreaterThan(0);
});
