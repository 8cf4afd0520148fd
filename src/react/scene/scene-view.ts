import { createElement, use, useEffect, useImperativeHandle, useInsertionEffect, useLayoutEffect } from 'react';
import { useRef, useState, useSyncExternalStore } from 'react';
import type { HTMLAttributes, ReactNode, Ref } from 'react';
import { Surface } from '../../browser/surface.js';
import type { SurfaceOptions } from '../../stage/stage-types.js';
import { Ancestors, useProviders, type Ancestry } from './ancestors.js';
import { SceneRenderer } from './scene-renderer.js';
import { Ticker } from './ticker.js';

/** A surface's options, its scene, and the attributes of the `<div>` that it fills. */
export interface SceneViewProps
  extends Omit<SurfaceOptions, 'root'>, Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'dangerouslySetInnerHTML'> {
  /** The scene: one element, which becomes the surface's root. */
  children?: ReactNode;
  /** Gets the `Surface`, before the effects of the components round the view run. */
  ref?: Ref<Surface>;
}

/**
 * A `<div>` filled by a surface, whose scene is its JSX. Give it a height. On a server it is an empty `<div>`.
 *
 * @example
 * ```tsx
 * import { useState } from 'react';
 * import { Canvas, Rectangle, SceneView } from 'scenewright/react-scene';
 *
 * export function Sketch() {
 *   const [place, setPlace] = useState({ x: 40, y: 40 });
 *   return (
 *     <SceneView style={{ height: 400 }}>
 *       <Canvas>
 *         <Rectangle {...place} width={120} height={80} fill="tomato" draggable onDrag={setPlace} />
 *       </Canvas>
 *     </SceneView>
 *   );
 * }
 * ```
 */
export function SceneView(props: SceneViewProps): ReactNode {
  return createElement(Ancestors, { children: (ancestry) => createElement(View, { props, ancestry }) });
}

/** A wait of the scene's that no boundary in it has caught, and so is the view's too. */
class Suspension {
  isOver = false;
  #resolve!: () => void;
  readonly over = new Promise<void>((resolve) => (this.#resolve = resolve));

  end(): void {
    this.isOver = true;
    this.#resolve();
  }
}

function View({ props, ancestry }: { props: SceneViewProps; ancestry: Ancestry }): ReactNode {
  const { children, ref, background = null, gestures = 'greedy', tileCache = true, ...attributes } = props;
  const host = useRef<HTMLDivElement>(null);
  const mounted = useRef<{ surface: Surface; renderer: SceneRenderer } | null>(null);
  const isRemoved = useRef(false);
  const [failure, setFailure] = useState<{ error: unknown } | null>(null);
  const [suspension, setSuspension] = useState<Suspension | null>(null);
  // React renders a store's change in a microtask, together with the app's other waiting updates. So a tick after each
  // handler brings forward an update made in a `pointermove`, which would otherwise wait for a task and miss the frame.
  const [ticker] = useState(() => new Ticker());
  useSyncExternalStore(ticker.subscribe, ticker.read, ticker.read);
  const scene = useProviders(ancestry, children);

  function mount(): { surface: Surface; renderer: SceneRenderer } {
    const surface = new Surface(host.current!);
    const onError = (error: unknown): void => setFailure((first) => first ?? { error });
    surface.ready.catch((error: unknown) => surface.isDestroyed || onError(error));
    function onSuspend(): () => void {
      const next = new Suspension();
      setSuspension(next);
      return () => next.end();
    }
    const options = { who: 'SceneView', isStrict: ancestry.isStrict, requestSettle: ticker.tick, onError, onSuspend };
    return { surface, renderer: new SceneRenderer(surface, options) };
  }

  function unmountIfRemoved(): void {
    if (!isRemoved.current || !mounted.current) return;
    const { surface, renderer } = mounted.current;
    mounted.current = null;
    renderer.unmount();
    surface.destroy();
  }

  // Other effects are also cleaned up by StrictMode, Suspense and Activity, through which the scene keeps its state.
  // This one may not set state, as the scene's clean-ups might. So it leaves the work to the next, unless that is hidden.
  useInsertionEffect(() => {
    isRemoved.current = false;
    return () => {
      isRemoved.current = true;
      queueMicrotask(unmountIfRemoved);
    };
  }, []);

  useLayoutEffect(() => {
    mounted.current ??= mount();
    return unmountIfRemoved;
  }, []);

  useLayoutEffect(() => {
    Object.assign(mounted.current!.surface, { background, gestures, tileCache });
  }, [background, gestures, tileCache]);

  useLayoutEffect(() => mounted.current!.renderer.render(scene));
  useImperativeHandle(ref, () => mounted.current!.surface, []);

  // An Activity round the view cleans this up as it hides. So does StrictMode, which then renders the scene again.
  useEffect(() => () => mounted.current?.renderer.hide(), []);

  if (failure) throw failure.error;
  // A suspended view runs no effect, and its new children may be the ones that no longer have to wait.
  if (suspension?.isOver === false) queueMicrotask(() => mounted.current?.renderer.render(scene));
  if (suspension) use(suspension.over);
  return createElement('div', { ...attributes, ref: host });
}
