import { Flag } from '../../scene/flags.js';
import type { SceneElement } from '../../scene/scene-types.js';
import type { Behavior } from '../input-element.js';
import type { PointerInputEvent } from '../pointer-events.js';
import { EdgeScroller } from './edge-scroller.js';

/**
 * While any drag that began in the element is near the edge of a viewer at or above it, scrolls that viewer and updates
 * the drag: `behaviors: [movable(), autoScroll()]`. Drag and drop does this by itself.
 */
export function autoScroll(): Behavior {
  return (element) => {
    const followed = new Set<() => void>();
    const onPress = (press: PointerInputEvent): void => follow(element, press, followed);
    const stopListening = element.on('pointerdown', onPress, { tunnel: true, handledToo: true });
    return () => {
      stopListening();
      for (const stop of followed) stop();
    };
  };
}

function follow(element: SceneElement, { pointerId }: PointerInputEvent, followed: Set<() => void>): void {
  const pointers = element._host?._pointers;
  if (!pointers) return;
  const scroller = new EdgeScroller(() => pointers.drags.repeat());

  function updateScroller(): void {
    const arena = pointers!.drags.arenas.get(pointerId);
    if (!arena) return pointers!.pressedButtons(pointerId).length > 0 ? scroller.stop() : stop();
    const { winner, latest } = arena;
    const isScrollBar = winner && winner.element._flags & Flag.part && winner.element.parent?._scrollView;
    scroller.update(winner && !winner.session.scrollsItself && !isScrollBar ? element : null, latest.getPosition());
  }

  function stop(): void {
    scroller.stop();
    pointers!.watchers.delete(updateScroller);
    followed.delete(stop);
  }

  pointers.watchers.add(updateScroller);
  followed.add(stop);
}
