import { Bitmap, whileLoaded, type DrawingContext, type Rect, type UIElement } from 'scenewright';

/** The side of a cell in the level, and of a sprite in the sheet. */
export const CELL = 32;
const SIDE = 16;

type Block = (color: string, x: number, y: number, width?: number, height?: number) => void;

function soil(block: Block): void {
  block('#a8693f', 0, 0, 16, 16);
  for (let i = 0; i < 7; i++) block(i % 2 ? '#8f5533' : '#bd7f50', (i * 9 + 2) % 14, (i * 7 + 1) % 15, 2);
}

function deep(block: Block, top = 0): void {
  block('#3a9be8', 0, top, 16, 16 - top);
  block('#62b5f3', 2, 9, 4);
  block('#62b5f3', 10, 13, 3);
}

/** Overlapping bars, each `[x, y, width, height]`, make a rounded blob. */
function blob(block: Block, color: string, ...bars: number[][]): void {
  for (const [x, y, width, height] of bars) block(color, x, y, width, height);
}

const PAINTERS = {
  soil,
  deep,
  grass(block) {
    soil(block);
    for (let x = 0; x < 16; x += 2) block('#3c9a4b', x, 0, 2, 5 + ((x * 5) % 3));
    block('#5cc558', 0, 0, 16, 4);
    block('#9be36f', 0, 0, 16);
  },
  stone(block) {
    block('#5d6580', 0, 0, 16, 16);
    blob(block, '#8b94ad', [0, 0, 15, 7], [0, 8, 7, 7], [8, 8, 8, 7]);
    blob(block, '#aeb6cb', [0, 0, 15, 1], [0, 8, 7, 1], [8, 8, 8, 1]);
  },
  brick(block) {
    block('#8f3f36', 0, 0, 16, 16);
    for (let y = 0; y < 16; y += 8) {
      blob(block, '#d9694f', [0, y, 7, 3], [8, y, 7, 3], [0, y + 4, 3, 3], [4, y + 4, 7, 3], [12, y + 4, 4, 3]);
    }
  },
  crate(block) {
    block('#8a5a2b', 0, 0, 16, 16);
    block('#e5b065', 1, 1, 14, 14);
    block('#b97f3d', 3, 3, 10, 10);
    for (let i = 3; i < 12; i++) blob(block, '#e5b065', [i, i, 2, 2], [14 - i, i, 2, 2]);
  },
  plank(block) {
    blob(block, '#8a5a2b', [0, 0, 16, 5], [6, 5, 4, 2]);
    block('#dba55c', 0, 0, 15, 4);
    block('#f3cd8c', 0, 0, 15);
  },
  water(block) {
    deep(block, 4);
    blob(block, '#d9f1ff', [0, 4, 16, 1], [1, 3, 4, 1], [9, 3, 4, 1]);
  },
  spikes(block) {
    for (const x of [4, 12]) {
      for (let i = 1; i <= 4; i++) {
        block('#e4e9f5', x - i, 6 + i * 2, i, 2);
        block('#7c86a3', x, 6 + i * 2, i, 2);
      }
    }
  },
  bush(block) {
    blob(block, '#2f8f52', [0, 11, 16, 5], [2, 8, 13, 4], [4, 6, 7, 3]);
    blob(block, '#4db863', [5, 7, 4, 2], [3, 9, 4, 2], [10, 10, 3, 2]);
  },
  flower(block) {
    blob(block, '#2f8f52', [4, 11, 1, 5], [11, 12, 1, 4], [5, 13, 2, 1]);
    blob(block, '#ff6b8b', [3, 7, 3, 5], [2, 8, 5, 3]);
    blob(block, '#ffe066', [4, 9, 1, 1], [10, 10, 3, 3]);
  },
  cloud(block) {
    blob(block, '#ffffff', [0, 8, 16, 4], [2, 6, 12, 3], [4, 4, 6, 3]);
    block('#dcefff', 1, 12, 14);
  },
  start(block) {
    blob(block, '#5b4be0', [4, 2, 8, 12], [3, 3, 10, 10], [7, 0, 2, 2]);
    block('#ffffff', 6, 4, 7, 4);
    blob(block, '#232046', [8, 5, 1, 2], [11, 5, 1, 2], [4, 14, 3, 2], [9, 14, 3, 2]);
    blob(block, '#ff6b6b', [3, 9, 10, 2], [1, 10, 3, 2]);
  },
  coin(block) {
    blob(block, '#d98a12', [5, 3, 6, 10], [4, 4, 8, 8], [3, 5, 10, 6]);
    blob(block, '#ffd43b', [5, 4, 6, 8], [4, 5, 8, 6]);
    block('#fff6c9', 7, 5, 2, 6);
  },
  slime(block) {
    blob(block, '#d6409f', [1, 11, 14, 5], [2, 8, 12, 4], [4, 6, 8, 3]);
    blob(block, '#ffffff', [4, 9, 3, 3], [9, 9, 3, 3]);
    blob(block, '#232046', [5, 10, 2, 2], [10, 10, 2, 2]);
  },
  spring(block) {
    blob(block, '#5d6580', [2, 14, 12, 2], [4, 12, 7, 1], [5, 10, 7, 1]);
    blob(block, '#c5ccdd', [5, 13, 7, 1], [4, 11, 7, 1]);
    block('#f0483e', 1, 7, 14, 3);
  },
  flag(block) {
    blob(block, '#454b63', [3, 0, 2, 16], [1, 14, 6, 2]);
    for (let i = 0; i < 4; i++) block('#f0483e', 5, 1 + i, 3 + i * 2, 8 - i * 2);
  },
} satisfies Record<string, (block: Block) => void>;

export type Sprite = keyof typeof PAINTERS;

const NAMES = Object.keys(PAINTERS) as Sprite[];
let sheet: HTMLCanvasElement | undefined;

/** All the sprites in a row, painted when first asked for. */
export function spriteSheet(): HTMLCanvasElement {
  if (sheet) return sheet;
  sheet = Object.assign(document.createElement('canvas'), { width: NAMES.length * SIDE, height: SIDE });
  const context = sheet.getContext('2d')!;
  NAMES.forEach((name, index) =>
    PAINTERS[name]((color, x, y, width = 1, height = 1) => {
      context.fillStyle = color;
      context.fillRect(index * SIDE + x, y, width, height);
    }),
  );
  return sheet;
}

/** Where a sprite is in the sheet. */
export function frameOf(sprite: Sprite): Rect {
  return { x: NAMES.indexOf(sprite) * SIDE, y: 0, width: SIDE, height: SIDE };
}

/** Keeps the sheet loaded while an element that draws sprites is on a surface. */
export function holdSheet(element: UIElement): void {
  element.attach(whileLoaded(() => Bitmap.from(spriteSheet()).watch(() => element.invalidateDrawing())));
}

/** Draws a sprite one cell large. */
export function drawSprite(ctx: DrawingContext, sprite: Sprite, x: number, y: number): void {
  const options = { sourceRect: frameOf(sprite), sampling: 'nearest' } as const;
  ctx.image(Bitmap.from(spriteSheet()), { x, y, width: CELL, height: CELL }, options);
}
