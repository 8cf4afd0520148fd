/** What a drag carries: values by type, and any files from outside the page. */
export class DragData {
  /** Files from the system. Browsers hand them over only at the drop; until then, ask `has('Files')`. */
  readonly files: readonly File[];
  /** The browser's own data, which also has any folders. It is `null` but for a drop from outside the page. */
  readonly dataTransfer: DataTransfer | null;
  readonly #values: ReadonlyMap<string, unknown>;

  /** @internal */
  constructor(
    values: Iterable<readonly [string, unknown]>,
    files: readonly File[] = [],
    transfer: DataTransfer | null = null,
  ) {
    this.#values = new Map(values);
    this.files = files;
    this.dataTransfer = transfer;
  }

  /** The types on offer. From outside the page they are MIME types, and `'Files'`. */
  get types(): string[] {
    return [...this.#values.keys()];
  }

  /** Whether a type is on offer. */
  has(type: string): boolean {
    return this.#values.has(type);
  }

  /** The value of a type, as the source gave it. From outside the page it is a string, and only known at the drop. */
  get<Value = unknown>(type: string): Value | undefined {
    return this.#values.get(type) as Value | undefined;
  }
}
