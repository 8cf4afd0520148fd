import { Cells } from '../../cells.js';

/** What every node, label and curve has in common. */
export const NODE = { width: 96, height: 36, radius: 6, stroke: '#1e293b', strokeWidth: 1 };
export const LABEL = { fontSize: 13, fontFamily: 'sans-serif', fill: '#000000', x: 16, y: 10 };
export const CURVE = { stroke: '#475569', strokeWidth: 1.5 };

const PITCH = { x: 140, y: 70 };
const FILLS = ['#7dd3fc', '#6ee7b7', '#93c5fd', '#5eead4', '#86efac'];

/** Labelled boxes and ellipses in rows, each with a curve to its neighbour in the next row and column. */
export class Graph extends Cells {
  constructor(count) {
    super(count, PITCH);
  }

  /** A node at home or, with `place`, moved there. The far end of its curve stays. */
  node(index, place) {
    const home = this.homeOf(index);
    const { x, y } = place ?? home;
    const from = { x: x + NODE.width, y: y + NODE.height / 2 };
    const to = { x: home.x + PITCH.x, y: home.y + PITCH.y + NODE.height / 2 };
    return {
      x,
      y,
      isEllipse: index % 2 === 1,
      fill: index === this.marker ? '#ff0000' : FILLS[index % FILLS.length],
      text: `Node ${index}`,
      curve: `M${from.x} ${from.y}C${from.x + 30} ${from.y} ${to.x - 30} ${to.y} ${to.x} ${to.y}`,
      curveMiddle: { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 },
    };
  }

  /** `make(node)` for each node, in paint order. */
  map(make) {
    return Array.from({ length: this.count }, (_, index) => make(this.node(index)));
  }
}
