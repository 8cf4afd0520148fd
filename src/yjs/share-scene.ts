import type { Awareness } from 'y-protocols/awareness';
import * as Y from 'yjs';
import { checkFunction, checkString, validate, type Check } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import type { Designer } from '../designer/designer.js';
import { interruptEdit } from '../designer/model/running-edit.js';
import { checkColor } from '../elements/pictures/tint.js';
import { UndoHistory } from '../history/undo-history.js';
import { PresenceSession } from './presence/presence-session.js';
import { presences } from './presence/presence.js';
import { SceneBinding } from './scene-binding.js';

/** How a scene is shared. */
export interface ShareOptions {
  /** The provider's awareness, through which people see one another. */
  readonly awareness?: Awareness | null;
  /** How this person appears to the others. */
  readonly user?: { readonly name?: string; readonly color?: string };
  /** Whether a URL from another peer may be fetched. By default a designer's `allowUrl` decides, or else only `data:` URLs are. */
  readonly allowUrl?: (url: string) => boolean;
  /**
   * Called for each bad record or value in the document, which is skipped. Without it, they go to the surface's `error`
   * event.
   */
  readonly onError?: (error: Error) => void;
}

const checkDoc: Check = (value) =>
  value instanceof Y.Doc ? undefined : 'must be a Y.Doc, from the same copy of yjs that the program resolves';

const checkAwareness: Check = (value) =>
  value === null || typeof (value as Partial<Awareness>).setLocalStateField === 'function'
    ? undefined
    : "must be an Awareness, such as a provider's awareness property";

const checkObject: Check = (value) => (typeof value === 'object' ? undefined : 'must be an object');

/**
 * Keeps the tree of a designer or a history in sync with a Yjs document, and so with everyone who has that document.
 * The scene seeds a document that is empty, and is replaced by one that is not. Returns a function that stops it.
 *
 * @example
 * ```ts
 * import { Designer, Rectangle, Surface, UniformGrid } from 'scenewright';
 * import { shareScene } from 'scenewright/yjs';
 * import * as Y from 'yjs';
 *
 * const [left, right] = [new Designer(), new Designer()];
 * left.canvas.children.add(new Rectangle({ x: 40, y: 40, width: 80, height: 80, fill: 'tomato' }));
 * const root = new UniformGrid({ columns: 2, children: [left, right] });
 * new Surface(document.getElementById('app')!, { root });
 *
 * // In an app each person has one document, and a Yjs provider carries the updates.
 * const [leftDoc, rightDoc] = [new Y.Doc(), new Y.Doc()];
 * leftDoc.on('update', (update) => Y.applyUpdate(rightDoc, update));
 * rightDoc.on('update', (update) => Y.applyUpdate(leftDoc, update));
 * shareScene(left, leftDoc);
 * shareScene(right, rightDoc);
 * ```
 */
export function shareScene(target: Designer | UndoHistory, doc: Y.Doc, options: ShareOptions = {}): () => void {
  const designer = target instanceof UndoHistory ? undefined : target;
  const history = designer?.history ?? (target as UndoHistory);
  validate('shareScene', 'what is shared', target, () =>
    history instanceof UndoHistory ? undefined : 'must be a Designer or an UndoHistory',
  );
  validate('shareScene', 'the document', doc, checkDoc);
  validateOptions('shareScene', options, {
    awareness: checkAwareness,
    user: checkObject,
    allowUrl: checkFunction,
    onError: checkFunction,
  });
  const { awareness, user } = options;
  if (user) {
    validateOptions('shareScene', { name: user.name, color: user.color }, { name: checkString, color: checkColor });
  }
  let presence: PresenceSession | undefined;
  /** What must end with the sharing, which the history's or the document's `destroy` ends too. */
  const stops: (() => void)[] = [];
  const binding = new SceneBinding(history, doc, {
    allowUrl: options.allowUrl ?? ((url) => designer?.allowUrl?.(url) ?? false),
    onError: options.onError,
    onReplace: () => designer && interruptEdit(designer.canvas),
    onEdit: (element, property) => presence?.noteEdit(element, property),
    onStop: () => stops.forEach((stop) => stop()),
  });
  if (awareness) {
    if (user) awareness.setLocalStateField('user', { ...user });
    const session = (presence = new PresenceSession(binding, awareness, designer));
    presences.set(target, session);
    stops.push(() => {
      presences.delete(target);
      session.stop();
    });
  }
  return binding.stop;
}
