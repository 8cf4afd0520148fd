const SIZE = 320;

/** Paints hills under a sun. The same seed always gives the same picture. */
export function paintLandscape(seed: number): HTMLCanvasElement {
  let draws = 0;
  const random = (): number => Math.abs(Math.sin(seed * 91.7 + ++draws * 17.3) * 10_000) % 1;
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
  const context = canvas.getContext('2d')!;
  const hue = seed * 137.5;

  const sky = context.createLinearGradient(0, 0, 0, SIZE * 0.7);
  sky.addColorStop(0, `oklch(0.72 0.12 ${hue})`);
  sky.addColorStop(1, `oklch(0.93 0.07 ${hue + 70})`);
  context.fillStyle = sky;
  context.fillRect(0, 0, SIZE, SIZE);

  context.fillStyle = '#fffffad9';
  context.arc(SIZE * (0.2 + random() * 0.6), SIZE * (0.2 + random() * 0.2), SIZE * (0.06 + random() * 0.07), 0, 7);
  context.fill();

  for (let ridge = 0; ridge < 4; ridge++) {
    const [phase, pace] = [random() * 7, 3 + random() * 5];
    context.beginPath();
    context.moveTo(0, SIZE);
    for (let x = 0; x <= SIZE; x += 4) {
      const angle = phase + (x / SIZE) * pace;
      context.lineTo(x, SIZE * (0.5 + ridge * 0.12 + Math.sin(angle) * 0.05 + Math.sin(angle * 2.3) * 0.02));
    }
    context.lineTo(SIZE, SIZE);
    context.fillStyle = `oklch(${0.74 - ridge * 0.13} 0.09 ${hue + 30 - ridge * 15})`;
    context.fill();
  }
  return canvas;
}
