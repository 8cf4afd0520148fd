import {
  Border,
  Canvas,
  Path,
  Picture,
  Polyline,
  StackPanel,
  TextBlock,
  whileLoaded,
  type UIElement,
} from 'scenewright';
import type { Palette } from '../gallery/demo.js';

const SIZE = { width: 1600, height: 900 };

const many = <Item>(length: number, make: (index: number) => Item): Item[] => Array.from({ length }, (_, n) => make(n));

/** 2,000 pen strokes of 60 points, which follow a slowly turning current. */
export function ink({ colors }: Palette): Canvas {
  const children = many(2000, (index) => {
    let x = ((index * 0.7549) % 1) * SIZE.width;
    let y = ((index * 0.5698) % 1) * SIZE.height;
    const stroke = colors[Math.floor((x + y) / 320) % colors.length];
    const points = many(60, (step) => {
      const heading = 2 * Math.sin(x / 170) + 2 * Math.cos(y / 130) + 0.4 * Math.sin(index + step / 4);
      x += 1.5 * Math.cos(heading);
      y += 1.5 * Math.sin(heading);
      return { x, y };
    });
    return new Polyline({ points, stroke, strokeWidth: 2, lineCap: 'round', lineJoin: 'round' });
  });
  return new Canvas({ children });
}

/** 3,000 of the Material Design Icons, by Pictogrammers. */
export async function icons({ colors }: Palette): Promise<Canvas> {
  const outlines = Object.values(await import('@mdi/js')).filter((data) => typeof data === 'string');
  const children = many(3000, (index) => {
    const [column, row] = [index % 75, Math.floor(index / 75)];
    const fill = colors[Math.floor((column + row) / 8) % colors.length];
    return new Path({ x: column * 30, y: row * 30, data: outlines[2 * index], fill });
  });
  return new Canvas({ children });
}

/** 1,000 cards, each with a shadow and four lines of text. */
export function cards({ surface, muted, colors }: Palette): Canvas {
  const children = many(1000, (index) => {
    const details = [`Room ${100 + ((index * 37) % 400)}`, `Due in ${2 + (index % 89)} days`, `${index % 101}% done`];
    const lines: UIElement[] = [
      new TextBlock({ text: `Task ${index + 1}`, fontWeight: 600, foreground: colors[index % colors.length] }),
      ...details.map((text) => new TextBlock({ text, foreground: muted })),
    ];
    const card = new Border({ x: (index % 32) * 136, y: Math.floor(index / 32) * 96, width: 120, padding: 8 });
    card.set({ background: surface, cornerRadius: 8, shadow: { blur: 8, offsetY: 2 } });
    return card.set({ child: new StackPanel({ children: lines }) });
  });
  return new Canvas({ fontSize: 12, children });
}

/** 10,000 cells of one sheet, each turning as it circles the middle. */
export function sprites({ colors }: Palette): Canvas {
  const sheet = new OffscreenCanvas(32 * colors.length, 32);
  const context = sheet.getContext('2d')!;
  for (const color of colors) {
    context.fillStyle = color;
    context.fill(new Path2D('M30 16 3 29 10 16 3 3Z'));
    context.translate(32, 0);
  }
  const children = many(10_000, (index) => {
    const sourceRect = { x: 32 * Math.floor((index * colors.length) / 10_000), y: 0, width: 32, height: 32 };
    return new Picture({ source: sheet, sourceRect, width: 12, height: 12 });
  });

  function place(time: number): void {
    children.forEach((sprite, index) => {
      const radius = 40 + 4.2 * Math.sqrt(index);
      const angle = index * 2.39996 + time / (20 * radius);
      sprite.x = SIZE.width / 2 + 1.7 * radius * Math.cos(angle);
      sprite.y = SIZE.height / 2 + radius * Math.sin(angle);
      sprite.rotation = (Math.atan2(Math.cos(angle), -1.7 * Math.sin(angle)) * 180) / Math.PI;
    });
  }
  place(0);
  const canvas = new Canvas({ children });
  canvas.attach(
    whileLoaded(() => (canvas.surface!.prefersReducedMotion ? undefined : canvas.surface!.everyFrame(place))),
  );
  return canvas;
}
