import { DragData } from '../../../input/drag-drop/drag-data.js';
import type { DragPayload } from '../../../input/drag-drop/drag-events.js';
import { DropTracker } from '../../../input/drag-drop/drop-tracker.js';
import { clientSample, dropSurfaces, placeInPage, placeOn, type PageStage } from './drop-surfaces.js';

/** Opens a surface to the browser's own drags, and to those from elsewhere in the page, until `signal` aborts. */
export function listenToDrops(stage: PageStage, signal: AbortSignal): void {
  const { canvas } = stage;
  let tracker: DropTracker | null = null;

  function follow(event: DragEvent, transfer: DataTransfer): DropTracker {
    const current = (tracker ??= new DropTracker(payloadOf(transfer, false)));
    current.moveTo(placeOn(stage, clientSample(event)));
    return current;
  }

  function onOver(event: DragEvent): void {
    if (!event.dataTransfer) return;
    event.dataTransfer.dropEffect = follow(event, event.dataTransfer).effect;
    // Left to itself, the browser would open a file that just misses its target in place of the page.
    event.preventDefault();
  }

  function onDrop(event: DragEvent): void {
    if (!event.dataTransfer) return;
    event.preventDefault();
    const current = follow(event, event.dataTransfer);
    tracker = null;
    current.payload = payloadOf(event.dataTransfer, true);
    event.dataTransfer.dropEffect = current.drop();
  }

  function onLeave(): void {
    tracker?.cancel();
    tracker = null;
  }

  canvas.addEventListener('dragenter', onOver, { signal });
  canvas.addEventListener('dragover', onOver, { signal });
  canvas.addEventListener('dragleave', onLeave, { signal });
  canvas.addEventListener('drop', onDrop, { signal });
  signal.addEventListener('abort', onLeave);

  dropSurfaces.set(canvas, stage);
  stage._placeDrag = (sample) => {
    const client = { ...sample, ...stage.toClient(sample) };
    // Asking the canvas's own root finds it even in a closed shadow tree.
    const isHere = (canvas.getRootNode() as Document).elementFromPoint?.(client.x, client.y) === canvas;
    return isHere ? { host: stage, sample } : placeInPage(canvas.ownerDocument, client);
  };
}

function payloadOf(transfer: DataTransfer, isDropped: boolean): DragPayload {
  const allowed = transfer.effectAllowed.toLowerCase();
  // A `DataTransfer` made by a script says 'none' and cannot be told otherwise. The browser never drops such a drag.
  const allowsAll = ['all', 'uninitialized', 'none'].includes(allowed);
  const effects = (['copy', 'move', 'link'] as const).filter((effect) => allowsAll || allowed.includes(effect));
  const files = isDropped ? [...transfer.files] : [];
  const read = (type: string): unknown => (type === 'Files' ? files : transfer.getData(type));
  const values = transfer.types.map((type) => [type, isDropped ? read(type) : undefined] as const);
  return { data: new DragData(values, files, isDropped ? transfer : null), effects, source: null };
}
