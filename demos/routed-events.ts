import { Border, Ellipse, Grid, StackPanel, Surface, TextBlock } from 'scenewright';
import type { RoutedEvent, UIElement } from 'scenewright';
import type { Demo } from './gallery/demo.js';

const NAMES = ['page', 'card', 'row', 'dot'];
const HUES = [5, 6, 7, 1];
const PHASES = ['tunnel', 'bubble'] as const;
/** The longest route: down from the page to the dot, and back up. */
const STOPS = [...NAMES.map((name) => `${name} tunnel`), ...NAMES.toReversed().map((name) => `${name} bubble`)];
const EVENTS = ['pointerdown', 'click', 'dblclick', 'pointermove', 'wheel'] as const;

export default {
  title: 'Routed events',
  hint: 'Press any of the nested elements to see the event tunnel down and bubble up. Then have one of them handle it.',
  group: 'Core',
  order: 12,

  mount(host, { palette, toolbar }) {
    const hues = HUES.map((hue) => palette.colors[hue]);
    const textHues = HUES.map((hue) => palette.textColors[hue]);
    const frame = (depth: number, content: UIElement): Border =>
      new Border({
        name: NAMES[depth],
        padding: [10, 24, 24, 24],
        cornerRadius: 16,
        borderWidth: 1,
        borderColor: hues[depth],
        background: `${hues[depth]}18`,
        child: new StackPanel({
          spacing: 10,
          children: [
            new TextBlock({ text: NAMES[depth], foreground: textHues[depth], hitTestVisible: false }),
            content,
          ],
        }),
      });
    const dot = new Ellipse({ name: 'dot', width: 64, height: 64, fill: hues[3] });
    const page = frame(0, frame(1, frame(2, dot))).set({ cursor: 'pointer', alignX: 'center', alignY: 'center' });

    const chips = STOPS.map((stop) => {
      const [name, phase] = stop.split(' ');
      const cell = { row: NAMES.indexOf(name) + 1, column: phase === 'tunnel' ? 0 : 1 };
      const child = new TextBlock({ text: `${phase === 'tunnel' ? '↓' : '↑'}  ${name}` });
      return new Border({ ...cell, padding: [7, 14, 7, 14], cornerRadius: 8, child });
    });
    const headings = PHASES.map((text, column) => new TextBlock({ text, column, foreground: palette.muted }));
    const route = new Grid({
      row: 1,
      columns: [150, 150],
      rows: ['auto', 'auto', 'auto', 'auto', 'auto'],
      columnSpacing: 8,
      rowSpacing: 6,
      alignX: 'center',
      children: [...headings, ...chips],
    });

    const root = new Grid({ rows: ['*', 'auto'], margin: 24, fontSize: 14, fontWeight: 600, children: [page, route] });
    root.fontFamily = 'Inter Variable, sans-serif';
    const surface = new Surface(host, { root, background: palette.background });

    let listenedTo: string = EVENTS[0];
    let handledAt = 'nobody';
    const mark = new TextBlock({ text: 'handled', fontSize: 12, fontWeight: 500, alignX: 'end', alignY: 'center' });
    const reset = (): void => {
      mark.remove();
      for (const chip of chips) chip.set({ background: `${palette.border}55`, foreground: palette.muted });
    };

    function visit(event: RoutedEvent): void {
      if (event.type !== listenedTo) return;
      const stop = `${event.currentTarget.name} ${event.phase}`;
      if (stop === STOPS[0]) reset();
      showTarget(event.target.name);
      // A plain handler would not run at all once the event is handled.
      if (event.handled) return;
      event.handled = stop === handledAt;
      const chip = chips[STOPS.indexOf(stop)];
      chip.set({ background: hues[NAMES.indexOf(event.currentTarget.name)], foreground: '#1b1c26' });
      if (event.handled) chip.children.add(mark);
    }

    for (const element of NAMES.map((name) => root.findName(name)!)) {
      for (const type of EVENTS) {
        element.on(type, visit, { tunnel: true, handledToo: true });
        element.on(type, visit, { handledToo: true });
      }
    }

    reset();
    toolbar.select('Event', EVENTS, (type) => (listenedTo = type));
    toolbar.select('Handled by', ['nobody', ...STOPS], (stop) => (handledAt = stop));
    const showTarget = toolbar.readout('Target');
    return () => surface.destroy();
  },
} satisfies Demo;
