import { validate } from '../../../scene/properties/checks.js';
import type { Designer } from '../../designer/designer.js';
import type { UndoHistory } from '../../history/undo-history.js';

/** Another person in a shared scene. */
export interface Peer {
  /** Their awareness's `clientID`. */
  readonly id: number;
  /** One line of text, which they chose. It is `'Guest'` if they gave none. */
  readonly name: string;
  /** Their colour, as `#rrggbb`. */
  readonly color: string;
}

/** Who else is in a shared scene. `effect` and `computed` follow its properties. */
export interface Presence {
  /** The others, in the order in which they came. */
  readonly peers: readonly Peer[];
  /** The `id` of the peer whose view the designer shows, or `null`. */
  readonly following: number | null;
  /** Shows what a peer sees, until they leave, this person pans or zooms, or it is called with `null`. */
  follow(id: number | null): void;
}

/** By the designer or history that was given to `shareScene`. */
export const presences = new WeakMap<object, Presence>();

/** The presence of a designer or a history that is being shared with an `awareness`. */
export function presenceOf(target: Designer | UndoHistory): Presence {
  validate('presenceOf', 'its argument', target, () =>
    presences.has(target) ? undefined : 'must have been given to shareScene, with an awareness',
  );
  return presences.get(target)!;
}
