import type { SceneElement } from '../scene-types.js';
import type { Bindable } from './binding/bindable.js';

// Two types are identical, `readonly` included, only if these two deferred conditions are.
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IsWritable<T, Key extends keyof T> = Same<Pick<T, Key>, { -readonly [K in Key]: T[K] }>;

/** What a constructor takes though it is no property, and so cannot be bound, styled or animated. */
type Structure = 'id' | 'child' | 'children' | 'adorners';

/** What every element works out when it is asked, and so cannot be watched. */
type Reading =
  'parent' | 'surface' | 'isVisible' | 'localBounds' | 'bounds' | 'desiredSize' | 'actualWidth' | 'actualHeight';

/** The names of an element's properties, read-only ones included. */
export type PropertyName<T> = {
  [Key in keyof T & string]: Key extends `_${string}` | Structure | Reading
    ? never
    : T[Key] extends (...args: never) => unknown
      ? never
      : Key;
}[keyof T & string];

/** The names of the properties of an element that can be assigned. */
export type WritableName<T> = {
  [Key in PropertyName<T>]: IsWritable<T, Key> extends true ? Key : never;
}[PropertyName<T>];

/**
 * The names of the members of `Self`, less those that every element has and that are not `Allowed`. Unlike
 * `PropertyName`, it can be worked out for `this` inside a class.
 */
export type MemberName<Self, Allowed> = keyof Self &
  string &
  keyof { [Key in keyof Self as Exclude<Key, Exclude<keyof SceneElement, Allowed>>]: Key };

/** A collection reads as itself, and is assigned as any list of its items. */
type Assignable<Value> = [Value] extends [{ replace(items: infer Items): void; clear(): void }] ? Items : Value;

/** Plain values for the properties of an element of type `T`. */
export type PropertyValues<T> = { [Key in WritableName<T>]?: T[Key] };

/** What the constructor and `set` of an element of type `T` take: values, or signals and references to bind to. */
export type Props<T> = {
  [Key in WritableName<T> | Extract<keyof T, Structure>]?: Key extends Structure
    ? Assignable<T[Key]>
    : T[Key] | Bindable<T[Key]>;
};

/**
 * As the type of `this`, has `Members` inferred member by member. Inside a class, `this` might be any subclass, and
 * TypeScript could not otherwise list its properties.
 */
export type WithMembers<Members> = { [Key in keyof Members]: Members[Key] };
