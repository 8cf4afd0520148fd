import type { UIElement } from '../../layout/ui-element.js';
import { resolveProperty } from '../../scene/internals.js';
import { Reference, type Bindable, type Lookup } from '../../scene/properties/binding/bindable.js';
import { checkFunction, validate } from '../../scene/properties/checks.js';

class ContextReference<Value> extends Reference<Value> {
  readonly #select: (context: never) => unknown;

  constructor(select: (context: never) => unknown) {
    super();
    this.#select = select;
  }

  _lookUp(lookup: Lookup): unknown {
    const element = lookup.holder as UIElement;
    const property = resolveProperty(element, 'dataContext');
    // A binding that narrows the context itself must start from the parent's, or it would feed on its own result.
    const context = lookup.target === property ? element.parent?.signal('dataContext').value : lookup.follow(property);
    return context == null ? undefined : this.#select(context as never);
  }
}

/**
 * Binds to a part of the element's `dataContext`: `fromContext((person: Person) => person.name)`. The function returns
 * a value or a signal, and runs again when the context, or a signal that it reads, changes.
 */
export function fromContext<Context, Value>(select: (context: Context) => Bindable<Value>): Reference<Value>;
export function fromContext<Context, Value>(select: (context: Context) => Value): Reference<Value>;
export function fromContext(select: (context: never) => unknown): Reference {
  validate('fromContext', 'the selector', select, checkFunction);
  return new ContextReference(select);
}
