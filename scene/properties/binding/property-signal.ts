import { Signal } from '@preact/signals-core';
import type { Property } from '../property.js';
import type { PropertyHolder } from '../property-holder.js';
import { readValue } from '../value-store.js';
import { addWatcher, type Watcher } from '../watchers.js';

/** A signal that mirrors a property. Writing it assigns the property, which has the last word on the value. */
class PropertySignal extends Signal<unknown> implements Watcher {
  constructor(
    readonly holder: PropertyHolder,
    readonly property: Property,
  ) {
    super(readValue(holder, property));
  }

  override get value(): unknown {
    return super.value;
  }

  override set value(value: unknown) {
    const { property } = this;
    this.holder.setValue(property.readOnly ? this.holder._writable(property.name) : property, value);
  }

  callback(): void {
    super.value = readValue(this.holder, this.property);
  }
}

/** The one signal of a holder's property. */
export function signalOf(holder: PropertyHolder, property: Property): Signal<unknown> {
  const known = holder._watchers?.find((one) => one instanceof PropertySignal && one.property === property);
  return (known as PropertySignal | undefined) ?? addWatcher(holder, new PropertySignal(holder, property));
}

/** The rule that a value breaks, if a source is the signal of a property that would refuse it. */
export function brokenRuleOfSource(source: unknown, value: unknown): string | undefined {
  return source instanceof PropertySignal ? source.property._validate?.(value, source.holder) : undefined;
}
