import { Canvas, Ellipse, Path, Rectangle, linearGradient } from 'scenewright';

export const SIZE = { width: 300, height: 210 };

/** Fills a ridge, which crosses the picture, down to the bottom. */
const hill = (ridge: string, top: string, bottom: string): Path =>
  new Path({ data: `${ridge}V230H-20Z`, fill: linearGradient({ stops: [top, bottom], to: { x: 0, y: 1 } }) });

const pine = (x: number, y: number, size: number): Path =>
  new Path({ x, y, scaleX: size, scaleY: size, data: 'M10 0 16 13H13L20 27H12V36H8V27H0L7 13H4Z', fill: '#10193a' });

/** A sunset. It is a little larger than its card, so that a blur does not fade its edges. */
export function landscape(): Canvas {
  const sky = linearGradient({ stops: ['#3b2f8f', '#d4509a', '#ff9a5a', '#ffe08a'], to: { x: 0, y: 1 } });
  return new Canvas({
    children: [
      new Rectangle({ x: -20, y: -20, width: 340, height: 180, fill: sky }),
      new Ellipse({ x: 160, y: 56, width: 66, height: 66, fill: '#fff3c4' }),
      hill('M-20 128 30 92 58 108 104 66 150 116 176 104 214 130 262 88 320 126', '#a2479b', '#ff9a7a'),
      hill('M-20 140C40 118 80 150 140 142S240 116 320 146', '#563596', '#b1559c'),
      hill('M-20 172C50 150 110 166 170 178S270 164 320 168', '#1d2560', '#10193a'),
      ...[pine(26, 128, 1.3), pine(52, 132, 1), pine(72, 137, 0.8), pine(240, 142, 0.9), pine(264, 134, 1.2)],
    ],
  });
}
