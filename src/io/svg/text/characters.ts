import { graphemeEnds } from '../../../elements/text/graphemes.js';
import { passesConditions } from '../conditions.js';
import { parseLength } from '../css/lengths.js';
import { parseNumbers, splitValue } from '../css/values.js';
import type { Scope } from '../scope.js';
import { isSvg } from '../xml/svg-node.js';
import { fontStyleOf, transformCase, typefaceOfRun, type RunStyle } from './font-style.js';

/** A `<text>`, or an element inside one. */
export interface Span {
  readonly scope: Scope;
  readonly parent: Span | null;
  readonly font: RunStyle;
  /** How far its baseline is above that of the `<text>`. */
  readonly rise: number;
  /** The `<textPath>` that it is, or is in. */
  readonly path: Scope | null;
}

/** A character as a reader counts them, with the position that the file gives it. */
export interface Character {
  readonly text: string;
  readonly span: Span;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  rotate?: number;
  /** What `textLength` stretches it by. */
  stretch?: number;
}

/** The characters of a `<text>`, and the range of them that each element holds, innermost first. */
export interface TextContent {
  readonly characters: Character[];
  readonly ranges: { readonly span: Span; readonly start: number; readonly end: number }[];
}

/** Reads a `<text>`, collapsing its white space. */
export function readCharacters(text: Scope): TextContent {
  const { document } = text;
  const content: TextContent = { characters: [], ranges: [] };
  const { characters } = content;
  let endsInSpace = true;

  function addText(written: string, span: Span): void {
    const isPreserved = /^(pre|pre-wrap|break-spaces)$/.test(span.scope.style.get('white-space'));
    let shown = transformCase(span.scope, written.replace(isPreserved ? /[\n\r\t]/g : /[ \n\r\t]+/g, ' '));
    if (!isPreserved && endsInSpace && shown.startsWith(' ')) shown = shown.slice(1);
    if (!shown) return;
    document.budget.spend('characters', 50 * shown.length);
    endsInSpace = !isPreserved && shown.endsWith(' ');
    let start = 0;
    for (const end of graphemeEnds(shown, 0, shown.length)) {
      characters.push({ text: shown.slice(start, (start = end)), span });
    }
  }

  function visit(scope: Scope, parent: Span | null): void {
    const font = fontStyleOf(scope);
    const path = scope.node.name === 'textPath' ? scope : (parent?.path ?? null);
    const span = { scope, parent, font, path, rise: (parent?.rise ?? 0) + riseOf(scope, parent?.font ?? font) };
    const start = characters.length;
    for (const node of scope.node.content) {
      if (typeof node === 'string') addText(node, span);
      else if (isSvg(node, 'tspan', 'a') || (isSvg(node, 'textPath') && (!parent || scope.node.name === 'a'))) {
        const style = document.styleOf(node, scope.style);
        if (style.get('display') === 'none' || !passesConditions(node, document.language)) continue;
        for (const name of ['filter', 'clip-path', 'mask']) {
          if (style.get(name) !== 'none') document.warn(node, 'approximated', `its ${name} is not applied`);
        }
        visit({ ...scope, node, style }, span);
      } else if (node.namespace === 'svg' && !/^(title|desc|metadata|animate\w*|set)$/.test(node.name)) {
        document.warn(node, 'omitted', 'browsers do not draw such an element here');
      }
    }
    content.ranges.push({ span, start, end: characters.length });
  }

  visit(text, null);
  if (endsInSpace) characters.pop();
  for (const { span, start, end } of content.ranges) {
    if (isSvg(span.scope.node, 'text', 'tspan')) assignPositions(span.scope, characters.slice(start, end));
  }
  return content;
}

function riseOf({ style }: Scope, outer: RunStyle): number {
  const shift = style.get('baseline-shift');
  if (shift !== 'sub' && shift !== 'super') return parseLength(shift, style.fontSize, style) ?? 0;
  const { ascent, descent } = typefaceOfRun(outer);
  return ((ascent + descent) / 2) * (shift === 'sub' ? -1 : 1);
}

/** Hands out an element's lists of positions, which count code points, to the characters that have none yet. */
function assignPositions({ node, style, viewport }: Scope, characters: readonly Character[]): void {
  for (const name of ['x', 'y', 'dx', 'dy', 'rotate'] as const) {
    const written = node.attributes[name];
    if (!written) continue;
    const whole = name.endsWith('x') ? viewport.width : viewport.height;
    const values =
      name === 'rotate'
        ? parseNumbers(written)
        : splitValue(written, ', \t\n').map((part) => parseLength(part, whole, style));
    let index = 0;
    for (const character of characters) {
      if (index >= values.length && name !== 'rotate') break;
      character[name] ??= values[Math.min(index, values.length - 1)];
      index += [...character.text].length;
    }
  }
}
