import { Shape, TextBlock, defineProperty, registerElementType } from 'scenewright';
import type { DrawingContext, Props, Size } from 'scenewright';

export const OUTLINES = ['box', 'ellipse', 'diamond', 'cylinder', 'pill', 'note'] as const;
export type Outline = (typeof OUTLINES)[number];

/** The colours on offer. A file's colours do not follow the theme, so each must suit a light page and a dark one. */
export const INKS = {
  Grey: '#868ca0',
  Red: '#ee5d68',
  Orange: '#ee8f3c',
  Green: '#35b57b',
  Teal: '#22b0bb',
  Blue: '#4394f2',
  Violet: '#7f74f2',
  Pink: '#dc68c4',
};

/** The share of each outline's width and height that a label can take without touching it. */
const LABEL_ROOM: Record<Outline, Size> = {
  box: { width: 1, height: 1 },
  ellipse: { width: 0.8, height: 0.7 },
  diamond: { width: 0.62, height: 0.5 },
  cylinder: { width: 1, height: 0.55 },
  pill: { width: 0.92, height: 0.9 },
  note: { width: 0.92, height: 0.9 },
};

/** A little of an ink on some paper. Both are six-digit hex. */
function tint(ink: string, paper: string): string {
  const channel = (color: string, at: number): number => parseInt(color.slice(at, at + 2), 16);
  return `rgb(${[1, 3, 5].map((at) => Math.round(channel(ink, at) * 0.18 + channel(paper, at) * 0.82)).join(' ')})`;
}

const isHex = (value: unknown): value is string => typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);

/** A shape with a label, which it grows to hold. The designer moves it as a whole, and a double click edits the label. */
export class Block extends Shape {
  declare outline: Outline;
  /** The page's colour, which a block with no `fill` of its own tints with its stroke. A style gives it, so it is not saved. */
  declare paper: string;

  static {
    defineProperty(this, 'outline', {
      default: 'box',
      validate: (value) => (OUTLINES.includes(value as Outline) ? undefined : `must be one of ${OUTLINES.join(', ')}`),
      affects: ['measure', 'draw'],
    });
    defineProperty(this, 'paper', {
      default: '#ffffff',
      validate: (value) => (isHex(value) ? undefined : 'must be six-digit hex'),
    });
    registerElementType('diagram.Block', this);
  }

  constructor(props?: Props<Block>) {
    super();
    const retint = () => this.setDerived('fill', isHex(this.stroke) ? tint(this.stroke, this.paper) : this.paper);
    for (const name of ['stroke', 'paper'] as const) this.watch(name, retint);
    this.set(props);
  }

  protected override measureOverride({ width }: Size): Size {
    this.child?.measure({ width: width * LABEL_ROOM[this.outline].width, height: Infinity });
    return { width: 0, height: 0 };
  }

  protected override arrangeOverride(size: Size): Size {
    const room = LABEL_ROOM[this.outline];
    const [width, height] = [size.width * room.width, this.child?.desiredSize.height ?? 0];
    this.child?.arrange({ x: (size.width - width) / 2, y: (size.height - height) / 2, width, height });
    // A derived value is neither saved nor undone, so the block shrinks again with its label.
    this.setDerived('minHeight', Math.ceil(height / room.height) + 6);
    return size;
  }

  protected override draw(ctx: DrawingContext): void {
    const box = this.localBounds;
    const { width: w, height: h } = box;
    const { fill, stroke, strokeWidth, dash } = this;
    const style = { fill, stroke, strokeWidth, dash, lineJoin: 'round' } as const;
    switch (this.outline) {
      case 'box':
        return ctx.box(box, { ...style, cornerRadius: 8 });
      case 'note':
        return ctx.box(box, { ...style, cornerRadius: 2 });
      case 'pill':
        return ctx.box(box, { ...style, cornerRadius: Math.min(w, h) / 2 });
      case 'ellipse':
        return ctx.ellipse(box, style);
      case 'diamond':
        return ctx.path(`M${w / 2} 0 ${w} ${h / 2} ${w / 2} ${h} 0 ${h / 2}Z`, style);
      case 'cylinder': {
        const rim = Math.min(10, h / 4);
        const arcTo = `A${w / 2} ${rim} 0 0 0`;
        ctx.path(`M0 ${rim}V${h - rim}${arcTo} ${w} ${h - rim}V${rim}${arcTo} 0 ${rim}Z`, style);
        return ctx.path(`M0 ${rim}${arcTo} ${w} ${rim}`, { ...style, fill: null });
      }
    }
  }
}

/** Makes a block in one ink. */
export function makeBlock(text: string, ink: string, props: Props<Block>): Block {
  const child = new TextBlock({ text, textAlign: 'center', alignY: 'center', margin: [0, 6, 0, 6] });
  return new Block({ child, stroke: ink, strokeWidth: 1.25, fontWeight: 500, ...props });
}
