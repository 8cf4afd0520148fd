import type { TextRun } from '../../../elements/text/text-options.js';
import type { Scope } from '../scope.js';
import { fontStyleOf, transformCase } from '../text/font-style.js';
import type { SvgNode } from '../xml/svg-node.js';

/** An element that takes whole lines. */
export interface Block {
  readonly scope: Scope;
  readonly children: (Block | Paragraph)[];
}

/** The text between two blocks. */
export interface Paragraph {
  /** That of its block. */
  readonly scope: Scope;
  readonly pieces: Piece[];
}

/** Text in one style, with the colour of the inline element behind it. */
export interface Piece {
  readonly scope: Scope;
  readonly background: string | null;
  run: TextRun;
}

/** Sorts HTML into blocks and paragraphs. An inline block counts as a block if it holds one, or is alone on its line. */
export function blockOf(scope: Scope, decorations = ''): Block {
  const block: Block = { scope, children: [] };
  let paragraph: Paragraph | null = null;

  function endParagraph(): void {
    const pieces = paragraph?.pieces ?? [];
    trimEnd(pieces);
    if (pieces.length > 0) {
      // A break at the end starts no line.
      const last = pieces.at(-1)!;
      last.run = { ...last.run, text: last.run.text.replace(/\n$/, '') };
      block.children.push(paragraph!);
    }
    paragraph = null;
  }

  function add(inline: Scope, text: string, lines: string, background: string | null): void {
    const { pieces } = (paragraph ??= { scope, pieces: [] });
    if (text === '\n') trimEnd(pieces);
    const isAfterSpace = /[ \n]$/.test(pieces.at(-1)?.run.text ?? ' ');
    const shown = isAfterSpace && !isPreserved(inline) ? text.replace(/^ /, '') : text;
    if (!shown || inline.style.fontSize === 0) return;
    const foreground = inline.style.get('visibility') === 'visible' ? inline.style.get('color') : null;
    const run = {
      text: shown,
      ...fontStyleOf(inline),
      foreground,
      ...(lines.includes('underline') && { underline: true }),
      ...(lines.includes('line-through') && { strikethrough: true }),
    };
    pieces.push({ scope: inline, background, run });
  }

  function visit(outer: Scope, lines: string, background: string | null): void {
    for (const node of outer.node.content) {
      if (typeof node === 'string') {
        outer.document.budget.spend('characters', 50 * node.length);
        const collapsed = outer.style.get('white-space') === 'pre-line' ? /[ \t]+/g : /[ \t\n]+/g;
        add(outer, transformCase(outer, isPreserved(outer) ? node : node.replace(collapsed, ' ')), lines, background);
        continue;
      }
      outer.document.budget.spend('elements', 1);
      const inner = { ...outer, node, style: outer.document.styleOf(node, outer.style) };
      const display = inner.style.get('display');
      if (display === 'none') continue;
      const all = `${lines} ${inner.style.get('text-decoration')}`;
      if (node.name === 'br') add(inner, '\n', lines, null);
      else if (display === 'inline' || (display.startsWith('inline') && !isAlone(node) && node.children.length === 0)) {
        if (node.name === 'sub' || node.name === 'sup') {
          outer.document.warn(node, 'approximated', 'it stays on the baseline');
        }
        visit(inner, all, inner.style.has('background-color') ? inner.style.color('background-color') : background);
      } else {
        endParagraph();
        block.children.push(blockOf(inner, all));
      }
    }
  }

  visit(scope, decorations, null);
  endParagraph();
  return block;
}

function isPreserved({ style }: Scope): boolean {
  return /^(pre|pre-wrap|break-spaces)$/.test(style.get('white-space'));
}

function isAlone(node: SvgNode): boolean {
  return node.parent!.content.every((other) => other === node || (typeof other === 'string' && !other.trim()));
}

function trimEnd(pieces: Piece[]): void {
  const last = pieces.at(-1);
  if (!last || isPreserved(last.scope) || !last.run.text.endsWith(' ')) return;
  last.run = { ...last.run, text: last.run.text.slice(0, -1) };
  if (!last.run.text) pieces.pop();
}
