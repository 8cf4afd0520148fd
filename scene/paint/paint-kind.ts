/** A paint that is not a colour. It is immutable, and its kind makes an equal one from its options. */
export interface MadePaint<Options = object> {
  readonly options: Options;
}

/** What files and animation need to know of one kind of paint. */
export interface PaintKind<Options = object> {
  /** The name of the function that makes it. Files hold this name, so it may never change. */
  readonly name: string;
  create(options: Options): MadePaint;
  /** What painting with it fetches, if anything. */
  urlOf?(options: Options): string | undefined;
}

const kinds = new WeakMap<object, PaintKind>();

/** The kind of a value that has been through `sealPaint`. */
export function paintKindOf(value: unknown): PaintKind | undefined {
  return kinds.get(value as object);
}

/** Freezes a new paint, and makes it one that properties accept. */
export function sealPaint<Made extends MadePaint>(paint: Made, kind: PaintKind<never>): Made {
  kinds.set(paint, kind as PaintKind);
  return Object.freeze(paint);
}

/**
 * Options in which all that were left out, or are as by default, can be read but are not enumerable. Files therefore
 * hold only those that matter.
 */
export function withDefaults<Listed extends object, Optional extends object>(
  listed: Listed,
  given: Partial<NoInfer<Optional>>,
  defaults: Optional,
): Listed & Optional {
  for (const name in defaults) {
    const value = given[name] ?? defaults[name];
    Object.defineProperty(listed, name, { value, enumerable: value !== defaults[name] });
  }
  return Object.freeze(listed) as Listed & Optional;
}
