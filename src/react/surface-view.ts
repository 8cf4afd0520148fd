import { createElement, forwardRef, useImperativeHandle } from 'react';
import type { ForwardedRef, ForwardRefExoticComponent, HTMLAttributes, ReactElement, RefAttributes } from 'react';
import type { Surface } from '../browser/surface.js';
import type { SurfaceOptions } from '../stage/stage-types.js';
import { useSurface } from './use-surface.js';

/** A surface's options, and the attributes of the `<div>` that it fills. */
export interface SurfaceViewProps
  extends SurfaceOptions, Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'dangerouslySetInnerHTML'> {}

/**
 * A `<div>` filled by a surface. Give it a height. Its `ref` is the `Surface`, or `null` while there is none.
 *
 * @example
 * ```tsx
 * import { createRoot } from 'react-dom/client';
 * import { Rectangle } from 'scenewright';
 * import { SurfaceView } from 'scenewright/react';
 *
 * const scene = new Rectangle({ width: 120, height: 80, fill: 'teal' });
 * createRoot(document.getElementById('app')!).render(
 *   <SurfaceView root={scene} style={{ height: 300 }} />,
 * );
 * ```
 */
export const SurfaceView: ForwardRefExoticComponent<SurfaceViewProps & RefAttributes<Surface>> =
  /* @__PURE__ */ forwardRef(function SurfaceView(
    { root, background, gestures, tileCache, ...attributes }: SurfaceViewProps,
    ref: ForwardedRef<Surface | null>,
  ): ReactElement {
    const [hostRef, surface] = useSurface({ root, background, gestures, tileCache });
    useImperativeHandle<Surface | null, Surface | null>(ref, () => surface, [surface]);
    return createElement('div', { ...attributes, ref: hostRef });
  });
