import type { ReactNode } from 'react';
import { validate, type Check } from '../../../scene/properties/checks.js';
import { reportUncaught } from '../../../scene/scene-host.js';
import { Stage } from '../../stage/stage.js';
import { SceneRenderer } from './scene-renderer.js';

/** What `createSceneRoot` returns. */
export interface SceneRoot {
  /** Shows JSX as the surface's root before it returns. It throws an error that no boundary catches. */
  render(children: ReactNode): void;
  /** Removes the scene and cleans up its effects. The surface stays. */
  unmount(): void;
}

const checkSurface: Check = (value) => (value instanceof Stage ? undefined : 'must be a Surface or a test surface');

/** Renders JSX on a surface of your own, with no `SceneView` and no DOM. On a test surface, it runs in Node. */
export function createSceneRoot(surface: Stage): SceneRoot {
  validate('createSceneRoot', 'the surface', surface, checkSurface);
  let errors: unknown[] | null = null;
  let cancelSettle: (() => void) | null = null;

  function settle(): void {
    if (!cancelSettle) return;
    cancelSettle();
    cancelSettle = null;
    renderer.settle();
  }

  const renderer = new SceneRenderer(surface, {
    who: 'The root of a scene',
    onError: (error) => (errors ? errors.push(error) : reportUncaught(error)),
    requestSettle() {
      if (cancelSettle) return;
      // A test surface runs a frame at the end of each action, before any microtask.
      cancelSettle = surface.afterLayout(settle);
      queueMicrotask(settle);
    },
  });
  // React repeats the effects under a StrictMode only if it is added to a tree that is already there.
  renderer.render(null);

  function run(work: () => void): void {
    const caught: unknown[] = (errors = []);
    work();
    errors = null;
    if (caught.length > 0) throw caught[0];
  }

  return {
    render: (children) => run(() => renderer.render(children)),
    unmount: () => run(() => renderer.unmount()),
  };
}
