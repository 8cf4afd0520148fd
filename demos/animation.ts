import { Border, Canvas, Ellipse, Rectangle, StackPanel, Style, Surface, TextBlock, UIElement } from 'scenewright';
import { ScrollViewer, WrapPanel, animate, darkTheme, lightTheme, resource, storyboard, tween } from 'scenewright';
import type { Easing, Playback } from 'scenewright';
import type { Demo } from './gallery/demo.js';

const WIDTH = 250;
const EASINGS = ['linear', 'easeIn', 'easeOut', 'easeInOut', 'back', 'spring', 'bounce'] satisfies Easing[];

const cardStyle = new Style({
  target: Border,
  values: {
    margin: 8,
    padding: 20,
    background: resource('surface'),
    borderWidth: 1,
    borderColor: resource('border'),
    cornerRadius: resource('radiusLarge'),
  },
});

function card(title: string, height: number, children: UIElement[]): UIElement {
  const heading = new TextBlock({ text: title, fontWeight: 600 });
  const stage = new Canvas({ width: WIDTH, height, children });
  return new Border({ style: cardStyle, child: new StackPanel({ spacing: 16, children: [heading, stage] }) });
}

function easings(colors: readonly string[], playing: Playback[]): UIElement {
  const rows = EASINGS.map((easing, i) => {
    const dot = new Ellipse({ x: 80, width: 16, height: 16, fill: colors[i] });
    const there = tween(dot, { to: { x: 200 }, duration: 1200, delay: 300, easing });
    const back = tween(dot, { to: { x: 80 }, duration: 400, delay: 600 });
    playing.push(storyboard([there, back], { repeat: Infinity }));
    const name = new TextBlock({ text: easing, fontSize: 12, foreground: resource('textMuted') });
    const track = new Rectangle({ x: 88, y: 6, width: 120, height: 4, cornerRadius: 2, fill: resource('track') });
    return new Canvas({ y: i * 28, children: [name, track, dot] });
  });
  return card('Easing', 184, rows);
}

function keyframes(colors: readonly string[], playing: Playback[]): UIElement {
  const shape = new Rectangle({ x: 20, y: 14, width: 56, height: 56, cornerRadius: 8, fill: colors[6] });
  const corners = [
    { x: 174, y: 14, cornerRadius: 28, rotation: 90, fill: colors[7] },
    { x: 174, y: 114, cornerRadius: 8, rotation: 180, fill: colors[1] },
    { x: 20, y: 114, cornerRadius: 28, rotation: 270, fill: colors[4] },
    { x: 20, y: 14, cornerRadius: 8, rotation: 360, fill: colors[6] },
  ];
  playing.push(animate(shape, { keyframes: corners.map((values) => ({ values })), duration: 4000, repeat: Infinity }));
  return card('Keyframes', 184, [shape]);
}

function stagger(colors: readonly string[], playing: Playback[]): UIElement {
  const bars = colors.map(
    (fill, i) => new Rectangle({ x: i * 32, bottom: 0, width: 26, height: 8, cornerRadius: 4, fill }),
  );
  const rise = bars.map((bar, i) =>
    tween(bar, { to: { height: 40 + ((i * 47) % 81) }, duration: 600, delay: i * 70, easing: 'back' }),
  );
  const fall = bars.map((bar) => tween(bar, { to: { height: 8 }, duration: 400, delay: 1200 }));
  playing.push(storyboard([rise, fall], { repeat: Infinity }));
  return card('Storyboard', 120, bars);
}

function follower(color: string): UIElement {
  const dot = new Ellipse({ x: 111, y: 46, width: 28, height: 28, fill: color });
  const pad = new Border({ width: WIDTH, height: 120, cornerRadius: 8, background: resource('surfaceSunken') });
  pad.set({ cursor: 'pointer', clipToBounds: true, child: new Canvas({ children: [dot] }) });
  // Each new animation takes over from wherever the last has got to.
  pad.on('pointerdown', (e) => {
    const { x, y } = e.getPosition(pad);
    animate(dot, { to: { x: x - 14, y: y - 14 }, duration: 900, easing: 'spring' });
  });
  return card('Click to send the dot', 120, [pad]);
}

export default {
  title: 'Animation',
  hint: 'Click the first card while its dot is still moving: the new animation takes over with no jump.',
  group: 'Controls and data',
  order: 69,

  mount(host, { dark, palette, toolbar }) {
    const playing: Playback[] = [];
    const cards = [stagger, easings, keyframes].map((make) => make(palette.colors, playing));
    const children = [follower(palette.accent), ...cards];
    const page = new WrapPanel({ maxWidth: 2 * (WIDTH + 58), alignX: 'center', alignY: 'center', children });
    const root = new ScrollViewer({ resources: dark ? darkTheme : lightTheme, child: page });
    root.fontFamily = 'Inter Variable, sans-serif';
    const surface = new Surface(host, { root, background: palette.background });

    toolbar.checkbox('Playing', true, (isOn) => playing.forEach((one) => (isOn ? one.resume() : one.pause())));
    return () => surface.destroy();
  },
} satisfies Demo;
