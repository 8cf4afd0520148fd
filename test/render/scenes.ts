import { IDENTITY, matrix } from '../../scene/geometry/matrix.js';
import { linearGradient, radialGradient } from '../../scene/paint/gradient.js';
import { at, box, ellipse, path, seeded, shadow, WHOLE, type Scene } from './harness.js';

const STAR = 'M50 0 79 90 2 35 98 35 21 90Z';
const card = { fill: 'gold', stroke: 'navy', strokeWidth: 4 };
const sunset = linearGradient({ stops: ['crimson', [0.3, 'gold'], 'teal'], to: { x: 1, y: 1 } });
const glow = radialGradient({ stops: ['yellow', 'purple'], center: { x: 0.4, y: 0.4 } });

/** Draws a row of shapes axis-aligned, rotated, mirrored and stretched, and skewed. */
function underTransforms(...ops: Parameters<Parameters<Scene>[0]['draw']>[0][]): Scene {
  return (renderer) => {
    ops.forEach((op, index) => {
      const x = 20 + index * 124;
      renderer.draw(op, at(x, 10), 1);
      renderer.draw(op, at(x + 30, 100, 0.9, 25), 1);
      renderer.draw(op, matrix(-0.5, 0, 0, 1.5, x + 80, 220), 1);
      renderer.draw(op, matrix(0.7, 0.1, 0.5, 1, x, 370), 1);
    });
  };
}

const stripes: Scene = (renderer) => {
  renderer.draw(box(0, 0, 640, 480, { fill: 'gold' }), IDENTITY, 1);
  for (let x = 0; x < 640; x += 20) renderer.draw(box(x, 0, 10, 480, { fill: 'teal' }), IDENTITY, 1);
};

const pair = (x: number, y: number): Scene => {
  return (renderer) => {
    renderer.draw(path(STAR, { fill: 'tomato' }), at(x, y), 1);
    renderer.draw(ellipse(50, 40, 70, 70, { fill: 'teal' }), at(x, y), 1);
  };
};

/** Scenes that between them use all that the renderer can do. */
export const scenes = {
  boxes: underTransforms(
    box(0, 0, 100, 80, card),
    box(0, 0, 100, 80, { ...card, cornerRadius: 16 }),
    box(0, 0, 100, 80, { ...card, cornerRadius: [0, 10, 70, 4] }),
    box(0, 0, 100, 80, { fill: 'gold', stroke: '#00f8', strokeWidth: 12, cornerRadius: 6 }),
    box(0, 0, 100, 80, { stroke: 'navy', strokeWidth: 4, cornerRadius: 12, dash: [12, 6] }),
  ),

  ellipses: underTransforms(
    ellipse(0, 0, 80, 80, card),
    ellipse(0, 0, 100, 60, card),
    ellipse(0, 0, 100, 40, { ...card, strokeWidth: 12 }),
    ellipse(0, 0, 100, 8, { fill: 'navy' }),
    ellipse(0, 0, 80, 80, { stroke: 'navy', strokeWidth: 4, dash: [12, 6] }),
  ),

  gradients: underTransforms(
    box(0, 0, 100, 80, { fill: sunset, cornerRadius: 10 }),
    ellipse(0, 0, 100, 80, { fill: glow }),
    box(0, 0, 100, 80, { fill: glow, stroke: sunset, strokeWidth: 12 }),
    path(STAR, { fill: sunset, fillRule: 'evenodd' }),
    path('M0 0C150 0-50 80 100 80', { stroke: sunset, strokeWidth: 10 }),
  ),

  largeBoxes(renderer) {
    renderer.draw(box(10, 10, 620, 460, { ...card, cornerRadius: 90 }), IDENTITY, 1);
    renderer.draw(ellipse(120, 40, 400, 400, { fill: sunset }), IDENTITY, 1);
    renderer.draw(box(60, 60, 500, 300, { stroke: 'black', strokeWidth: 2 }), IDENTITY, 1);
    renderer.draw(box(0, 0, 900, 12, { fill: 'white', cornerRadius: 6 }), at(-40, -40, 1, 40), 1);
    renderer.draw(box(0, 0, 200, 160, { fill: '#0008' }), at(400, 200, 1, 100), 1);
  },

  shadows(renderer) {
    const shapes = [box(0, 0, 90, 60), box(0, 0, 90, 60, { fill: 'red', cornerRadius: 20 }), ellipse(0, 0, 90, 60)];
    shapes.forEach((shape, row) => {
      [0, 4, 12, 30].forEach((blur, column) => {
        renderer.drawShadow(shape, shadow(blur, 4, 6), at(30 + column * 150, 30 + row * 110, 1, column === 2 ? 15 : 0));
      });
    });
    renderer.drawShadow(box(0, 0, 250, 40), shadow(4, 0, 2, '#f008'), at(50, 370, 2));
  },

  groupShadows(renderer) {
    [0, 3, 10, 20, 40, 70].forEach((blur, index) => {
      renderer.pushShadow(shadow(blur, 8, 12, '#000c'), IDENTITY, WHOLE);
      pair(40 + (index % 3) * 190, 50 + Math.floor(index / 3) * 220)(renderer);
      renderer.pop();
    });
  },

  clips(renderer) {
    const rounded = (size: number) => box(0, 0, size, size, { fill: 'red', cornerRadius: [40, 10, 0, 25] });
    const nests = [
      [[box(0, 0, 150, 150), at(20, 20)]],
      [[rounded(150), at(220, 20)]],
      [[rounded(120), at(520, 20, 1, 30)]],
      [[path(STAR, { fill: 'red', fillRule: 'evenodd' }), at(10, 260, 2)]],
      [
        [rounded(150), at(240, 260)],
        [rounded(150), at(225, 275)],
      ],
      [
        [ellipse(0, 0, 190, 150), at(430, 270)],
        [path(STAR), at(400, 230, 2.4)],
        [box(0, 0, 200, 130), at(430, 260)],
        [rounded(150), at(470, 290)],
      ],
    ] as const;
    for (const nest of nests) {
      for (const [shape, transform] of nest) renderer.pushClip(shape, transform);
      stripes(renderer);
      nest.forEach(() => renderer.pop());
    }
  },

  opacity(renderer) {
    renderer.draw(box(0, 60, 640, 30), IDENTITY, 1);
    renderer.draw(box(20, 20, 100, 100, { ...card, strokeWidth: 20 }), IDENTITY, 0.5);
    renderer.draw(path(STAR, { ...card, strokeWidth: 10 }), at(170, 30), 0.5);
    renderer.draw(box(320, 20, 100, 100, { ...card, fill: sunset, strokeWidth: 20 }), IDENTITY, 0.5);
    renderer.pushOpacity(0.6, WHOLE);
    pair(460, 20)(renderer);
    renderer.pushClip(box(60, 220, 300, 120, { fill: 'red', cornerRadius: 50 }), IDENTITY);
    renderer.pushOpacity(0.5, WHOLE);
    stripes(renderer);
    renderer.pushShadow(shadow(8, 5, 5), IDENTITY, WHOLE);
    pair(60, 240)(renderer);
    for (let open = 0; open < 4; open++) renderer.pop();
  },
} satisfies Record<string, Scene>;

/** Twelve random paths, with random fill rules, caps, joins and dashes. */
export function randomPaths(seed: number): Scene {
  const random = seeded(seed);
  const pick = <T>(...choices: T[]) => choices[Math.floor(random() * choices.length)];
  const points = (count: number) => Array.from({ length: 2 * count }, () => (random() * 120).toFixed(2)).join(' ');
  const segment = () => pick(`L${points(1)}`, `Q${points(2)}`, `C${points(3)}`, `A50 30 20 0 1 ${points(1)}`);
  const ops = Array.from({ length: 12 }, (_, index) => {
    const data = `M${points(1)}${segment()}${segment()}${segment()}${pick('', 'Z')}`;
    if (index % 2 === 0) return path(data, { fill: 'black', fillRule: pick('nonzero', 'evenodd') });
    return path(data, {
      stroke: pick('black', '#0008'),
      strokeWidth: 1.5 + random() * 8,
      lineCap: pick('butt', 'round', 'square'),
      lineJoin: pick('miter', 'round', 'bevel'),
      dash: pick(null, null, [20, 14]),
    });
  });
  return (renderer) => {
    ops.forEach((op, index) =>
      renderer.draw(op, at((index % 4) * 170 - 10, Math.floor(index / 4) * 180 - 10, 1.25), 1),
    );
  };
}

/** Random thin curves in twelve places, some partly off the canvas. */
export function randomCurves(seed: number, count: number): Scene {
  const random = seeded(seed);
  const points = (pairs: number) => Array.from({ length: 2 * pairs }, () => random() * 150).join(' ');
  const ops = Array.from({ length: count }, (_, index) => {
    const data = `M${points(1)}${index % 3 === 0 ? `Q${points(2)}` : `C${points(3)}`}`;
    return path(data, { stroke: 'black', strokeWidth: 1 + random() * 5, lineCap: index % 2 ? 'round' : 'butt' });
  });
  return (renderer) => {
    ops.forEach((op, i) => renderer.draw(op, at((i % 4) * 170 - 20, (Math.floor(i / 4) % 3) * 170 - 20), 1));
  };
}

/** Thin strokes with no corners: bends, a loop, arcs between lines, separate lines, and a hairpin. */
export const thinCurves = underTransforms(
  path('M0 0C60 0 40 80 100 80', { stroke: 'black', strokeWidth: 1.5 }),
  path('M0 70C190-20-90-20 100 70', { stroke: 'navy', strokeWidth: 4, lineCap: 'round' }),
  path('M0 0H30Q50 0 50 20V60A20 20 0 0 0 70 80H100', { stroke: 'black', strokeWidth: 2, lineCap: 'round' }),
  path('M0 0 100 33M0 80 90 20M10 0 13 80', { stroke: 'black', strokeWidth: 3 }),
  path('M0 0C0 0 100 0 100 80M0 20C130 80-30 80 100 20', { stroke: 'black', strokeWidth: 1 }),
);
