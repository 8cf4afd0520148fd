import { matrix, rotation, translation, type Matrix } from '../../../../scene/geometry/matrix.js';
import type { TextBaseline } from '../../../elements/text/point-text.js';
import { TextLayout } from '../../../elements/text/text-layout.js';
import type { TextRun } from '../../../elements/text/text-options.js';
import { parseLength } from '../css/lengths.js';
import type { Scope } from '../scope.js';
import { compose } from '../transforms.js';
import type { Character, Span, TextContent } from './characters.js';
import { textPathOf, type TextPath } from './text-path.js';

/** Characters that follow one another with no gap or turn, and so can be one element. */
export interface Segment {
  readonly characters: readonly Character[];
  readonly width: number;
  /** The share of its width that lies before its origin. */
  readonly share: number;
  readonly baseline: TextBaseline;
  /** From its own coordinates, where the origin is on the baseline, to user space. */
  readonly transform: Matrix;
}

/** A segment on its way: `along` its line, and `across` it. */
interface Placed {
  readonly characters: Character[];
  width: number;
  along: number;
  across: number;
}

const UPRIGHT =
  /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}\p{Emoji_Presentation}\u3000-\u3007\uff01-\uff60]/u;

const BASELINES: ReadonlyMap<string, TextBaseline> = new Map([
  ['central', 'central'],
  ['middle', 'middle'],
  ['hanging', 'hanging'],
  ['mathematical', 'mathematical'],
  ['before-edge', 'text-top'],
  ['text-before-edge', 'text-top'],
  ['text-top', 'text-top'],
  ['after-edge', 'text-bottom'],
  ['text-after-edge', 'text-bottom'],
  ['text-bottom', 'text-bottom'],
  ['ideographic', 'text-bottom'],
]);

/** The runs of some characters, by span. */
export function spansOf(characters: readonly Character[]): { span: Span; text: string }[] {
  const runs: { span: Span; text: string }[] = [];
  for (const { span, text } of characters) {
    if (runs.at(-1)?.span === span) runs.at(-1)!.text += text;
    else runs.push({ span, text });
  }
  return runs;
}

/** Lays out a `<text>` by SVG's rules. A chunk that is one segment is anchored without being measured. */
export function layOutText(scope: Scope, content: TextContent): Segment[] {
  const isVertical = /^(tb|vertical)/.test(scope.style.get('writing-mode'));
  applyTextLengths(scope, content, isVertical);
  const segments: Segment[] = [];
  const paths = new Map<Scope, TextPath | null>();
  let [along, across] = [0, 0];
  let lastPath: Scope | null = null;
  for (const chunk of chunksOf(content.characters, isVertical)) {
    const [first] = chunk[0].characters;
    const {
      path: pathScope,
      scope: { style },
    } = first.span;
    if (pathScope && !paths.has(pathScope)) paths.set(pathScope, textPathOf(pathScope));
    const path = pathScope && paths.get(pathScope);
    if (pathScope && !path) continue;
    if (pathScope !== lastPath) {
      const end = lastPath && paths.get(lastPath)?.end;
      [along, across] = path || !end ? [0, 0] : isVertical ? [end.y, end.x] : [end.x, end.y];
    }
    lastPath = pathScope;
    along = (isVertical ? first.y : first.x) ?? along;
    if (!path) across = (isVertical ? first.x : first.y) ?? across;

    const isRightToLeft = style.get('direction') === 'rtl';
    for (const placed of chunk) {
      const { dx = 0, dy = 0, stretch = 1 } = placed.characters[0];
      placed.along = along += isVertical ? dy : dx;
      placed.across = across += isVertical ? dx : dy;
      along += placed.width * stretch;
    }
    const start = chunk[0].along;
    const anchor = { start: 0, middle: 0.5, end: 1 }[style.get('text-anchor')]!;
    const share = isRightToLeft ? 1 - anchor : anchor;
    for (const placed of chunk) {
      const { span, rotate = 0, stretch = 1, text } = placed.characters[0];
      const isAnchored = chunk.length === 1 && !path && !rotate && !(isVertical && UPRIGHT.test(text));
      const length = placed.width * stretch;
      const inOrder = isRightToLeft ? start + along - placed.along - length : placed.along;
      const position = isAnchored ? start : inOrder - share * (along - start);
      const own = compose(rotation(rotate), matrix(stretch));
      let [baseline, transform] = [baselineOf(span), compose(translation(position, placed.across - span.rise), own)];
      if (path) {
        const point = path.measure.at(path.start + position + length / 2);
        if (!point) continue;
        const offset = translation(-length / 2, placed.across - span.rise);
        transform = compose(translation(point.x, point.y), rotation(point.degrees + rotate), offset, matrix(stretch));
      } else if (isVertical) {
        const turn = UPRIGHT.test(text) ? translation(-length / 2, length / 2) : rotation(90);
        transform = compose(translation(placed.across + span.rise, position), turn, own);
        if (baseline === 'alphabetic') baseline = 'central';
      }
      segments.push({
        characters: placed.characters,
        width: placed.width,
        share: isAnchored ? share : 0,
        baseline,
        transform,
      });
    }
    along -= share * (along - start);
  }
  return segments;
}

function baselineOf({ scope: { style } }: Span): TextBaseline {
  const own = style.get('alignment-baseline');
  return BASELINES.get(own === 'auto' || own === 'baseline' ? style.get('dominant-baseline') : own) ?? 'alphabetic';
}

/** Cuts characters into chunks, each of which is anchored alone, and those into measured segments. */
function chunksOf(characters: readonly Character[], isVertical: boolean): Placed[][] {
  const chunks: Placed[][] = [];
  const isAlone = ({ rotate, span, text }: Character): boolean =>
    Boolean(rotate || span.path || (isVertical && UPRIGHT.test(text)));
  for (const [index, character] of characters.entries()) {
    const { x, y, dx, dy, span, stretch } = character;
    const previous = characters[index - 1];
    const startsChunk = !previous || x !== undefined || y !== undefined || span.path !== previous.span.path;
    if (startsChunk) chunks.push([]);
    const chunk = chunks.at(-1)!;
    const isApart = startsChunk || dx || dy || isAlone(character) || isAlone(previous) || stretch !== previous.stretch;
    const isShifted =
      !isApart &&
      span !== previous.span &&
      (span.rise !== previous.span.rise || baselineOf(span) !== baselineOf(previous.span));
    if (isApart || isShifted) chunk.push({ characters: [character], width: 0, along: 0, across: 0 });
    else chunk.at(-1)!.characters.push(character);
  }
  for (const chunk of chunks) {
    for (const [at, placed] of chunk.entries()) {
      placed.width = advanceOf(placed.characters, chunk[at + 1]?.characters[0]);
    }
  }
  return chunks;
}

/** How far some characters advance before another, with which the last may be kerned. */
function advanceOf(characters: readonly Character[], next: Character | undefined): number {
  const isKerned =
    next?.span === characters.at(-1)!.span && !/^f[fil]$|\p{sc=Arabic}/u.test(characters.at(-1)!.text + next.text);
  return isKerned ? widthOf([...characters, next]) - widthOf([next]) : widthOf(characters);
}

/** How far some characters advance, spaces at the end included. */
export function widthOf(characters: readonly Character[]): number {
  const shown = spansOf(characters).filter(({ span }) => span.scope.style.fontSize > 0);
  // Browsers measure a tiny font coarsely.
  const zoom = shown.every(({ span }) => span.font.fontSize! < 4) ? 100 : 1;
  const runs = shown.map(({ span: { font }, text }): TextRun => {
    const lengths = Object.entries(font).filter(([name]) => name === 'fontSize' || name.endsWith('Spacing'));
    return { ...font, ...Object.fromEntries(lengths.map(([name, length]) => [name, Number(length) * zoom])), text };
  });
  // A line leaves its last spaces out of its width, unless something follows them.
  if (runs.at(-1)?.text.endsWith(' ')) runs.push({ text: '\u200b', fontSize: 1e-6 });
  return new TextLayout(runs, { wrap: false }).width / zoom;
}

/** Turns each `textLength` into gaps between characters, or a stretch of them. */
function applyTextLengths(text: Scope, { characters, ranges }: TextContent, isVertical: boolean): void {
  const gap = isVertical ? 'dy' : 'dx';
  for (const { span, start, end } of ranges) {
    const { node, style } = span.scope;
    const wanted = parseLength(node.attributes.textLength, text.viewport.width, style);
    if (wanted === undefined || wanted <= 0) continue;
    const inside = characters.slice(start, end);
    const gaps = inside.slice(1).reduce((sum, character) => sum + (character[gap] ?? 0), 0);
    // Text that already has its length stays as it is, with its ligatures.
    if (Math.abs(wanted - widthOf(inside) - gaps) < 0.002 * wanted) continue;
    if (node.attributes.lengthAdjust === 'spacingAndGlyphs') {
      const stretch = wanted / (widthOf(inside) + gaps);
      if (stretch > 0 && stretch < Infinity) for (const character of inside) character.stretch = stretch;
    } else if (inside.length > 1) {
      const natural = widthOf(inside) + gaps;
      // PlantUML gives every label the length that it already has, and such a label should stay one element.
      if (Math.abs(wanted - natural) < 0.25 * natural && !span.path && gaps === 0) {
        const letterSpacing = (wanted - natural) / (inside.length - 1);
        for (const { font } of new Set(inside.map((character) => character.span))) {
          font.letterSpacing = (font.letterSpacing ?? 0) + letterSpacing;
        }
        continue;
      }
      const apart = inside.reduce((sum, character, at) => sum + advanceOf([character], inside[at + 1]), gaps);
      for (const character of inside.slice(1)) {
        character[gap] = (character[gap] ?? 0) + (wanted - apart) / (inside.length - 1);
      }
    }
  }
}
