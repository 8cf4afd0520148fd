import { Shape, TextBlock, defineProperty, registerElementType } from 'scenewright';
import type { DrawingContext, Props } from 'scenewright';

export const OUTLINES = ['box', 'ellipse', 'diamond', 'cylinder', 'pill'] as const;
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

/** A fill to go with an ink. It is translucent, so that the theme's text can be read on it. */
export const tint = (ink: string): string => `${ink}2e`;

/** A shape with a label. The designer moves it as a whole, and a double click edits the label. */
export class Block extends Shape {
  declare outline: Outline;

  static {
    defineProperty(this, 'outline', {
      default: 'box',
      validate: (value) => (OUTLINES.includes(value as Outline) ? undefined : `must be one of ${OUTLINES.join(', ')}`),
      affects: 'draw',
    });
    registerElementType('diagram.Block', this);
  }

  constructor(props?: Props<Block>) {
    super();
    this.set<Block>(props);
  }

  protected override draw(ctx: DrawingContext): void {
    const box = this.localBounds;
    const { width: w, height: h } = box;
    const { fill, stroke, strokeWidth, dash } = this;
    const style = { fill, stroke, strokeWidth, dash, lineJoin: 'round' } as const;
    switch (this.outline) {
      case 'box':
        return ctx.box(box, { ...style, cornerRadius: 8 });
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
  return new Block({ child, fill: tint(ink), stroke: ink, strokeWidth: 1.5, fontWeight: 500, ...props });
}
