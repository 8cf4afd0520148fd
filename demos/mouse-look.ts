import { Border, Ellipse, Surface, TextBlock, UIElement, bidForDrag, defineProperty } from 'scenewright';
import { linearGradient, lockPointer } from 'scenewright';
import type { DrawingContext, Props } from 'scenewright';
import type { Demo } from './gallery/demo.js';

const PIXELS_PER_DEGREE = 12;
const MOST_PITCH = 20;

/** Towers all the way round, the far ones first. Angles are in degrees. */
const TOWERS = Array.from({ length: 120 }, (_, i) => {
  const nearness = i / 120;
  const chance = Math.abs(Math.sin(i * 12.9898) * 43758.5) % 1;
  return { bearing: i * 137.508, nearness, width: 2.5 + nearness * 4, height: 3 + chance * (5 + nearness * 13) };
});

/** A view from one spot, in any direction. */
class Panorama extends UIElement {
  declare yaw: number;
  declare pitch: number;
  declare colors: readonly string[];

  static {
    defineProperty(this, 'yaw', { default: 0, affects: 'draw' });
    defineProperty(this, 'colors', { default: [], affects: 'draw' });
    defineProperty(this, 'pitch', {
      default: 0,
      coerce: (_view, pitch) => Math.max(-MOST_PITCH, Math.min(MOST_PITCH, pitch)),
      affects: 'draw',
    });
  }

  constructor(props?: Props<Panorama>) {
    super();
    this.set(props);
  }

  turn(x: number, y: number): void {
    this.set({ yaw: this.yaw + x / PIXELS_PER_DEGREE, pitch: this.pitch - y / PIXELS_PER_DEGREE });
  }

  protected override draw(ctx: DrawingContext): void {
    super.draw(ctx);
    const { actualWidth: width, actualHeight: height } = this;
    const horizon = height * 0.6 + this.pitch * PIXELS_PER_DEGREE;
    ctx.box({ x: 0, y: horizon, width, height }, { fill: '#1e1b3a' });

    TOWERS.forEach((tower, i) => {
      const turn = ((((tower.bearing - this.yaw) % 360) + 540) % 360) - 180;
      const size = { width: tower.width * PIXELS_PER_DEGREE, height: tower.height * PIXELS_PER_DEGREE };
      const x = width / 2 + turn * PIXELS_PER_DEGREE - size.width / 2;
      const box = { x, y: horizon + 4 + tower.nearness ** 3 * 110 - size.height, ...size };
      ctx.box(box, { fill: `hsl(255 32% ${58 - tower.nearness * 32}%)` });
      ctx.box({ ...box, height: 2 + tower.nearness * 3 }, { fill: this.colors[i % this.colors.length] });
    });
  }
}

export default {
  title: 'Mouse look',
  hint: 'Click to lock the pointer and turn for as long as you like. Escape frees it. With a finger, drag.',
  group: 'Input',
  order: 45,

  mount(host, { palette }) {
    const status = new TextBlock({ text: 'Click to look around', fontWeight: 500, foreground: 'white' });
    const pill = new Border({ child: status, padding: [8, 16, 8, 16], cornerRadius: 17, background: '#00000080' });
    const sight = new Ellipse({ width: 14, height: 14, stroke: 'white', strokeWidth: 2, alignX: 'center' });
    const view = new Panorama({
      children: [sight.set({ alignY: 'center' }), pill.set({ alignX: 'center', alignY: 'end', margin: 24 })],
      background: linearGradient({ stops: ['#35307a', '#d9779f', '#ffd3a1', '#ffd3a1'] }),
      colors: palette.colors,
      fontFamily: 'Inter Variable, sans-serif',
      cursor: 'pointer',
    });

    let isLocked = false;
    function showLock(locked: boolean): void {
      isLocked = locked;
      status.text = locked ? 'Press Escape to leave' : 'Click to look around';
    }

    view.on('click', async (e) => {
      if (isLocked || e.pointerType !== 'mouse') return;
      showLock((await lockPointer(view, e, { onEnd: () => showLock(false) })) !== null);
    });
    view.on('pointermove', (e) => isLocked && view.turn(e.movementX, e.movementY));
    view.on('pointerdown', (press) => {
      let last = press.getPosition();
      if (isLocked) return;
      bidForDrag(view, press, {
        start: () => ({
          move(e) {
            const now = e.getPosition();
            view.turn(last.x - now.x, last.y - now.y);
            last = now;
          },
        }),
      });
    });

    const surface = new Surface(host, { root: view });
    return () => surface.destroy();
  },
} satisfies Demo;
