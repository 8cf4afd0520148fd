/** A class of immutable values that are large and that many elements hold, so that a file has each of them once. */
export interface SharedKind<Value extends object = object> {
  /** Its tag in files, without the `$`. */
  readonly name: string;
  /** Whether a value is one of these. */
  includes(value: unknown): value is Value;
  /** What `create` makes an equal one from. */
  dataOf(value: Value): object;
  /** Throws if the data is bad. */
  create(data: never): Value;
  /** What showing it would fetch. */
  urlsOf(value: Value): Iterable<string>;
}

/** The kinds that a bundle holds, by their names. */
export const sharedKindsByName = new Map<string, SharedKind>();

/** Says that files may hold a kind of shared value. Call it in the static block of its class. */
export function declareShared<Value extends object>(kind: SharedKind<Value>): void {
  sharedKindsByName.set(kind.name, kind);
}

/** The kind of a shared value. */
export function sharedKindOf(value: unknown): SharedKind | undefined {
  for (const kind of sharedKindsByName.values()) if (kind.includes(value)) return kind;
  return undefined;
}
