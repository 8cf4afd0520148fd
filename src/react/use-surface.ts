import { useEffect, useState } from 'react';
import { Surface } from '../browser/surface.js';
import type { SurfaceOptions } from '../stage/stage-types.js';

/**
 * Keeps a surface in one of your own DOM elements. Returns the `ref` to give that element, and the surface, which is
 * `null` on the server and until the element is in the page. A change of options updates the same surface.
 * If the surface cannot start, the error goes to the nearest error boundary.
 */
// prettier-ignore
export function useSurface({ root, background, gestures }?: SurfaceOptions): [hostRef: (host: HTMLElement | null) => void, surface: Surface | null];
// The API report quotes the signature above, names and all, and a released line stays as it is.
export function useSurface({
  root = null,
  background = null,
  gestures = 'greedy',
  tileCache = true,
}: SurfaceOptions = {}): [hostRef: (host: HTMLElement | null) => void, surface: Surface | null] {
  const [host, setHost] = useState<HTMLElement | null>(null);
  const [made, setMade] = useState<Surface | null>(null);
  const [failure, setFailure] = useState<{ error: unknown } | null>(null);
  if (failure) throw failure.error;

  useEffect(() => {
    if (!host) return;
    const surface = new Surface(host);
    surface.ready.catch((error: unknown) => surface.isDestroyed || setFailure({ error }));
    setMade(surface);
    return () => {
      surface.destroy();
      setMade(null);
    };
  }, [host]);

  // React runs every clean-up of a commit before any effect, so two surfaces can exchange their roots.
  useEffect(() => {
    if (!made || made.isDestroyed) return;
    made.root = root;
    return () => {
      made.root = null;
    };
  }, [made, root]);

  useEffect(() => {
    if (!made || made.isDestroyed) return;
    made.background = background;
    made.gestures = gestures;
    made.tileCache = tileCache;
  }, [made, background, gestures, tileCache]);

  return [setHost, made];
}
