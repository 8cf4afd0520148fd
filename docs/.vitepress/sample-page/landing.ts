// The landing page's scene. It runs in a frame, so that VitePress need not bundle the library.
import { Border, Connector, Designer, Path, Slider, StackPanel, Surface, TextBlock, UIElement } from 'scenewright';
import { bound, computed, darkTheme, interactive, lightTheme, linearGradient, resource, signal } from 'scenewright';
import type { Signal } from 'scenewright';

/** The top left corner of each element, in a wide frame and in a narrow one. */
const PLACES = {
  wide: { card: [0, 20], flower: [360, 50], note: [10, 260], select: [200, 250], resize: [300, 336] },
  narrow: { card: [0, 0], flower: [166, 180], note: [198, 14], select: [0, 300], resize: [96, 386] },
};

const petals = signal(8);
const depth = signal(45);

/** A closed curve whose radius swings once for each petal. */
function flowerData(radius: number): string {
  const points = Array.from({ length: 480 }, (_, step) => {
    const angle = (step / 480) * 2 * Math.PI;
    const reach = radius * (1 - (depth.value / 120) * (1 - Math.abs(Math.cos((petals.value * angle) / 2)) ** 0.7));
    return `${radius + reach * Math.sin(angle)} ${radius - reach * Math.cos(angle)}`;
  });
  return `M${points.join('L')}Z`;
}

function sliderRow(label: string, value: Signal<number>, min: number, max: number): UIElement[] {
  const caption = { foreground: resource('textMuted'), fontSize: 12 };
  const name = new TextBlock({ ...caption, text: label });
  const amount = new TextBlock({ ...caption, text: computed(() => String(value.value)), alignX: 'end' });
  const slider = new Slider({ label, min, max, value: bound(value, { twoWay: true }), foreground: '#6d6df5' });
  return [new UIElement({ children: [name, amount], margin: [6, 0, 0, 0] }), slider.setValue(interactive, true)];
}

function pill(text: string, color: string): Border {
  const child = new TextBlock({ text, fontWeight: 600, alignX: 'center', alignY: 'center' });
  const paint = { background: `${color}26`, borderColor: color, borderWidth: 1.5 };
  return new Border({ ...paint, width: 104, height: 44, cornerRadius: 22, child });
}

function populate(designer: Designer, isNarrow: boolean): void {
  const title = new TextBlock({ text: 'Flower', fontWeight: 650, fontSize: 14 });
  const rows = [title, ...sliderRow('Petals', petals, 3, 14), ...sliderRow('Depth', depth, 0, 100)];
  const card = new Border({ width: 180, padding: 14, cornerRadius: 12, child: new StackPanel({ children: rows }) });
  card.set({ background: resource('surfaceRaised'), borderColor: resource('border'), borderWidth: 1 });
  card.set({ shadow: resource('shadow') });

  const size = isNarrow ? 160 : 200;
  const fill = linearGradient({ stops: ['#ffb86b', '#f2618b', '#6d6df5'] });
  const flower = new Path({
    data: computed(() => flowerData(100)),
    width: size,
    height: size,
    stretch: 'uniform',
    fill,
  });

  const text = new TextBlock({ text: 'Drag anything. Double-click to edit this note.', fontSize: 15, fontWeight: 500 });
  const note = new Border({ width: 138, height: 112, padding: 14, cornerRadius: 4, rotation: -5, child: text });
  note.set({ background: '#ffe49a', foreground: '#4a3a08', shadow: resource('shadow') });

  const elements = { card, flower, note, select: pill('Select', '#4cc38a'), resize: pill('Resize', '#4a9bf5') };
  for (const [name, [x, y]] of Object.entries(isNarrow ? PLACES.narrow : PLACES.wide)) {
    elements[name as keyof typeof elements].set({ x, y });
  }

  const line = { stroke: resource('borderStrong'), strokeWidth: 1.5, route: 'orthogonal' };
  const fromPort = isNarrow ? 'bottom' : 'right';
  designer.canvas.children.add(
    new Connector({ ...line, from: card, fromPort, to: flower, toPort: 'left', route: 'curved' }),
    new Connector({ ...line, from: elements.select, fromPort: 'bottom', to: elements.resize, toPort: 'left' }),
    new Connector({ ...line, from: elements.resize, fromPort: 'right', to: flower, toPort: 'bottom' }),
    ...Object.values(elements),
  );
  designer.selection.set([flower]);
  designer.history.clear();
}

const designer = new Designer({ snapping: true, fontFamily: 'Inter Variable, sans-serif', fontSize: 13 });
const surface = new Surface(document.getElementById('app')!, { root: designer, gestures: 'cooperative' });

const page = parent.document.documentElement;
function followTheme(): void {
  const isDark = page.classList.contains('dark');
  designer.set({ resources: isDark ? darkTheme : lightTheme, background: isDark ? '#191a22' : '#f7f7fa' });
}
new MutationObserver(followTheme).observe(page, { attributeFilter: ['class'] });
followTheme();

await document.fonts.load('1em "Inter Variable"');
populate(designer, innerWidth < 480);

const fit = (): void => designer.viewer.fit(null, { padding: innerWidth < 480 ? 16 : 36, maxZoom: 1.1 });
surface.afterLayout(fit);
surface.on('resize', () => surface.afterLayout(fit));
