import type { Size } from '../../../../scene/geometry/primitives.js';
import type { ComputedStyle } from '../css/computed-style.js';
import { SIDES } from '../css/properties.js';
import type { Part } from '../part.js';
import type { Block, Paragraph } from './box-tree.js';
import { alignmentOf, heightOf, linesOf, partsOfBox, partsOfParagraph } from './paragraphs.js';

/** A block or a paragraph that has been measured. Its size is that of its border box. */
export interface Box extends Size {
  /** Top, right, bottom and left. */
  readonly margin: readonly number[];
  /** Makes its elements, with its top left corner at a point. */
  place(x: number, y: number): Part[];
}

/** A child's box, and its place in its parent's content box. */
interface Slot {
  readonly box: Box;
  readonly x: number;
  readonly y: number;
}

const NO_MARGIN = [0, 0, 0, 0];

/** Lays out a block in the room that its parent has. It knows normal flow, and a flex container's single row. */
export function layOutBlock(block: Block, room: number, roomDown?: number, shrinks = false): Box {
  const { style } = block.scope;
  const { margin, inset, border } = edgesOf(style, room);
  const [insetX, insetY] = [inset[1] + inset[3], inset[0] + inset[2]];
  const width = contentWidthOf(block, room, shrinks);
  const isBorderBox = style.get('box-sizing') === 'border-box';
  const inner = (name: string): number | undefined => {
    const length = style.length(name, roomDown ?? NaN);
    return length === undefined ? undefined : Math.max(0, length - (isBorderBox ? insetY : 0));
  };

  const isFlex = style.get('display').endsWith('flex');
  const { slots, height: natural } = isFlex
    ? layOutRow(block, width, inner('height'))
    : layOutColumn(block, width, inner('height'), margin, inset);
  const height = Math.min(inner('height') ?? natural, inner('max-height') ?? Infinity);
  const size = { width: width + insetX, height: height + insetY };
  const frame = border > 0 ? { color: style.color('border-color'), width: border } : undefined;
  return {
    ...size,
    margin,
    place: (x, y) => [
      ...partsOfBox(
        { x, y, ...size },
        style.color('background-color'),
        frame,
        style.length('border-radius', size.height),
      ),
      ...slots.flatMap((slot) => slot.box.place(x + inset[3] + slot.x, y + inset[0] + slot.y)),
    ],
  };
}

function edgesOf(style: ComputedStyle, room: number): { margin: number[]; inset: number[]; border: number } {
  const border = /^(none|hidden)$/.test(style.get('border-style')) ? 0 : (style.length('border-width', 0) ?? 0);
  const sides = (name: string): number[] => SIDES.map((side) => style.length(`${name}-${side}`, room) ?? 0);
  return { margin: sides('margin'), inset: sides('padding').map((padding) => padding + border), border };
}

function contentWidthOf(block: Block, room: number, shrinks: boolean): number {
  const { style } = block.scope;
  const { margin, inset } = edgesOf(style, room);
  const insetX = inset[1] + inset[3];
  const length = (name: string): number | undefined => {
    const found = style.length(name, room);
    return found === undefined ? undefined : found - (style.get('box-sizing') === 'border-box' ? insetX : 0);
  };
  const available = room - margin[1] - margin[3] - insetX;
  const most = length('max-width') ?? Infinity;
  const fits = shrinks || room === Infinity || /^(inline-|table)/.test(style.get('display'));
  // Shrinking to fit: as wide as its content wants, within the room, but never less than its content needs.
  const natural = (): number => Math.max(Math.min(widestOf(block, Infinity), available), widestOf(block, 0));
  return Math.max(Math.min(length('width') ?? (fits ? natural() : available), most), length('min-width') ?? 0, 0);
}

const widths = new WeakMap<Block, Map<number, number>>();

/** The width of a block's content with no line broken (`Infinity`), or with every line broken that can be (0). */
function widestOf(block: Block, room: number): number {
  const known = widths.get(block) ?? new Map<number, number>();
  if (!known.has(room)) {
    const each = block.children.map((child) => {
      if ('pieces' in child) return linesOf(child, room).width;
      const { margin, inset } = edgesOf(child.scope.style, 0);
      const isRelative = child.scope.style.get('width').endsWith('%');
      return (
        (isRelative ? widestOf(child, room) : contentWidthOf(child, room, true)) +
        margin[1] +
        margin[3] +
        inset[1] +
        inset[3]
      );
    });
    widths.set(
      block,
      known.set(
        room,
        each.reduce((widest, width) => Math.max(widest, width), 0),
      ),
    );
  }
  return known.get(room)!;
}

function layOutParagraph(paragraph: Paragraph, room: number, shrinks: boolean): Box {
  const layout = linesOf(paragraph, room);
  const size = { width: shrinks ? layout.width : room, height: heightOf(paragraph, layout) };
  return { ...size, margin: NO_MARGIN, place: (x, y) => partsOfParagraph(paragraph, layout, { x, y, ...size }) };
}

/** Stacks children, collapsing their margins. One that passes out through the block is added to `margin`. */
function layOutColumn(
  block: Block,
  width: number,
  height: number | undefined,
  margin: number[],
  inset: readonly number[],
): { slots: Slot[]; height: number } {
  const { style, node } = block.scope;
  const isOpen =
    /^(block|list-item)$/.test(style.get('display')) &&
    /^(|visible)$/.test(style.get('overflow')) &&
    !isFlexItem(style);
  const slots: Slot[] = [];
  let [y, gap] = [0, 0];
  for (const child of block.children) {
    const box = 'pieces' in child ? layOutParagraph(child, width, false) : layOutBlock(child, width, height);
    gap = Math.max(gap, box.margin[0]) + Math.min(0, box.margin[0]);
    if (box.height === 0 && 'children' in child && child.children.length === 0) {
      gap = Math.max(gap, box.margin[2]);
      continue;
    }
    if (slots.length === 0 && isOpen && inset[0] === 0 && gap > 0) [margin[0], gap] = [Math.max(margin[0], gap), 0];
    const isInline = 'children' in child && child.scope.style.get('display').startsWith('inline');
    const spare = isInline ? Math.max(0, width - box.width - box.margin[1] - box.margin[3]) : 0;
    slots.push({ box, x: box.margin[3] + spare * alignmentOf(block.scope), y: y + gap });
    [y, gap] = [y + gap + box.height, box.margin[2]];
  }
  if (isOpen && inset[2] === 0 && height === undefined) [margin[2], gap] = [Math.max(margin[2], gap), 0];
  const first = block.children[0];
  if (style.get('display') === 'list-item' && style.get('list-style-type') !== 'none' && first && 'pieces' in first) {
    const text = style.get('list-style-type') === 'decimal' ? `${node.index + 1}.` : '•';
    const bullet = layOutParagraph(
      { ...first, pieces: [{ ...first.pieces[0], run: { ...first.pieces[0].run, text } }] },
      Infinity,
      true,
    );
    slots.push({ box: bullet, x: -bullet.width - style.fontSize * (text === '•' ? 0.7 : 0.28), y: 0 });
  }
  return { slots, height: y + gap };
}

function isFlexItem(style: ComputedStyle): boolean {
  return style.parent!.get('display').endsWith('flex');
}

function layOutRow(block: Block, width: number, height: number | undefined): { slots: Slot[]; height: number } {
  const share = (name: string): number => {
    const value = block.scope.style.get(name);
    return value.endsWith('center') ? 0.5 : /(end|right)$/.test(value) ? 1 : 0;
  };
  const boxes = block.children.map((child) =>
    'pieces' in child ? layOutParagraph(child, width, true) : layOutBlock(child, width, height, true),
  );
  const across = (box: Box): number => box.width + box.margin[1] + box.margin[3];
  const down = (box: Box): number => box.height + box.margin[0] + box.margin[2];
  const tallest = boxes.reduce((most, box) => Math.max(most, down(box)), 0);
  let x = (width - boxes.reduce((sum, box) => sum + across(box), 0)) * share('justify-content');
  const slots = boxes.map((box) => {
    const slot = {
      box,
      x: x + box.margin[3],
      y: ((height ?? tallest) - down(box)) * share('align-items') + box.margin[0],
    };
    x += across(box);
    return slot;
  });
  return { slots, height: tallest };
}
