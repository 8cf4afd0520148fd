import { UIElement } from '../../../layout/ui-element.js';
import { checkFunction, checkLength, oneOf, validate, type Check } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { ALGORITHMS } from './algorithms.js';
import type { GraphDirection, GraphLayoutAlgorithm } from './layout-algorithm.js';
import { solveInWorker, type GraphLayoutWorker } from './layout-worker.js';
import type { Problem } from './problem.js';
import { readScene } from './read-scene.js';
import { solve } from './solver.js';
import { prepareTransition } from './transition.js';
import { snapshotOf, writeScene } from './write-scene.js';

/** How `arrangeGraph` lays a graph out. */
export interface ArrangeGraphOptions {
  /** The default is `'layered'`. Swimlanes are always layered. */
  readonly algorithm?: 'layered' | 'tree' | 'force' | GraphLayoutAlgorithm;
  /** The way that edges point. The default is `'right'`. In swimlanes they point along the lanes. */
  readonly direction?: GraphDirection;
  /** The room between neighbours in a layer. The default is 30. */
  readonly nodeSpacing?: number;
  /** The room between layers, besides what labels need. The default is 60. */
  readonly layerSpacing?: number;
  /** Whether nodes glide to their places, or for how many milliseconds. `true` is 400. The default is `false`. */
  readonly animate?: boolean | number;
  /** Aborting rejects the promise and changes nothing. During the animation it only skips to the end. */
  readonly signal?: AbortSignal;
  /** Called with a fraction that rises to 1. */
  readonly onProgress?: (fraction: number) => void;
  /** Makes a worker whose script calls `serveGraphLayout(self)`. It does this one layout, and is then ended. */
  readonly worker?: () => GraphLayoutWorker;
  /** An `UndoHistory` in which to label the step `'Arrange'`. Without it, the layout is still one step. */
  readonly history?: { transact(label: string, edit: () => void): void };
}

const DEFAULT_DURATION = 400;

const checkCanvas: Check = (value) =>
  value instanceof UIElement && value.placesByPosition
    ? undefined
    : "must be a Canvas or a Frame, such as a designer's canvas";

const checkAlgorithm: Check = (value) =>
  typeof value === 'function' || (typeof value === 'string' && Object.hasOwn(ALGORITHMS, value))
    ? undefined
    : "must be 'layered', 'tree', 'force' or a function";

/**
 * Lays out the elements in a canvas as a graph whose edges are the connectors between them. The page keeps running
 * meanwhile, and all that changes does so at the end, as one step of undo. It resolves when any animation is over.
 *
 * @example
 * ```ts
 * import { Canvas, Connector, Rectangle, Surface } from 'scenewright';
 * import { arrangeGraph } from 'scenewright/graph-layout';
 *
 * const nodes = Array.from(
 *   { length: 7 },
 *   () => new Rectangle({ width: 60, height: 30, fill: 'teal' }),
 * );
 * const links = nodes.slice(1).map((to, i) => new Connector({ from: nodes[i >> 1], to }));
 * const canvas = new Canvas({ margin: 20, children: [...nodes, ...links] });
 * new Surface(document.getElementById('app')!, { root: canvas });
 * await arrangeGraph(canvas, { algorithm: 'tree', direction: 'right' });
 * ```
 */
export async function arrangeGraph(canvas: UIElement, options: ArrangeGraphOptions = {}): Promise<void> {
  validate('arrangeGraph', 'the canvas', canvas, checkCanvas);
  validateOptions('arrangeGraph', options, {
    algorithm: checkAlgorithm,
    direction: oneOf('right', 'down', 'left', 'up'),
    nodeSpacing: checkLength,
    layerSpacing: checkLength,
    animate: (value) => (typeof value === 'boolean' ? undefined : checkLength(value)),
    signal: (value) => (value instanceof AbortSignal ? undefined : 'must be an AbortSignal'),
    onProgress: checkFunction,
    worker: (value) => (typeof value === 'function' ? undefined : 'must be a function that makes a Worker'),
    history: (value) => (checkFunction(Object(value).transact) ? 'must be an UndoHistory' : undefined),
  });
  const { algorithm = 'layered', direction = 'right', nodeSpacing = 30, layerSpacing = 60 } = options;
  const { animate = false, signal, onProgress, worker, history } = options;
  if (worker && typeof algorithm === 'function') {
    throw new TypeError('arrangeGraph: a function cannot be sent to a worker. Leave out worker, or name an algorithm.');
  }
  // The caller's own edits, and the end of their step of undo, come first.
  await Promise.resolve();
  signal?.throwIfAborted();

  const scene = readScene(canvas);
  const reading = snapshotOf(scene);
  let problem: Problem = { boxes: scene.boxes, links: scene.links, direction, nodeSpacing, layerSpacing };
  if (worker && typeof algorithm === 'string') {
    problem = await solveInWorker(worker(), { problem, algorithm }, signal, onProgress);
  } else {
    await solve(problem, algorithm, signal, onProgress);
  }
  onProgress?.(1);
  signal?.throwIfAborted();

  const duration = animate === true ? DEFAULT_DURATION : Number(animate);
  const glide = duration > 0 ? prepareTransition(reading, duration) : null;
  const write = (): void => writeScene(problem, reading);
  if (history) history.transact('Arrange', write);
  else write();
  await glide?.(signal);
}
