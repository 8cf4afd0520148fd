import { bidForDrag, type DragSession } from '../../../input/drag-arbiter.js';
import type { Behavior } from '../../../input/input-element.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import { UIElement } from '../../../layout/ui-element.js';
import type { ZoomViewer } from '../../elements/viewers/zoom-viewer.js';
import { onUnhandledKey } from '../commands/unhandled-keys.js';
import { vectorBetween } from '../model/boxes.js';
import type { Tool, ToolContext } from './tool.js';

/** Dragging pans. */
export function handTool(): Tool {
  return { name: 'hand', keys: 'H', cursor: 'grab', start: ({ viewer }) => ({ drag: (press) => pan(viewer, press) }) };
}

/** While Space is held, dragging pans whatever the tool. */
export function spaceToPan({ viewer, overlay }: ToolContext): Behavior {
  return (element) => {
    const panOverlay = new UIElement({ background: 'transparent', cursor: 'grab', zIndex: 1 });
    const removeOverlay = (): void => panOverlay.remove();
    const stops = [
      onUnhandledKey(element, (event) => {
        if (event.key !== ' ' || event.target !== element) return;
        event.handled = true;
        if (!panOverlay.parent) overlay.children.add(panOverlay);
      }),
      element.on('keyup', (event) => event.key === ' ' && removeOverlay(), { handledToo: true }),
      element.on('focusout', removeOverlay),
      // The drag is the viewer's, so that it goes on if Space is let go first.
      viewer.on(
        'pointerdown',
        (press) => {
          if (!panOverlay.parent) return;
          press.handled = true;
          bidForDrag(viewer, press, { start: () => pan(viewer, press) });
        },
        { tunnel: true, button: 0 },
      ),
    ];
    return () => [...stops, removeOverlay].forEach((stop) => stop());
  };
}

function pan(viewer: ZoomViewer, press: PointerInputEvent): DragSession {
  let last = press.getPosition(viewer);
  return {
    scrollsItself: true,
    cursor: 'grabbing',
    move(event) {
      const now = event.getPosition(viewer);
      viewer.panBy(vectorBetween(last, now));
      last = now;
    },
  };
}
