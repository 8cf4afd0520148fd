import type { FillRule, PathOp } from '../../../scene/drawing/operations.js';
import type { Bounds } from '../../../scene/geometry/bounds.js';
import type { Contour } from '../../../scene/geometry/contour.js';
import { IDENTITY } from '../../../scene/geometry/matrix.js';
import { CentreLine } from '../../../src/render/paths/centre-line.js';
import { FlatPath } from '../../../src/render/paths/flat-path.js';
import { StripRasterizer } from '../../../src/render/paths/strip-rasterizer.js';

// One rasterizer serves every test, so that anything it left behind would show in the next.
const rasterizer = new StripRasterizer();
const path = new FlatPath();
const line = new CentreLine();

/** The coverage of each pixel of a window, row after row. Pieces that overlapped would add up. */
function gather(fill: FlatPath | null, rule: FillRule, stroke: CentreLine | null, window: Bounds) {
  const { width, height } = window.toRect();
  const texels = new Uint8Array(width * height);
  const pieces: { edges: number[]; at: (index: number) => number }[] = [];
  let used = 0;
  rasterizer.rasterize(fill, rule, stroke, window, {
    texels,
    strip(left, top, right, bottom) {
      const address = used;
      used += (right - left) * (bottom - top);
      pieces.push({ edges: [left, top, right, bottom], at: (index) => texels[address + index] });
      return address;
    },
    span: (left, top, right, bottom, coverage) =>
      pieces.push({ edges: [left, top, right, bottom], at: () => coverage }),
  });
  const pixels = new Array<number>(width * height).fill(0);
  for (const { edges, at } of pieces) {
    let index = 0;
    for (let y = edges[1]; y < edges[3]; y++) {
      for (let x = edges[0]; x < edges[2]; x++) pixels[y * width + x] += at(index++);
    }
  }
  return pixels;
}

export function fillCoverage(contours: readonly Contour[], window: Bounds, rule: FillRule = 'nonzero') {
  path.loadContours(contours);
  return gather(path, rule, null, window);
}

export function centreLineCoverage({ geometry, pen }: PathOp, window: Bounds) {
  path.loadCommands(geometry._commands, IDENTITY, geometry.bounds);
  line.load(path, pen!, pen!.width);
  return gather(null, 'nonzero', line, window);
}
