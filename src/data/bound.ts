import { Reference } from '../../scene/properties/binding/bindable.js';
import type { AnyBindingOptions, Bindable, BindingOptions } from '../../scene/properties/binding/bindable.js';
import { BINDING_OPTIONS, checkBindable } from '../../scene/properties/binding/binding.js';
import { validate } from '../../scene/properties/checks.js';
import { validateOptions } from '../../scene/properties/validate-options.js';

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

/**
 * A binding with options, as a value for a constructor or a style: `text: bound(name, { twoWay: true })`.
 *
 * @example
 * ```ts
 * import { StackPanel, Surface, TextBlock, TextBox, bound, computed, signal } from 'scenewright';
 *
 * const name = signal('Ada');
 * const field = new TextBox({ label: 'Name', text: bound(name, { twoWay: true }) });
 * const greeting = new TextBlock({ text: computed(() => `Hello, ${name.value}`) });
 * const root = new StackPanel({ margin: 20, children: [field, greeting] });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export function bound<SourceValue, Value = SourceValue>(
  source: Bindable<SourceValue>,
  options: BindingOptions<Value, SourceValue>,
): Reference<Value> {
  validate('bound', 'the source', source, checkBindable);
  validateOptions('bound', options, BINDING_OPTIONS);
  return new BoundReference(source, { ...options } as AnyBindingOptions);
}
