import type { UIElement } from '../../../layout/ui-element.js';
import { addEditObserver, removeEditObserver, type EditObserver } from '../../../scene/edit-observer.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { storyboard } from '../../animation/animate.js';
import { tween, type Tween } from '../../animation/tween.js';
import { pointAlong } from '../connector/segments.js';
import { Frame } from '../frames/frame.js';
import type { SceneGraph } from './read-scene.js';

/**
 * Notes how a graph looks. Once it has been changed, call what this returns to glide from that look to the new one. The
 * animation only covers the new values, so the document has them all along.
 */
export function prepareTransition(
  { elements, connectors }: Pick<SceneGraph, 'elements' | 'connectors'>,
  duration: number,
): (signal?: AbortSignal) => Promise<void> {
  const places = elements.map(({ x, y, actualWidth: width, actualHeight: height }) => ({ x, y, width, height }));
  const routes = connectors.map(({ points, waypoints }) => ({ points, waypoints }));

  return async (signal) => {
    const tweens: Tween[] = [];
    elements.forEach((element, index) => {
      const { x, y, width, height } = places[index];
      if (x !== element.x || y !== element.y) tweens.push(tween(element, { from: { x, y }, duration }));
      const isResized = element instanceof Frame && (width !== element.actualWidth || height !== element.actualHeight);
      if (isResized) tweens.push(tween<UIElement>(element, { from: { width, height }, duration }));
    });
    connectors.forEach((connector, index) => {
      const { points, waypoints: old } = routes[index];
      const { waypoints: now } = connector;
      if (now.length === 0 || now === old || points.length === 0) return;
      const onOldRoute = (_: Point, i: number): Point => pointAlong(points, (i + 1) / (now.length + 1));
      const waypoints = old.length === now.length ? old : now.map(onOldRoute);
      tweens.push(tween(connector, { from: { waypoints }, duration }));
    });
    const shown = tweens.filter(({ element }) => element.surface);
    if (shown.length === 0) return;

    const playback = storyboard([shown], { keep: false });
    // An edit, such as an undo or a drag, would otherwise not show until the end.
    const finish = (): void => queueMicrotask(() => playback.finish());
    const observer: EditObserver = { valueChanging: finish, resourceChanging() {}, childrenChanging() {} };
    for (const { element } of shown) addEditObserver(element, observer);
    signal?.addEventListener('abort', finish);
    await playback;
    signal?.removeEventListener('abort', finish);
    for (const { element } of shown) removeEditObserver(element, observer);
  };
}
