/** A picture for the viewer, painted here so that the demo needs no files. */
interface Painting {
  readonly title: string;
  readonly source: HTMLCanvasElement;
}

function paint(title: string, width: number, height: number, draw: (ctx: CanvasRenderingContext2D) => void): Painting {
  const source = Object.assign(document.createElement('canvas'), { width, height });
  draw(source.getContext('2d')!);
  return { title, source };
}

function landscape(ctx: CanvasRenderingContext2D, skyHue: number, landHue: number): void {
  const { width, height } = ctx.canvas;
  const sky = ctx.createLinearGradient(0, 0, 0, height * 0.6);
  sky.addColorStop(0, `oklch(0.55 0.12 ${landHue})`);
  sky.addColorStop(1, `oklch(0.9 0.11 ${skyHue})`);
  ctx.fillStyle = sky;
  ctx.fillRect(0, 0, width, height);
  ctx.fillStyle = '#fff8e7';
  ctx.arc(width * 0.68, height * 0.4, width * 0.07, 0, 2 * Math.PI);
  ctx.fill();

  for (let ridge = 0; ridge < 5; ridge++) {
    ctx.beginPath();
    ctx.moveTo(0, height);
    for (let x = 0; x <= width; x += 2) {
      let rise = 0;
      for (let wave = 1; wave < 120; wave *= 2.1) rise += Math.sin((x * wave) / 190 + ridge * wave + skyHue) / wave;
      ctx.lineTo(x, height * (0.5 + ridge * 0.1) + rise * 38);
    }
    ctx.lineTo(width, height);
    ctx.fillStyle = `oklch(${0.7 - ridge * 0.11} 0.08 ${landHue})`;
    ctx.fill();
  }
}

/** Rings this fine would shimmer when shrunk, but for mipmaps. */
function rings(ctx: CanvasRenderingContext2D): void {
  ctx.fillStyle = '#14152b';
  ctx.fillRect(0, 0, 1400, 1400);
  ctx.lineWidth = 2;
  for (let radius = 6; radius < 1000; radius += 6) {
    ctx.beginPath();
    ctx.arc(700, 700, radius, 0, 2 * Math.PI);
    ctx.strokeStyle = `oklch(0.85 0.17 ${radius / 2})`;
    ctx.stroke();
  }
}

function sprite(ctx: CanvasRenderingContext2D): void {
  const leftHalf = [
    '......',
    '...###',
    '..#oo#',
    '.##oo#',
    '.#####',
    '#oo##o',
    '######',
    '...+++',
    '...+.+',
    '...+++',
    '....++',
    '......',
  ];
  const colors: Record<string, string> = { '.': '#bfe6ff', '#': '#e5484d', o: '#ffffff', '+': '#f7d9a8' };
  leftHalf.forEach((row, y) => {
    [...row].forEach((cell, x) => {
      ctx.fillStyle = colors[cell];
      ctx.fillRect(x, y, 1, 1);
      ctx.fillRect(11 - x, y, 1, 1);
    });
  });
}

export function makePaintings(): Painting[] {
  return [
    paint('Dusk', 1800, 1200, (ctx) => landscape(ctx, 55, 300)),
    paint('Morning', 1000, 1400, (ctx) => landscape(ctx, 110, 215)),
    paint('Rings', 1400, 1400, rings),
    paint('Toadstool', 12, 12, sprite),
  ];
}
