import type { PropertyHolder } from './property-holder.js';

const soundClasses = new WeakSet<object>();

/** Whether a class, or a base of it, gives a name a getter, and whether that has a setter too. */
export function accessorOf(holder: PropertyHolder, name: string): 'writable' | 'readOnly' | null {
  for (let type: unknown = Object.getPrototypeOf(holder); type; type = Object.getPrototypeOf(type)) {
    const member = Object.getOwnPropertyDescriptor(type, name);
    if (member) return member.set ? 'writable' : member.get ? 'readOnly' : null;
  }
  return null;
}

/**
 * Throws if a class field hides an accessor, which would then neither check, draw nor tell anyone. Fields appear only
 * as a constructor ends, so this is asked when an element is given a place. It looks at one element of each class.
 */
export function checkFields(holder: PropertyHolder): void {
  const type = holder.constructor;
  if (soundClasses.has(type)) return;
  const hidden = Object.keys(holder).find((name) => accessorOf(holder, name) && !holder._properties[name]?._yieldsName);
  if (hidden === undefined) return void soundClasses.add(type);
  throw new TypeError(
    `${type.name}: the class field ${hidden} hides the property of that name. ` +
      `Remove the field, or in TypeScript write "declare ${hidden}".`,
  );
}
