import { Canvas, Ellipse, Path, Picture, Rectangle, SelectionBorder, TextBlock } from 'scenewright';
import { ZoomViewer, linearGradient, movable } from 'scenewright';

const COLORS = ['tomato', 'teal', 'gold', '#0008', 'rebeccapurple'];
const MOST_SHAPES = 80;

/** Whole numbers below a limit, the same for the same seed. */
export function seeded(seed: number): (limit: number) => number {
  let state = seed >>> 0;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

function swatch(side, color) {
  const context = new OffscreenCanvas(side, side).getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, side, side);
  return context.canvas;
}

const KINDS = [
  (paint) => new Rectangle({ ...paint, width: 40, height: 30, cornerRadius: 5 }),
  (paint) => new Ellipse({ ...paint, width: 30, height: 40 }),
  (paint) => new Path({ ...paint, data: 'M0 0C40 -10 10 50 45 30L5 25Z' }),
  (paint, n) => new TextBlock({ text: `Label ${n % 300}`, foreground: paint.fill, role: 'note' }),
  (paint, n) => new Picture({ source: swatch(n % 7 ? 16 : 600, paint.fill), width: 40, height: 40 }),
];

function shape(n) {
  const made = KINDS[n % KINDS.length]({ fill: COLORS[n % 4], stroke: 'black', strokeWidth: 1 + (n % 3) }, n);
  return made.set({ x: (n * 53) % 280, y: (n * 29) % 200, focusable: true, behaviors: [movable()] });
}

/** The scene that a soak starts from and goes back to: a viewer of three groups of shapes. */
export function startingScene(): ZoomViewer {
  const group = (first) => new Canvas({ children: Array.from({ length: 10 }, (_, n) => shape(first + n)) });
  return new ZoomViewer({ child: new Canvas({ children: [0, 10, 20].map(group) }) });
}

const EDITS = [
  (el, n) => el.set({ x: (n % 3000) / 10, y: (n % 211) + 0.3 }),
  (el, n) => el.set({ rotation: n % 3 ? 0 : n % 360, scaleX: 0.5 + (n % 4) / 2 }),
  (el, n) => el.set({ width: 10 + (n % 90) }),
  (el, n) => el.set({ opacity: Math.min(1, (n % 8) / 4), zIndex: n % 3 }),
  (el, n) => el.set({ shadow: n % 5 ? null : { blur: n % 14, offsetX: 9, offsetY: -4 } }),
  (el, n) => el.set({ clip: n % 4 ? null : { x: 3, y: 3, width: 190, height: 120, cornerRadius: n % 3 ? 6 : 0 } }),
  (el, n) => el.set({ visibility: ['hidden', 'collapsed'][n % 8] ?? 'visible' }),
  (el, n) => el.set({ adorners: n % 4 ? [] : [new SelectionBorder({ speed: 0 })] }),
  (el, n) =>
    'fill' in el && el.set({ fill: n % 3 ? COLORS[n % 5] : linearGradient({ stops: ['red', COLORS[n % 5]] }) }),
  (el, n) => 'text' in el && el.set({ text: `Edit ${n % 300}`, fontSize: 10 + (n % 12) }),
];

/** Makes one random change to the tree. */
export function edit(viewer: ZoomViewer, random): void {
  const groups = [...viewer.child.children];
  const shapes = groups.flatMap((group) => [...group.children]);
  const [group, one, n] = [groups[random(3)], shapes[random(shapes.length)], random(100_000)];
  const choice = random(20);
  if (choice < 3 || !one) return void (shapes.length < MOST_SHAPES && group.children.add(shape(n)));
  if (choice < 5) return one.remove();
  if (choice === 5) return one.reparent(group);
  if (choice === 6) return void viewer.set({ zoom: 0.5 + random(8) / 4, panX: -random(60), panY: -random(60) });
  if (choice === 7) return void EDITS[3 + random(4)](group, n);
  EDITS[random(EDITS.length)](one, n);
}

/** Sends one random DOM event, in any order at all: a release may come with no press. */
export function input(canvas: HTMLCanvasElement, random): void {
  const where = { clientX: random(340), clientY: random(260), bubbles: true, cancelable: true };
  const pointerType = random(4) ? 'mouse' : 'touch';
  const pointer = { ...where, pointerType, pointerId: pointerType === 'mouse' ? 1 : 2 + random(2) };
  const key = { key: ['Tab', 'Escape', 'ArrowLeft', 'a', ' '][random(5)], shiftKey: random(4) === 0, bubbles: true };
  const events = [
    () => new PointerEvent('pointerdown', { ...pointer, button: 0, buttons: 1 }),
    () => new PointerEvent('pointermove', { ...pointer, button: -1, buttons: 1 }),
    () => new PointerEvent('pointermove', { ...pointer, button: -1, buttons: 1 }),
    () => new PointerEvent(random(6) ? 'pointerup' : 'pointercancel', { ...pointer, button: 0 }),
    () => new WheelEvent('wheel', { ...where, deltaY: random(200) - 100 }),
    () => new KeyboardEvent(random(2) ? 'keydown' : 'keyup', key),
  ];
  canvas.dispatchEvent(events[random(events.length)]());
}
