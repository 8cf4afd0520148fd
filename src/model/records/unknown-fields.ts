import { defineAttachedProperty } from '../../../scene/properties/define-property.js';
import type { JsonValue } from './format.js';

/** Fields as they stood in a file. */
export type Fields = readonly [string, JsonValue][];

/** What a file said of an element that this program could not use. It is written back when the element is saved. */
interface UnknownFields {
  /** For a placeholder, the type that it stands for. */
  readonly type?: string;
  readonly props?: Fields;
  readonly attached?: Fields;
  /** Fields beside `type` and `id`. */
  readonly element?: Fields;
  /** For the root of a file, the fields beside `format` and `version`. */
  readonly file?: Fields;
}

/** A property, so that it costs other elements nothing and `clone` copies it. */
export const unknownFields = defineAttachedProperty<UnknownFields | null>('unknownFields', { default: null });
