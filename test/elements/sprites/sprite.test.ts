import { expect, test, vi } from 'vitest';
import { Canvas, ScrollViewer, Sprite, SpriteSheet, saveScene, steps, type Props } from 'scenewright';
import { createTestSurface } from 'scenewright/testing';
import { fakeImage } from '../../support/fake-image.js';

function setUp(props: Props<Sprite> = {}) {
  const walk = [100, 200, 100].map((duration, frame) => ({ frame, duration }));
  const animations = { walk, idle: [{ frame: 3, duration: 50 }] };
  const sheet = SpriteSheet.grid(fakeImage(64, 16), { frameWidth: 16, frameHeight: 16, animations });
  const sprite = new Sprite({ sheet, animation: 'walk', ...props });
  const holder = new Canvas({ width: 2000, height: 2000, children: [sprite] });
  const scroller = new ScrollViewer({ width: 200, height: 200, scrollBars: 'hidden', child: holder });
  const ui = createTestSurface({ root: new Canvas({ children: [scroller] }) });
  const framesIn = (time: number): number => {
    const { frames } = ui.stats;
    ui.advance(time);
    return ui.stats.frames - frames;
  };
  return { ui, sprite, holder, scroller, framesIn, shown: () => sprite.currentFrame!.index };
}

test('an animation shows each frame for its duration, and draws only when the frame changes', () => {
  const { ui, sprite, framesIn, shown } = setUp();
  expect([sprite.actualWidth, ...[50, 100, 100, 100, 100].map((time) => (ui.advance(time), shown()))]).toEqual([
    16, 0, 1, 1, 2, 0,
  ]);
  expect(framesIn(4000)).toBe(30);
});

test.each<[string, (scene: ReturnType<typeof setUp>) => unknown]>([
  ['paused', ({ sprite }) => (sprite.isPlaying = false)],
  ['at speed 0', ({ sprite }) => (sprite.speed = 0)],
  ['of one frame', ({ sprite }) => (sprite.animation = 'idle')],
  ['off the surface', ({ sprite }) => (sprite.x = -50)],
  ['clipped by a scroller', ({ sprite }) => (sprite.y = 300)],
  ['in a hidden panel', ({ holder }) => (holder.visibility = 'hidden')],
  ['transparent', ({ sprite }) => (sprite.opacity = 0)],
  ['removed', ({ sprite }) => sprite.remove()],
])('a sprite that is %s asks for no frames', (_, change) => {
  const scene = setUp();
  change(scene);
  scene.ui.advance(500);
  const request = vi.spyOn(scene.ui, '_requestFrame');
  expect([scene.framesIn(2000), request.mock.calls.length]).toEqual([0, 0]);
});

test('a sprite that is scrolled into view plays on, from where the time has got to', () => {
  const { ui, scroller, framesIn, shown } = setUp({ y: 1000 });
  ui.advance(1100);
  scroller.scrollY = 900;
  ui.advance(50);
  expect([shown(), framesIn(400)]).toEqual([2, 3]);
});

test('pausing keeps the place, and another animation starts from its beginning', () => {
  const { ui, sprite, shown } = setUp({ speed: 2 });
  ui.advance(100);
  sprite.isPlaying = false;
  ui.advance(1075);
  sprite.isPlaying = true;
  expect([shown(), (ui.advance(60), shown())]).toEqual([1, 2]);
  sprite.animation = 'idle';
  sprite.animation = 'walk';
  expect(shown()).toBe(0);
});

test('without loop it ends on its last frame and says so once, even out of view', () => {
  const { ui, sprite, shown } = setUp({ loop: false, y: 1000 });
  const ended = vi.fn();
  sprite.on('animationend', ended);
  ui.advance(390);
  expect(ended).not.toHaveBeenCalled();
  ui.advance(2000);
  expect([shown(), ended.mock.calls.length]).toEqual([2, 1]);
  sprite.restart();
  expect([shown(), (ui.advance(400), ended.mock.calls.length)]).toEqual([0, 2]);
});

test('a name that the sheet lacks is reported with those that it has', () => {
  const { ui, sprite } = setUp();
  const failed = vi.fn();
  ui.on('error', failed);
  sprite.animation = 'wlak';
  ui.advance(500);
  expect(failed).toHaveBeenCalledOnce();
  expect(failed.mock.calls[0][0].message).toMatch(/no animation .wlak.\. It has .walk., .idle./);
});

test('a pivot is what it turns about, mirrored with it, and is not saved', () => {
  const frames = [{ rect: { x: 0, y: 0, width: 8, height: 8 }, pivot: { x: 0.25, y: 1 } }];
  const sprite = new Sprite({ sheet: new SpriteSheet({ source: 'a.png', frames }), flipX: true });
  expect(sprite.transformOrigin).toEqual({ x: 0.75, y: 1 });
  expect(saveScene(sprite)).not.toContain('transformOrigin');
  sprite.transformOrigin = { x: 0, y: 0 };
  sprite.flipX = false;
  expect(sprite.transformOrigin).toEqual({ x: 0, y: 0 });
});

test.each([
  ['end', [0, 0, 0.5, 0.5, 1]],
  ['start', [0.5, 0.5, 1, 1, 1]],
  ['jump-none', [0, 0, 1, 1, 1]],
  ['jump-both', [1 / 3, 1 / 3, 2 / 3, 2 / 3, 1]],
] as const)('steps(2, %s) jumps as in CSS', (position, expected) => {
  expect([0, 0.49, 0.5, 0.99, 1].map(steps(2, position))).toEqual(expected);
  expect(() => steps(0, position)).toThrow(/count must be a whole number/);
});

test.each([
  ['forward', undefined, '012'],
  ['forward', '2', '012012'],
  ['reverse', '2', '210210'],
  ['pingpong', '1', '012'],
  ['pingpong', '2', '01210'],
  ['pingpong_reverse', '3', '2101210'],
])('without loop, a %s tag with a repeat of %s plays %s', (direction, repeat, wanted) => {
  const frames = [0, 16, 32].map((x) => ({ frame: { x, y: 0, w: 16, h: 16 } }));
  const meta = { frameTags: [{ name: 'walk', from: 0, to: 2, direction, repeat }] };
  const { ui, sprite, shown } = setUp({
    sheet: SpriteSheet.fromAtlas({ frames, meta }, fakeImage(48, 16)),
    loop: false,
  });
  const ended = vi.fn();
  sprite.on('animationend', ended);
  let played = '';
  for (ui.advance(50); ended.mock.calls.length === 0 && played.length < 20; ui.advance(100)) played += shown();
  ui.advance(1000);
  expect([played, String(shown()), ended.mock.calls.length]).toEqual([wanted, wanted.at(-1), 1]);
});

test('repeats must name animations, and be above 0', () => {
  const grid = { frameWidth: 16, frameHeight: 16, animations: { walk: [{ frame: 0, duration: 50 }] } };
  expect(() => SpriteSheet.grid('a.png', { ...grid, repeats: { run: 2 } })).toThrow(/animation's name; got 'run'/);
  expect(() => SpriteSheet.grid('a.png', { ...grid, repeats: { walk: 0 } })).toThrow(/repeats\['walk'\]/);
});
