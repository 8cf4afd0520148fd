import { UIElement } from '../../../layout/ui-element.js';
import { Flag, hasFlag } from '../../../scene/flags.js';
import { checkFunction, validate } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { rootOf } from '../../../scene/tree/root-of.js';
import { checkElement } from '../../../scene/visual.js';
import { FORMAT, LIMITS, VERSION, sortedObject, type JsonObject } from '../../model/records/format.js';
import { SceneWriter, type SaveOptions } from '../../model/records/scene-writer.js';
import { SHARED, SharedList } from '../../model/records/shared-values.js';
import { unknownFields } from '../../model/records/unknown-fields.js';
import { savedWith } from '../../model/saved-tree.js';
import { checkSize } from './decode-text.js';

/** An element in these that was never in a tree is the data itself, and not a link that may be left out. */
const DATA_PROPERTIES = ['tag', 'items'];

/**
 * The text of a file that holds an element and all that is inside it. The same scene always gives the same text.
 *
 * @example
 * ```ts
 * import { Canvas, Rectangle, saveScene } from 'scenewright';
 *
 * const canvas = new Canvas({ children: [new Rectangle({ width: 120, height: 80, fill: 'teal' })] });
 * localStorage.setItem('drawing', saveScene(canvas));
 * ```
 */
export function saveScene(root: UIElement, options: SaveOptions = {}): string {
  validate('saveScene', 'the root', root, checkElement);
  validateOptions('saveScene', options, { onUnsavable: checkFunction });
  let inside: Set<UIElement> | undefined;
  const canReferTo = (target: UIElement): boolean => (inside ??= savedWith(root)).has(target);
  const top = rootOf(root);
  // Deleting an element must not keep the rest from being saved.
  const isDangling = (name: string, target: UIElement): boolean => {
    if (canReferTo(target)) return false;
    const own = rootOf(target);
    return own !== top && (hasFlag(own, Flag.removed) || !DATA_PROPERTIES.includes(name));
  };
  const shared = new SharedList();
  const writer = new SceneWriter({ ...options, canReferTo, isDangling, shared });
  const fields = sortedObject([...(root.getValue(unknownFields)?.file ?? [])]);
  return printFile(fields, shared, `"root": ${printElement(writer.tree(root, 'root'), '  ')}`);
}

/**
 * Several elements as text for `loadElements`: what a clipboard holds. One that is inside another is saved once, and
 * references to elements that are left behind are allowed.
 */
export function saveElements(elements: Iterable<UIElement>, options: SaveOptions = {}): string {
  validateOptions('saveElements', options, { onUnsavable: checkFunction });
  const chosen = new Set(elements);
  for (const element of chosen) validate('saveElements', 'each item', element, checkElement);
  const outermost = [...chosen].filter((element) => ![...element.ancestors()].some((above) => chosen.has(above)));
  const shared = new SharedList();
  const writer = new SceneWriter({ ...options, shared });
  const records = outermost.map((element, i) => writer.tree(element, `elements[${i}]`));
  return printFile({}, shared, `"elements": ${printList(records, '  ')}`);
}

function printFile(fields: JsonObject, { items }: SharedList, content: string): string {
  const head = [['format', FORMAT], ['version', VERSION], ...Object.entries(fields)];
  const lines = head.map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)},\n`);
  const shared = items.map((item) => `\n    ${JSON.stringify(item)}`);
  if (shared.length > 0) lines.push(`  "${SHARED}": [${shared.join(',')}\n  ],\n`);
  const text = `{\n${lines.join('')}  ${content}\n}\n`;
  // No character takes more than three bytes, so most files need not be encoded to be measured.
  checkSize(text.length * 3 > LIMITS.size ? new TextEncoder().encode(text).length : text.length);
  return text;
}

/** One line an element, so that a diff shows which ones changed. */
function printElement(record: JsonObject, indent: string): string {
  if (!record.children) return JSON.stringify(record);
  const { children, ...rest } = record;
  return `${JSON.stringify(rest).slice(0, -1)},"children":${printList(children as JsonObject[], indent)}}`;
}

function printList(records: readonly JsonObject[], indent: string): string {
  const inner = `${indent}  `;
  const lines = records.map((record) => `\n${inner}${printElement(record, inner)}`);
  return `[${lines.join(',')}\n${indent}]`;
}
