import { invert, matrix, multiply, rotation, transformPoint, translation } from '../../../scene/geometry/matrix.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { CLOSE, COMMAND_SIZE, CONIC, MOVE } from '../../../scene/geometry/path-commands.js';
import type { Point, Rect } from '../../../scene/geometry/primitives.js';
import { commandsOf } from '../../../scene/internals.js';
import { parseLength } from './css/lengths.js';
import { parseAngle } from './css/values.js';
import { outlineGeometry, type Outline } from './outlines.js';
import { groupOf, transformPart, type Part } from './part.js';
import { convertChildren, enterResource, strokeWidthOf, type Scope } from './scope.js';
import { compose } from './transforms.js';
import { clipsOverflow, fitViewBox, hasArea, parseViewBox } from './view-box.js';
import type { SvgNode } from './xml/svg-node.js';

/** A corner of a path, with the directions in degrees in which the path arrives and leaves. */
interface Vertex extends Point {
  arriving?: number;
  leaving?: number;
}

/** The markers of a shape, in place in its user space. */
export function markersOf(scope: Scope, outline: Outline, box: Rect): Part[] {
  const { style, document, node } = scope;
  const [start, mid, end] = ['marker-start', 'marker-mid', 'marker-end'].map((name) =>
    style.get(name) === 'none' ? undefined : document.follow(node, style.get(name), 'marker'),
  );
  if (!start && !mid && !end) return [];
  const vertices = verticesOf(outline);
  const marked: Scope = { ...scope, context: { scope, box: () => box } };
  return vertices.flatMap((vertex, index) => {
    const [isFirst, isLast] = [index === 0, index === vertices.length - 1];
    const markers = [isFirst && start, !isFirst && !isLast && mid, isLast && end];
    return markers.flatMap((marker, place) => (marker && convertMarker(marked, marker, vertex, place === 0)) || []);
  });
}

function convertMarker(scope: Scope, marker: SvgNode, vertex: Vertex, isStart: boolean): Part | null {
  const { attributes } = marker;
  const style = scope.document.styleInPlace(marker);
  const { width, height } = scope.viewport;
  const length = (name: string, whole: number): number | undefined => parseLength(attributes[name], whole, style);
  const port = { x: 0, y: 0, width: length('markerWidth', width) ?? 3, height: length('markerHeight', height) ?? 3 };
  const viewBox = parseViewBox(attributes.viewBox);
  const scale = attributes.markerUnits === 'userSpaceOnUse' ? 1 : strokeWidthOf(scope);
  if (!hasArea(port) || !hasArea(viewBox ?? port) || scale === 0) return null;

  const fit = fitViewBox(viewBox, port, attributes.preserveAspectRatio);
  const tip = transformPoint(fit, { x: length('refX', width) ?? 0, y: length('refY', height) ?? 0 });
  const { orient = '' } = attributes;
  const turn = isStart && orient === 'auto-start-reverse' ? 180 : 0;
  const degrees = orient.startsWith('auto') ? directionAt(vertex) + turn : (parseAngle(orient) ?? 0);
  const sized = matrix(scale, 0, 0, scale, -tip.x * scale, -tip.y * scale);
  const transform = compose(translation(vertex.x, vertex.y), rotation(degrees), sized, fit);

  const inner = enterResource(scope, marker, multiply(scope.toPage, transform));
  const unfit = invert(fit);
  if (!inner || !unfit) return null;
  scope.document.budget.spend('elements', 1);
  const group = groupOf(convertChildren(inner));
  if (clipsOverflow(style)) group.element.clip = Bounds.of(port).transform(unfit).toRect();
  if (style.opacity('opacity') < 1) group.element.opacity = style.opacity('opacity');
  return transformPart(group, transform);
}

function directionAt({ arriving, leaving }: Vertex): number {
  if (arriving === undefined || leaving === undefined) return arriving ?? leaving ?? 0;
  return (arriving + leaving) / 2 + (leaving - arriving >= 180 || leaving - arriving < -180 ? 180 : 0);
}

function verticesOf(outline: Outline): Vertex[] {
  const commands = commandsOf(outlineGeometry(outline));
  const vertices: Vertex[] = [];
  let first: Vertex = { x: 0, y: 0 };
  let [wasClosed, lastWeight] = [false, NaN];
  for (let at = 0; at < commands.length; at += COMMAND_SIZE[commands[at]]) {
    const verb = commands[at];
    const weight = verb === CONIC && commands[at + 1] !== 1 ? commands[at + 1] : NaN;
    const points: Point[] = verb === CLOSE ? [first] : [];
    for (let i = at + (verb === CONIC ? 2 : 1); i < at + COMMAND_SIZE[verb]; i += 2) {
      points.push({ x: commands[i], y: commands[i + 1] });
    }
    const { x, y } = points.at(-1)!;
    const previous = vertices.at(-1)!;
    if (verb === MOVE) {
      // The parser starts a subpath itself where one goes on after a close.
      if (wasClosed && previous.x === x && previous.y === y) first = previous;
      else vertices.push((first = { x, y }));
    } else {
      const vertex: Vertex = {
        x,
        y,
        arriving: direction(
          [previous, ...points].findLast((p) => p.x !== x || p.y !== y),
          { x, y },
        ),
      };
      previous.leaving = direction(
        previous,
        points.find((p) => p.x !== previous.x || p.y !== previous.y),
      );
      if (verb === CLOSE) [vertex.leaving, first.arriving] = [first.leaving, vertex.arriving];
      // A long arc is stored as several curves of one weight, and has no corner between them.
      if (weight === lastWeight && Math.abs(previous.leaving - previous.arriving!) % 360 < 1e-6) vertices.pop();
      vertices.push(vertex);
    }
    [wasClosed, lastWeight] = [verb === CLOSE, weight];
  }
  return vertices;
}

function direction(from: Point | undefined, to: Point | undefined): number {
  return from && to ? (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI : 0;
}
