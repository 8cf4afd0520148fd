import { checkFunction, validate } from '../../../scene/properties/checks.js';
import type { ALGORITHMS } from './algorithms.js';
import { unlessAborted } from './pacer.js';
import type { Problem } from './problem.js';
import { solve } from './solver.js';

/** One end of the channel between a page and a worker: a `Worker`, or inside one, `self`. */
export interface GraphLayoutPort {
  /** Sends a message to the other end. */
  postMessage(message: unknown): void;
  /** Listens for `'message'` and `'error'`. */
  addEventListener(type: string, listener: (event: object) => void): void;
}

/** What `arrangeGraph` needs of a `Worker`. */
export interface GraphLayoutWorker extends GraphLayoutPort {
  /** Called when the layout has ended or is aborted. */
  terminate(): void;
}

interface Request {
  readonly type: 'scenewright.layout';
  readonly problem: Problem;
  readonly algorithm: keyof typeof ALGORITHMS;
}

type Reply =
  | { readonly type: 'scenewright.progress'; readonly fraction: number }
  | { readonly type: 'scenewright.solved'; readonly problem: Problem }
  | { readonly type: 'scenewright.failed'; readonly error: unknown };

/** Call it at the top level of a worker's script, with `self`, to have the worker answer `arrangeGraph`. */
export function serveGraphLayout(scope: GraphLayoutPort): void {
  validate('serveGraphLayout', "the worker's postMessage", scope?.postMessage, checkFunction);
  const reply = (message: Reply): void => scope.postMessage(message);
  scope.addEventListener('message', (event) => {
    const { data } = event as { data?: Request };
    if (data?.type !== 'scenewright.layout') return;
    const { problem, algorithm } = data;
    solve(problem, algorithm, undefined, (fraction) => reply({ type: 'scenewright.progress', fraction }))
      .then(() => reply({ type: 'scenewright.solved', problem }))
      .catch((error) => reply({ type: 'scenewright.failed', error }));
  });
}

/** Has a worker solve a problem, and then ends the worker. Returns a solved copy. */
export async function solveInWorker(
  worker: GraphLayoutWorker,
  { problem, algorithm }: Omit<Request, 'type'>,
  signal?: AbortSignal,
  onProgress?: (fraction: number) => void,
): Promise<Problem> {
  validate('arrangeGraph', 'what worker returns', worker, () =>
    typeof worker?.terminate === 'function' ? undefined : 'must be a Worker',
  );
  const solved = new Promise<Problem>((resolve, reject) => {
    worker.addEventListener('message', (event) => {
      const { data } = event as { data?: Reply };
      try {
        if (data?.type === 'scenewright.solved') resolve(data.problem);
        else if (data?.type === 'scenewright.failed') reject(data.error);
        else if (data?.type === 'scenewright.progress' && !signal?.aborted) onProgress?.(data.fraction);
      } catch (error) {
        reject(error);
      }
    });
    worker.addEventListener('error', (event) => {
      const { message = 'Its script did not load.' } = event as { message?: string };
      reject(new Error(`arrangeGraph: the worker failed. ${message}`));
    });
    worker.postMessage({ type: 'scenewright.layout', problem, algorithm } satisfies Request);
  });
  try {
    return await unlessAborted(solved, signal);
  } finally {
    worker.terminate();
  }
}
