import type { Role } from '../../../input/accessibility/aria.js';
import { InputElement } from '../../../input/input-element.js';
import { childrenAndParts } from '../../../scene/internals.js';

/** The properties by which an element, such as a `TextBlock`, shows text. */
interface TextSource {
  readonly text?: unknown;
  readonly runs?: unknown;
}

/** Roles whose words are read as content. Their label is written as text, since that is what gets spoken. */
const READ_AS_TEXT: readonly (Role | null)[] = [
  'text',
  'paragraph',
  'heading',
  'alert',
  'status',
  'log',
  'timer',
  'tooltip',
  'listitem',
  'blockquote',
  'caption',
  'code',
  'definition',
  'term',
  'time',
];

/** Roles that go by the text inside them when they have no label. */
const NAMED_BY_TEXT = /^(button|checkbox|link|option|radio|switch|tab|treeitem|menuitem.*|.*cell|.*header)$/;

/** The DOM attributes that say what an element is. `idOf` names the nodes of the elements that it refers to. */
export function attributesOf(element: InputElement, idOf: (other: InputElement) => string): Map<string, string> {
  const { role, label } = element;
  const attributes = new Map<string, string>();
  if (role !== null && role !== 'text') attributes.set('role', role);
  if (label !== '' && !READ_AS_TEXT.includes(role)) attributes.set('aria-label', label);
  if (role === 'heading') attributes.set('aria-level', '2');
  if (!element.isEnabled) attributes.set('aria-disabled', 'true');
  for (const [name, state] of Object.entries(element.aria) as [string, InputElement | string | number | boolean][]) {
    const value = state instanceof InputElement ? idOf(state) : String(state ?? '');
    if (name !== 'value' && value !== '') attributes.set(`aria-${name.toLowerCase()}`, value);
  }
  return attributes;
}

/** The text that an element's node holds. */
export function textOf(element: InputElement): string {
  const { role, label, aria } = element;
  if (aria.value !== undefined) return aria.value;
  if (READ_AS_TEXT.includes(role)) return label || wordsIn(element);
  return label === '' && NAMED_BY_TEXT.test(role ?? '') ? wordsIn(element) : '';
}

/** The `text` of an element and of those inside it that have no role of their own. */
function wordsIn(owner: InputElement): string {
  const words: string[] = [];
  const gather = (element: InputElement): void => {
    words.push(ownText(element));
    for (const child of childrenAndParts(element)) {
      if (child.role === null && child.visibility === 'visible' && !child.aria.hidden) gather(child);
    }
  };
  gather(owner);
  return words.filter(Boolean).join(' ');
}

/** It is duck-typed, so that the mirror needs no `TextBlock` and users' own text elements count too. */
function ownText(element: InputElement): string {
  const { text, runs } = element as TextSource;
  if (Array.isArray(runs)) {
    return runs.map((run: string | { text: string }) => (typeof run === 'string' ? run : run.text)).join('');
  }
  return typeof text === 'string' ? text : '';
}
