// Routes are worked out a little at a time, and must be those that a fresh load of the same scene gives.
import { expect, test } from 'vitest';
import { Canvas, Connector, Ellipse, Frame, Group, Rectangle, UndoHistory, loadScene, saveScene } from 'scenewright';
import type { UIElement } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { randomFrom } from '../../designer/random-document.js';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 16) }, (_, seed) => seed);

function show(root: UIElement) {
  const ui = createTestSurface({ root });
  ui.on('error', (error) => expect.soft(error).toBeUndefined());
  ui.flush();
  return ui;
}

function drawingOf(root: UIElement): string[] {
  root.surface!.flush();
  const rounded = (text: string) =>
    text.replace(/-?[\d.]+(e-?\d+)?/g, (n) => ` ${Math.round(Number(n) * 100 + 0.123) + 0}`);
  return [...root.descendants()]
    .filter((one) => one instanceof Connector)
    .map((link) => rounded(link.pathData + Object.values(link.textBounds ?? {}).join()));
}

test.each(SEEDS)('routes do not depend on the edits that led to a scene, seed %i', (seed) => {
  const { whole, chance, pick } = randomFrom(seed);
  // On a coarse grid many routes tie, and off it many nearly do.
  const step = pick([1, 10, 60]);
  const coordinate = (most: number) => whole(0, most / step) * step;
  const spot = () => ({ x: coordinate(900), y: coordinate(600) });
  const port = () => (chance(0.3) ? pick(['top', 'right', 'bottom', 'left']) : null);
  const nodes = Array.from(
    { length: 18 },
    () => new (pick([Rectangle, Ellipse]))({ ...spot(), width: 80, height: 40, fill: 'red' }),
  );
  const frame = new Frame({ title: 'Frame', width: 1000, height: 660, children: seed % 2 ? nodes.slice(5, 12) : [] });
  const panels = [new Group({ children: nodes.slice(0, 3) }), new Canvas({ children: nodes.slice(3, 5) })];
  if (seed % 2) panels.push(frame);
  const canvas = new Canvas({ children: [...panels, ...nodes.filter(({ parent }) => !parent)] });
  const links: Connector[] = [];
  function addLink(): void {
    const twin = links.length > 0 && chance(0.35) ? pick(links) : null;
    const [from, to] = twin
      ? pick([
          [twin.from, twin.to],
          [twin.to, twin.from],
        ])
      : [pick(nodes), pick(nodes)];
    const link = new Connector({
      from,
      to,
      fromPort: port(),
      toPort: port(),
      route: chance(0.7) ? 'orthogonal' : pick(['straight', 'curved']),
      waypoints: chance(0.1) ? [spot()] : [],
      text: chance(0.3) ? 'Label' : '',
      hopRadius: chance(0.5) ? 4 : 0,
    });
    links.push(link);
    (chance(0.2) ? panels[0] : canvas).children.add(link);
  }
  while (links.length < 24) addLink();
  show(canvas);
  const history = new UndoHistory(canvas);
  const first = drawingOf(canvas);

  const dragged = pick(nodes);
  const edits = [
    () => dragged.set({ x: dragged.x + step, y: dragged.y + pick([-step, 0, step]) }),
    () => pick(nodes).set(spot()),
    () => pick(nodes).set({ width: whole(4, 14) * 10 }),
    () => pick(nodes).set({ visibility: pick(['hidden', 'visible']) }),
    () => pick(nodes).reparent(pick([canvas, ...panels])),
    () => pick(panels).set({ x: coordinate(120), y: coordinate(120) }),
    () => canvas.children.add(new Rectangle({ ...spot(), width: 60, height: 60, fill: 'blue' })),
    () => pick([...canvas.children].filter((one) => (one as Rectangle).fill === 'blue'))?.remove(),
    () => pick(links).remove(),
    () => pick(links).set({ zIndex: whole(-1, 1) }),
    () => canvas.children.move(whole(0, canvas.children.length - 1), 0),
    () => pick(links).set({ text: pick(['', 'A longer label']), textPosition: pick([0.5, 0.3]) }),
    () => pick(links).set({ spacing: pick([0, 8, 20]), hopRadius: pick([0, 5]) }),
    () => canvas.set({ fontSize: whole(10, 20) }),
    () => frame.set({ titleSide: pick(['top', 'left']) }),
    () => frame.set({ width: pick(['auto', 1000]), height: pick(['auto', 660]), padding: pick([20, 24]) }),
    addLink,
  ];
  for (let round = 0; round < 8; round++) {
    for (let i = 0; i < 4; i++) {
      history.transact('Edit', pick(edits));
      if (chance(0.7)) canvas.surface!.flush();
    }
    const copy = loadScene(saveScene(canvas));
    show(copy);
    expect(drawingOf(canvas)).toEqual(drawingOf(copy));
  }
  while (history.canUndo) history.undo();
  expect(drawingOf(canvas)).toEqual(first);
});
