import { record, type DrawingContext } from '../../../scene/drawing/drawing-context.js';
import type { ShapeStyle } from '../../../scene/drawing/shape-style.js';
import type { ShapeOp } from '../../../scene/drawing/operations.js';
import { matrix, multiply, rotation, type Matrix } from '../../../scene/geometry/matrix.js';

/** The one operation that a drawing call records. */
export function opOf(draw: (ctx: DrawingContext) => void): ShapeOp {
  return record({ draw }) as ShapeOp;
}

/** A path operation. */
export function pathOp(data: string, style: ShapeStyle): ShapeOp {
  return opOf((ctx) => ctx.path(data, style));
}

/** Repeatable random shapes, about 100 pixels across. */
export class Samples {
  constructor(private state: number) {}

  between(min: number, max: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return min + (this.state / 2 ** 32) * (max - min);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.between(0, items.length))];
  }

  path(letters = 'LLHVCCSQTAA'): string {
    const numbers = (count: number, min = 0): string =>
      Array.from({ length: count }, () => this.between(min, 100).toFixed(2)).join(' ');
    const counts: Record<string, number> = { L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2 };
    let data = '';
    for (let subpaths = this.pick([1, 1, 2]); subpaths > 0; subpaths--) {
      data += `M${numbers(2)}`;
      for (let parts = this.pick([1, 2, 3, 5]); parts > 0; parts--) {
        const letter = this.pick([...letters]);
        if (letter !== 'A') data += letter + numbers(counts[letter]);
        else data += `A${numbers(3, 20)} ${this.pick([0, 1])}${this.pick([0, 1])}${numbers(2)}`;
      }
      data += this.pick(['', 'Z']);
    }
    return data;
  }

  stroke(maxWidth: number) {
    return {
      stroke: 'black',
      strokeWidth: this.between(1, maxWidth),
      lineCap: this.pick(['butt', 'round', 'square'] as const),
      lineJoin: this.pick(['miter', 'round', 'bevel'] as const),
      miterLimit: this.pick([1, 2, 4, 10]),
    };
  }

  matrix(): Matrix {
    const stretch = matrix(this.between(0.5, 3) * this.pick([1, -1]), 0, 0, this.between(0.5, 3), 30, -20);
    return multiply(rotation(this.between(0, 360)), stretch);
  }
}
