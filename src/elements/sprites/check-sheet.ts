import { quote } from '../../../scene/describe.js';
import {
  checkBoolean,
  checkLength,
  checkPoint,
  checkPositive,
  checkRect,
  checkString,
  validate,
  wholeFrom,
  type Check,
} from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { checkList, checkObject } from '../../model/records/check-record.js';
import { isPlainObject } from '../../model/records/format.js';
import { checkSource } from '../pictures/bitmap.js';
import { checkColor } from '../pictures/tint.js';
import type { SpriteSheetOptions } from './sheet-options.js';

const WHO = 'SpriteSheet';

/** Accepts a `FrameKey`. */
export const checkFrameKey: Check = (value) =>
  typeof value === 'string' || !wholeFrom(0)(value) ? undefined : "must be a frame's name, or its number from 0";

/** Throws unless the options describe a sheet. Returns a frozen copy that holds only what was given. */
export function checkedOptions(options: SpriteSheetOptions): SpriteSheetOptions {
  validate(WHO, 'the options', options, checkObject);
  validateOptions(WHO, options, {
    source: checkSource,
    frames: checkList,
    grid: checkObject,
    animations: checkObject,
    repeats: checkObject,
    fitCells: checkBoolean,
    keepAspect: checkBoolean,
    offset: checkPoint,
    transparentColor: checkColor,
    scale: checkPositive,
  });
  const { source, frames, grid, animations = {}, repeats = {} } = options;
  if (!frames === !grid) throw new TypeError(`${WHO}: give either frames or a grid.`);
  if (grid) {
    validate(WHO, 'source', source, checkSource);
    validate(WHO, 'frameWidth', grid.frameWidth, checkPositive);
    validate(WHO, 'frameHeight', grid.frameHeight, checkPositive);
    validateOptions(WHO, grid, {
      frameWidth: checkPositive,
      frameHeight: checkPositive,
      margin: checkLength,
      spacing: checkLength,
      columns: wholeFrom(1),
      count: wholeFrom(0),
    });
  }
  for (const [i, frame] of frames?.entries() ?? []) {
    validate(WHO, `frames[${i}]`, frame, checkObject);
    const who = `${WHO}, frames[${i}]`;
    validate(who, 'source', frame.source ?? source, checkSource);
    validateOptions(who, frame, {
      index: wholeFrom(0),
      name: checkString,
      source: checkSource,
      rect: checkRect,
      rotated: checkBoolean,
      trim: checkRect,
      pivot: checkPoint,
    });
  }
  for (const [name, steps] of Object.entries(animations)) {
    const who = `${WHO}, animation ${quote(name)}`;
    validate(who, 'it', steps, (list) =>
      Array.isArray(list) && list.length > 0 ? undefined : 'must be a list of one or more { frame, duration }',
    );
    for (const step of steps) {
      validate(who, 'each step', step, checkObject);
      validate(who, 'frame', step.frame, checkFrameKey);
      validate(who, 'duration', step.duration, checkLength);
    }
  }
  for (const [name, repeat] of Object.entries(repeats)) {
    validate(WHO, 'each key of repeats', name, () =>
      Object.hasOwn(animations, name) ? undefined : "must be an animation's name",
    );
    validate(WHO, `repeats[${quote(name)}]`, repeat, checkPositive);
  }
  return frozenCopy(options);
}

function frozenCopy<Value>(value: Value): Value {
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy)) as Value;
  if (!isPlainObject(value)) return value;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.freeze(Object.fromEntries(fields.map(([key, field]) => [key, frozenCopy(field)]))) as Value;
}
