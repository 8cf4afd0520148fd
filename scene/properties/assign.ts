import { Reference, isBindable } from './binding/bindable.js';
import { Binding, bindLocally } from './binding/binding.js';
import type { Property } from './property.js';
import type { PropertyHolder } from './property-holder.js';
import { Source, UNSET, readSource, writeSource } from './value-store.js';

/** Gives a property a checked value, or binds it. Its binding, if it has one, stays and hears of the edit. */
export function assign(holder: PropertyHolder, property: Property, value: unknown): void {
  if (isBindable(value)) return void bindLocally(holder, property, value);
  if (property._allow?.(holder, value) === false) return;
  const binding = holder._watchers && editedBinding(holder, property);
  const yields = binding?.source instanceof Reference && binding.source._yields;
  if (yields) binding.stop();
  writeSource(holder, property, binding?.level ?? Source.local, value);
  if (!yields) binding?.edited();
}

/** A style's two-way binding takes edits too, unless a local value hides it. */
function editedBinding(holder: PropertyHolder, property: Property): Binding | undefined {
  let styled: Binding | undefined;
  for (const one of holder._watchers!) {
    if (!(one instanceof Binding) || one.target !== property) continue;
    if (one.level === Source.local) return one;
    if (one.options.twoWay && one.level < (styled?.level ?? Infinity)) styled = one;
  }
  return styled && readSource(holder, property, Source.local) === UNSET ? styled : undefined;
}
