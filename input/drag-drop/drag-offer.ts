import { checkFunction, validate, or, type Check } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';
import type { SceneElement } from '../../scene/scene-types.js';
import { DragData } from './drag-data.js';
import type { DragPayload, DropEffect } from './drag-events.js';

/** What a source of drags offers. */
export interface DragOffer<Source> {
  /** Called as each drag begins, for its values by type. Return `null` to have no drag. */
  readonly data: (source: Source) => Readonly<Record<string, unknown>> | null;
  /** What a drop may do. The first applies while no modifier key asks for another. The default is `['copy']`. */
  readonly effects?: readonly Exclude<DropEffect, 'none'>[];
  /** Called as each drag begins, after `data`. */
  readonly onStart?: (source: Source) => void;
  /** Called once for each drag, with what the drop did: `'none'` if it was refused or cancelled. */
  readonly onEnd?: (effect: DropEffect, source: Source) => void;
}

const checkEffects: Check = (value) =>
  Array.isArray(value) && value.length > 0 && value.every((effect) => ['copy', 'move', 'link'].includes(effect))
    ? undefined
    : "must be a list of one or more of 'copy', 'move' and 'link'";

const checkValues: Check = (value) =>
  typeof value === 'object' && !Array.isArray(value) ? undefined : 'must be values by type, such as { card }, or null';

/** Throws unless these are the options of a source of drags, which may have `others` beyond what all have. */
export function checkOffer<Source>(owner: string, offer: DragOffer<Source>, others?: Record<string, Check>): void {
  validate(owner, 'data', offer?.data, checkFunction);
  const callbacks = { data: checkFunction, onStart: checkFunction, onEnd: checkFunction };
  const checks = { ...callbacks, effects: checkEffects, preview: or(checkFunction, null), ...others };
  validateOptions(owner, offer, checks);
}

/** Calls the source's `data` for one drag. Returns `null` if there is to be no drag. */
export function createPayload<Source>(
  offer: DragOffer<Source>,
  from: Source,
  source: SceneElement | null,
): DragPayload | null {
  const values = offer.data(from);
  validate(source ?? 'htmlDragSource', 'the data of a drag', values, checkValues);
  return values && { data: new DragData(Object.entries(values)), effects: [...(offer.effects ?? ['copy'])], source };
}
