import { Activity, Component, createElement, Suspense, useLayoutEffect } from 'react';
import type { ErrorInfo, ReactNode } from 'react';
import { ConcurrentRoot } from 'react-reconciler/constants.js';
import type { Stage } from '../../stage/stage.js';
import { RootNode } from './nodes.js';
import { sceneReconciler } from './reconciler.js';
import { SceneContainer, SceneContext, type SceneOwner } from './scene-container.js';

/** How a renderer is joined to what shows it. */
export interface RendererOptions extends SceneOwner {
  /** Names it in errors. */
  readonly who: string;
  readonly isStrict?: boolean;
  /** Called when the scene suspends with no boundary of its own. Returns what to call when it resumes. */
  onSuspend?(): () => void;
}

interface BoundaryProps {
  readonly onError: (error: unknown) => void;
  readonly children?: ReactNode;
}

/** Catches what no boundary of the app's has, and tries again with the next children. */
class RootBoundary extends Component<BoundaryProps, { hasFailed: boolean; children: ReactNode }> {
  override state = { hasFailed: false, children: this.props.children };

  static getDerivedStateFromError(): object {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps({ children }: BoundaryProps, state: { children: ReactNode }): object | null {
    return children === state.children ? null : { hasFailed: false, children };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

function RootFallback({ onSuspend }: Pick<RendererOptions, 'onSuspend'>): null {
  useLayoutEffect(() => onSuspend?.(), [onSuspend]);
  return null;
}

/** Renders JSX as the root of one surface. */
export class SceneRenderer {
  readonly #options: RendererOptions;
  readonly #scene: SceneContainer;
  readonly #root: unknown;
  #children: ReactNode = null;
  #isUnmounted = false;

  constructor(surface: Stage, options: RendererOptions) {
    const reconciler = sceneReconciler();
    this.#options = options;
    this.#scene = new SceneContainer(options);
    const container = new RootNode(this.#scene, options.who, (root) => {
      if (!surface.isDestroyed) surface.root = root;
    });
    const logCaught = (error: unknown, info: ErrorInfo & { errorBoundary?: unknown }): void => {
      if (!(info.errorBoundary instanceof RootBoundary)) reconciler.defaultOnCaughtError(error, info as never);
    };
    this.#root = reconciler.createContainer(
      container,
      ConcurrentRoot,
      null,
      options.isStrict ?? false,
      null,
      'scene',
      options.onError,
      logCaught,
      reconciler.defaultOnRecoverableError,
      () => {},
      null,
    );
  }

  /** Shows the children before it returns, unless it is called from inside a scene's own render or effect. */
  render(children: ReactNode): void {
    this.#children = children;
    this.#schedule('visible');
    this.settle();
  }

  /** Stops the scene's effects and keeps its state, until the next `render`. One that comes at once cancels it. */
  hide(): void {
    this.#schedule('hidden');
  }

  /** Renders the updates that are waiting, and puts back the controlled values that they did not accept. */
  settle(): void {
    const reconciler = sceneReconciler();
    if (reconciler.isAlreadyRendering()) return queueMicrotask(() => this.settle());
    reconciler.flushSyncWork();
    this.#scene.restore();
  }

  /** Removes the scene, and runs the clean-ups of its effects. */
  unmount(): void {
    this.#isUnmounted = true;
    sceneReconciler().updateContainerSync(null, this.#root, null, null);
    this.settle();
  }

  #schedule(mode: 'visible' | 'hidden'): void {
    if (this.#isUnmounted) return;
    const { onError, onSuspend } = this.#options;
    const fallback = createElement(RootFallback, { onSuspend });
    const guarded = createElement(RootBoundary, { onError }, createElement(Suspense, { fallback }, this.#children));
    const tree = createElement(Activity, { mode, children: guarded });
    sceneReconciler().updateContainerSync(
      createElement(SceneContext, { value: this.#scene }, tree),
      this.#root,
      null,
      null,
    );
  }
}
