import { checkBoolean, checkFunction, validate, wholeFrom } from '../scene/properties/checks.js';
import type { ClassOf } from '../scene/properties/define-property.js';
import { validateOptions } from '../scene/properties/validate-options.js';
import type { AnyEventName, EventOf } from './element-events.js';
import { checkEventName } from './event-names.js';
import type { InputElement } from './input-element.js';
import type { RoutedEvent } from './routed-event.js';

/** When a handler runs. */
export interface HandlerOptions {
  /** Run on the way down from the root, not on the way back up. */
  readonly tunnel?: boolean;
  /** Run even if the event has been handled. */
  readonly handledToo?: boolean;
  /** Run once, and then be removed. */
  readonly once?: boolean;
  /** Run only for this pointer button: 0 main, 1 middle, 2 secondary. */
  readonly button?: number;
}

/** A handler with its options. */
export interface Handler {
  readonly type: string;
  /** `null` once removed, so that an event under way skips it. */
  callback: ((event: RoutedEvent) => void) | null;
  readonly tunnel: boolean;
  readonly handledToo: boolean;
  readonly once: boolean;
  readonly button: number | undefined;
}

const OPTIONS = { tunnel: checkBoolean, handledToo: checkBoolean, once: checkBoolean, button: wholeFrom(0) };

export function createHandler(
  owner: object | string,
  type: string,
  callback: unknown,
  options: HandlerOptions,
): Handler {
  validate(owner, 'the event name', type, checkEventName);
  validate(owner, `the ${type} handler`, callback, checkFunction);
  validateOptions(owner, options, OPTIONS);
  const { tunnel = false, handledToo = false, once = false } = options;
  const button = options.button ?? (type === 'click' || type === 'dblclick' ? 0 : undefined);
  return { type, callback: callback as Handler['callback'], tunnel, handledToo, once, button };
}

/** Removes one of an element's own handlers. Lists are replaced, never changed, so a running loop is undisturbed. */
export function removeHandler(element: InputElement, handler: Handler): void {
  handler.callback = null;
  const rest = element._handlers?.filter((other) => other !== handler);
  element._handlers = rest?.length ? rest : null;
}

/** The class handlers of one event. */
class ClassHandlers {
  #all: readonly { readonly prototype: object; readonly handler: Handler }[] = [];
  #byClass = new WeakMap<object, readonly Handler[]>();

  add(prototype: object, handler: Handler): void {
    this.#all = [...this.#all.filter((entry) => entry.handler.callback), { prototype, handler }];
    this.#byClass = new WeakMap();
  }

  /** Those that apply to an element, its most derived class's first. */
  of(element: InputElement): readonly Handler[] {
    const known = this.#byClass.get(element.constructor);
    if (known) return known;
    const found: Handler[] = [];
    for (let step: object | null = element; step; step = Object.getPrototypeOf(step) as object | null) {
      found.push(...this.#all.filter((entry) => entry.prototype === step).map((entry) => entry.handler));
    }
    this.#byClass.set(element.constructor, found);
    return found;
  }
}

const classHandlers = new Map<string, ClassHandlers>();

export function classHandlersFor(type: string): ClassHandlers | undefined {
  return classHandlers.get(type);
}

/**
 * Handles an event on every element of a class, before the element's own handlers, at no cost per element. Returns a
 * function that removes the handler.
 */
export function addClassHandler<Owner extends InputElement, Name extends AnyEventName>(
  type: ClassOf<Owner>,
  name: Name,
  callback: (event: EventOf<Name>, element: Owner) => void,
  options: Omit<HandlerOptions, 'once'> = {},
): () => void {
  validate('addClassHandler', 'the class', type, checkFunction);
  validate(type.name, `the ${name} handler`, callback, checkFunction);
  const run = (event: RoutedEvent): void =>
    callback(event as EventOf<Name>, event.currentTarget as InputElement as Owner);
  const handler = createHandler(type.name, name, run, options);
  const handlers = classHandlers.get(name) ?? new ClassHandlers();
  classHandlers.set(name, handlers);
  handlers.add(type.prototype as object, handler);
  return () => {
    handler.callback = null;
  };
}
