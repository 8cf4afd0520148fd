import type { UIElement } from '../../../layout/ui-element.js';
import { resolveProperty } from '../../../scene/internals.js';
import type { Property } from '../../../scene/properties/property.js';
import { Source, UNSET, writeSource } from '../../../scene/properties/value-store.js';
import { scopeProperty } from '../../styles/resource-scope.js';

/** Gives an element the resources, data context, font and direction of one that is not its parent. Returns the undo. */
export function borrowInheritance(borrower: UIElement, lender: UIElement): () => void {
  const named = ['dataContext', 'fontFamily', 'flowDirection'].map((name) => resolveProperty(lender, name));
  const properties: Property[] = [scopeProperty as Property, ...named];
  const write = (property: Property, value: unknown): void =>
    writeSource(borrower, property, Source.defaultStyle, value);
  const unwatchers = properties.map((property) => {
    write(property, lender.getValue(property));
    return lender.watch(property, (value) => write(property, value));
  });
  return () => {
    for (const unwatch of unwatchers) unwatch();
    for (const property of properties) write(property, UNSET);
  };
}
