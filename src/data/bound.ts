import { Reference, isBindable } from '../../scene/properties/binding/bindable.js';
import type { AnyBindingOptions, Bindable, BindingOptions } from '../../scene/properties/binding/bindable.js';
import { demand } from '../../scene/properties/checks.js';

class BoundReference<Value> extends Reference<Value> {
  readonly #source: unknown;

  constructor(
    source: unknown,
    override readonly _options: AnyBindingOptions,
  ) {
    super();
    this.#source = source;
  }

  _lookUp(): unknown {
    return this.#source;
  }
}

/** A binding with options, as a value for a constructor or a style: `text: bound(name, { twoWay: true })`. */
export function bound<SourceValue, Value = SourceValue>(
  source: Bindable<SourceValue>,
  options: BindingOptions<Value, SourceValue>,
): Reference<Value> {
  demand('bound', 'the source', source, (value) => (isBindable(value) ? undefined : 'must be a signal or a reference'));
  return new BoundReference(source, { ...options } as AnyBindingOptions);
}
