// Any gesture, cut short at any step, leaves a sound document.
import { expect, test } from 'vitest';
import { Connector, Designer, Line, UIElement, designerCommands, saveScene } from 'scenewright';
import { at, box, edit, spot } from './editor.js';
import { randomDocument, randomFrom } from './random-document.js';

const SEEDS = 150;
const TOOLS = ['hand', 'rectangle', 'ellipse', 'line', 'freehand', 'text', 'connect'];
const GESTURES = ['move', 'move', 'copy', 'marquee', 'resize', 'rotate', 'line end', 'link handle', 'type', ...TOOLS];
const COMMANDS = Object.keys(designerCommands);
const SECOND = { pointerId: 2, pointerType: 'touch' } as const;

/** After these the document is as it was before the gesture. */
const CANCELS = ['pinch', 'pointercancel', 'lost capture', 'blur', 'escape', 'tool', 'unmount'];
const INTERRUPTIONS = [...CANCELS, 'command', 'command', 'save', 'load', 'remove', 'remove', 'clear', 'insert'];

function expectSound(text: string): void {
  // A document has no plain element, and a placeholder is one.
  expect(text).not.toContain('"type":"UIElement"');
  const reader = new Designer();
  reader.load(text);
  expect(reader.save()).toBe(text);
}

function play(seed: number): void {
  const { whole, chance, pick } = randomFrom(seed + 1e6);
  const line = new Line({ x: 620, y: 480, x2: 100, y2: 50, stroke: 'black' });
  const { ui, designer, canvas, history, selection, select } = edit([...randomDocument(seed), line], {
    snapping: chance(0.5),
  });
  const [gesture, interruption] = [pick(GESTURES), pick(INTERRUPTIONS)];
  const pointerType = interruption === 'pinch' ? 'touch' : pick(['mouse', 'pen', 'touch'] as const);
  const pointer = { pointerId: 1, pointerType, altKey: gesture === 'copy', shiftKey: chance(0.15) };
  const all = [...canvas.descendants()];
  const shapes = all.filter((element) => !(element instanceof Connector));
  const anywhere = () => (chance(0.6) ? spot(pick(shapes), 0.5, 0.5) : at(whole(50, 750), whole(50, 550)));

  function prepare() {
    const shape = pick(shapes);
    if (TOOLS.includes(gesture)) designer.tool = gesture;
    if (gesture === 'marquee') return at(790, 10);
    if (gesture === 'line end') return (select(line), at(720, 530));
    if (gesture === 'link handle') {
      const link = pick(all.filter((element) => element instanceof Connector));
      select(link);
      return link.toSurface(pick([link.points[0], link.points.at(-1), ...link.waypoints]) ?? at(0, 0));
    }
    if (gesture === 'type') return spot(pick(shapes.filter((one) => 'text' in one)) ?? shape, 0.5, 0.5);
    select(shape, ...(gesture !== 'rotate' && chance(0.3) ? [pick(shapes)] : []));
    if (gesture === 'resize') return spot(shape, pick([0, 1]), pick([0, 0.5, 1]));
    if (gesture !== 'rotate') return spot(shape, 0.5, 0.5);
    const [middle, top] = [spot(shape, 0.5, 0.5), spot(shape, 0.5, 0)];
    const reach = 22 / Math.hypot(top.x - middle.x, top.y - middle.y);
    return at(top.x + (top.x - middle.x) * reach, top.y + (top.y - middle.y) * reach);
  }

  const start = prepare();
  const before = designer.save();
  const path = [anywhere(), anywhere(), anywhere()];
  const isTyping = gesture === 'type';
  const steps = isTyping
    ? [() => ui.dblclick(start.x, start.y, pointer), () => ui.type('1'), () => ui.type('2')]
    : [() => ui.pointerDown(start.x, start.y, pointer), ...path.map((to) => () => ui.pointerMove(to.x, to.y, pointer))];
  let removed: UIElement | undefined;
  let isPointerLost = false;

  const interruptions = {
    pinch: () => ui.pointerDown(400, 590, SECOND).pointerMove(420, 560, SECOND).pointerUp(420, 560, SECOND),
    pointercancel: () => (isPointerLost = !!ui.pointerCancel(1)),
    blur: () => (isPointerLost = !!ui.blur()),
    'lost capture': () => [designer.overlay, ...designer.overlay.children].forEach((one) => one.releasePointer(1)),
    escape: () => ui.press('Escape'),
    tool: () => (designer.tool = designer.tool === 'hand' ? 'select' : 'hand'),
    unmount() {
      ui.root = new UIElement();
      ui.flush();
      ui.root = designer;
    },
    command: () => designerCommands[pick(COMMANDS)].execute(undefined, designer),
    insert: () => designer.insert(box(0, 0)),
    save: () => expectSound(chance(0.5) ? designer.save() : saveScene(canvas)),
    load: () => designer.load(before),
    remove() {
      const near = selection.items.flatMap((item) => [item, ...item.ancestors()]).filter((one) => all.includes(one));
      (removed = pick(near.length > 0 && chance(0.7) ? near : all)).remove();
    },
    clear: () => canvas.children.clear(),
  };

  const cut = whole(1, steps.length);
  steps.slice(0, cut).forEach((step) => step());
  const wasDragging = [designer.overlay, ...designer.overlay.children].some((one) => one.hasPointerCapture(1));
  interruptions[interruption]();
  ui.flush();
  expectSound(designer.save());
  if (!isPointerLost) steps.slice(cut).forEach((step) => step());
  if (!isPointerLost && !isTyping) ui.pointerUp(undefined, undefined, pointer);
  designer.focus();
  ui.flush();

  const story = `${gesture} by ${pointerType}, ${interruption} after step ${cut}`;
  const after = designer.save();
  expectSound(after);
  expect([...canvas.descendants()].filter((one) => one.constructor === UIElement).length, story).toBe(0);
  expect(designer.snapper.guides, story).toEqual([]);
  if (removed) expect(canvas.contains(removed), story).toBe(false);
  if (wasDragging && [...CANCELS, 'load'].includes(interruption)) {
    expect(after, story).toBe(before);
    expect(history.canUndo, story).toBe(false);
  }

  // Undo is refused while a transaction is open.
  history.transact('Probe', () => canvas.children.add(box(0, 0)));
  expect(history.undo(), story).toBe(true);
  expect(designer.save(), story).toBe(after);
  while (history.undo());
  expect(designer.save(), story).toBe(before);
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))('an interrupted gesture, seed %i', play);
