import {
  acceptAny,
  accepting,
  between,
  checkBoolean,
  checkFinite,
  checkFunction,
  checkString,
  oneOf,
  validate,
  type Check,
} from './checks.js';
import type { PropertyHolder } from './property-holder.js';
import { validateOptions } from './validate-options.js';
import { VALUE_KINDS, type ValueKind } from './value-description.js';

/** What a change makes out of date, as bits. */
export const Effects = {
  draw: 1,
  measure: 2,
  arrange: 4,
  parentMeasure: 8,
  parentArrange: 16,
  transform: 32,
  appearance: 64,
} as const;

/**
 * What a change of a property makes out of date: the element's drawing, its size, its children's places, its parent's
 * layout, its `localBounds` and so its pivot (`'transform'`), or its opacity, clips and shadow (`'appearance'`).
 */
export type Affects = 'draw' | 'measure' | 'arrange' | 'parentMeasure' | 'parentArrange' | 'transform' | 'appearance';

/** How a property behaves. */
export interface PropertyOptions<Owner, Value> {
  /** The value until one is set. It costs no memory per element. */
  default: Value;
  /** Returns nothing for a good value. For a bad one, returns the rule: `'must be 3 or more'`. */
  validate?: (value: unknown) => string | undefined;
  /** The least number allowed. Like `max` and `choices`, it is enforced, and `propertiesOf` reports it. */
  min?: number;
  /** The greatest number allowed. */
  max?: number;
  /** The only values allowed. */
  choices?: readonly Value[];
  /** What `propertiesOf` calls the value, where its default would not tell: a colour is a string too. */
  kind?: ValueKind;
  /** Runs once on each assigned value, before it is kept: the place to copy an array that its giver might change. */
  normalize?: (value: Value) => Value;
  /** Asked before an assignment or a binding gives a value. `false` rejects it, and puts a two-way source back. */
  allow?: (element: Owner, value: Value) => boolean;
  /** Adjusts the value to fit the element's other properties. The value asked for is kept: see `coerceValue`. */
  coerce?: (element: Owner, value: Value) => Value;
  /** Runs after the value in force has changed, whatever changed it. */
  changed?: (element: Owner, value: Value, old: Value) => void;
  /** Whether an element with no value of its own takes its parent's. */
  inherits?: boolean;
  /** Whether only code that holds the `Property` object can set it, through `setValue`. */
  readOnly?: boolean;
  /** What a change makes out of date, so that it is worked out again before the next frame. */
  affects?: Affects | readonly Affects[];
}

const checkChoices: Check = (value) =>
  Array.isArray(value) && value.length > 0 ? undefined : 'must be a list of at least one value';

const OPTION_CHECKS = {
  default: acceptAny,
  validate: checkFunction,
  min: checkFinite,
  max: checkFinite,
  choices: checkChoices,
  kind: /* @__PURE__ */ oneOf(...VALUE_KINDS),
  normalize: checkFunction,
  allow: checkFunction,
  coerce: checkFunction,
  changed: checkFunction,
  inherits: checkBoolean,
  readOnly: checkBoolean,
  affects: acceptAny,
};

/** Holders keep a bit for each property that they may have a value of. This many, and one more, fit a small integer. */
export const PRESENCE_BITS = 29;

let count = 0;

/** The identity of a property, as `defineProperty` and `defineAttachedProperty` return it. */
export class Property<Value = unknown> {
  /** What error messages and files know it by. */
  readonly name: string;
  /** The value until one is set, unless a class overrides it. */
  readonly default: Value;
  /** Whether an element with no value of its own takes its parent's. */
  readonly inherits: boolean;
  /** Whether only code that holds this object can set it. */
  readonly readOnly: boolean;

  /** @internal It is 0 until some holder or class has a value of its own, so properties in use seldom share one. */
  _bit = 0;
  /** @internal */ readonly _effects: number = 0;
  /** @internal */ readonly _validate: Check | undefined;
  /** @internal */ readonly _normalize: ((value: unknown) => unknown) | undefined;
  /** @internal */ readonly _allow: ((holder: PropertyHolder, value: unknown) => boolean) | undefined;
  /** @internal */ readonly _coerce: ((holder: PropertyHolder, value: unknown) => unknown) | undefined;
  /** @internal */ readonly _changed: ((holder: PropertyHolder, value: unknown, old: unknown) => void) | undefined;
  /** @internal Whether its value is an object whose entries come from all sources together. */ _merges = false;
  /** @internal Whether a subclass may use its name for something else, as programs older than the property do. */
  _yieldsName = false;
  /** @internal Whether any class has a default of its own. */
  _overridden = false;

  /** @internal */
  constructor(name: string, typedOptions: PropertyOptions<never, Value>) {
    const options = typedOptions as PropertyOptions<PropertyHolder, unknown>;
    validate('A property', 'its name', name, checkString);
    const owner = `Property ${name}`;
    validateOptions(owner, options, OPTION_CHECKS);
    const check = checkFor(options);
    if (check) validate(owner, 'default', options.default, check);
    for (const effect of [options.affects ?? []].flat()) {
      validate(owner, 'affects', effect, oneOf(...Object.keys(Effects)));
      this._effects |= Effects[effect];
    }
    this.name = name;
    this.default = typedOptions.default;
    this.inherits = options.inherits ?? false;
    this.readOnly = options.readOnly ?? false;
    this._validate = check;
    this._normalize = options.normalize;
    this._allow = options.allow;
    this._coerce = options.coerce;
    this._changed = options.changed;
  }

  /** @internal Notes that the default no longer holds everywhere, and returns the bit. */
  _claimBit(): number {
    return (this._bit ||= 1 << (count++ % PRESENCE_BITS));
  }
}

/** The one check that a property's options amount to. */
function checkFor({ validate: own, min, max, choices, kind }: PropertyOptions<never, unknown>): Check | undefined {
  const isRanged = min !== undefined || max !== undefined;
  if (!isRanged && !choices && !kind) return own;
  const described = (own as Check | undefined)?.accepts;
  const range = isRanged ? between(min ?? -Infinity, max ?? Infinity) : undefined;
  const listed = choices && oneOf(...choices);
  const accepts = {
    ...described,
    ...(min !== undefined && { min }),
    ...(max !== undefined && { max }),
    ...listed?.accepts,
    kind: kind ?? (listed ? 'choice' : 'number'),
  };
  return accepting(
    accepts,
    (value, owner) => listed?.(value) ?? range?.(value) ?? (own as Check | undefined)?.(value, owner),
  );
}
