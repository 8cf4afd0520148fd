import type { Bindable } from './binding/bindable.js';

// Two types are identical, `readonly` included, only if these two deferred conditions are.
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IsWritable<T, Key extends keyof T> = Same<Pick<T, Key>, { -readonly [K in Key]: T[K] }>;

/** The names of an element's properties, read-only ones included. */
export type PropertyName<T> = {
  [Key in keyof T & string]: Key extends `_${string}`
    ? never
    : T[Key] extends (...args: never) => unknown
      ? never
      : Key;
}[keyof T & string];

/** The names of the properties of an element that can be assigned. */
export type WritableName<T> = {
  [Key in PropertyName<T>]: IsWritable<T, Key> extends true ? Key : never;
}[PropertyName<T>];

/** A collection reads as itself, and is assigned as any list of its items. */
type Assignable<Value> = [Value] extends [{ replace(items: infer Items): void; clear(): void }] ? Items : Value;

/** Plain values for the properties of an element of type `T`. */
export type PropertyValues<T> = { [Key in WritableName<T>]?: Assignable<T[Key]> };

/** What the constructor and `set` of an element of type `T` take: values, or signals and references to bind to. */
export type Props<T> = {
  [Key in WritableName<T>]?: Key extends 'child' | 'children' | 'adorners'
    ? Assignable<T[Key]>
    : T[Key] | Bindable<T[Key]>;
};
