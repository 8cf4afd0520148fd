import { Border, Command, Path, Picture, Rectangle, ScrollViewer, StackPanel, Surface } from 'scenewright';
import { TextBlock, UIElement, Viewbox, WrapPanel, dropCommand, htmlDragSource } from 'scenewright';
import type { DragData, DragInputEvent } from 'scenewright';
import { importSvg } from 'scenewright/svg';
import type { Demo, Palette } from './gallery/demo.js';

const TRAY = 'M16 21V3M9 10l7-7 7 7M3 19v7a3 3 0 0 0 3 3h20a3 3 0 0 0 3-3v-7';
const LONGEST_EXCERPT = 300;

function makeTile(title: string, content: UIElement, palette: Palette): UIElement {
  const frame = new Border({ child: content, height: 104, cornerRadius: 7, clipToBounds: true });
  const caption = new TextBlock({ text: title, fontWeight: 500, wrap: false, ellipsis: true, margin: [8, 4, 2, 4] });
  const child = new StackPanel({ children: [frame.set({ background: palette.background }), caption] });
  const look = { background: palette.surface, borderColor: palette.border, borderWidth: 1, cornerRadius: 12 };
  return new Border({ child, width: 132, margin: 6, padding: 6, ...look });
}

function excerpt(text: string, { muted }: Palette): UIElement {
  const look = { margin: 8, fontSize: 11, maxLines: 6, ellipsis: true, foreground: muted };
  return new TextBlock({ role: 'text', text: text.slice(0, LONGEST_EXCERPT), ...look });
}

/** An SVG becomes shapes, so that even a small icon is sharp in its tile. */
async function pictureOf(file: File): Promise<UIElement> {
  if (file.type !== 'image/svg+xml') {
    return new Picture({ source: await createImageBitmap(file), stretch: 'uniformToFill' });
  }
  const { root } = await importSvg(await file.arrayBuffer());
  return new Viewbox({ child: root, margin: 6 });
}

async function show(file: File, palette: Palette): Promise<UIElement> {
  if (file.type.startsWith('text/')) return excerpt(await file.slice(0, LONGEST_EXCERPT).text(), palette);
  const picture = await pictureOf(file).catch(() => null);
  if (picture) return picture.set({ role: 'img', label: file.name });
  return excerpt(`${file.type || 'Unknown type'}\n${file.size.toLocaleString()} bytes`, palette);
}

async function tilesFor(data: DragData, palette: Palette): Promise<UIElement[]> {
  if (data.has('colour')) {
    const fill = data.get<string>('colour')!;
    return [makeTile(fill, new Rectangle({ fill }), palette)];
  }
  if (!data.has('Files')) return [makeTile('Text', excerpt(data.get<string>('text/plain')!, palette), palette)];
  return Promise.all(data.files.map(async (file) => makeTile(file.name, await show(file, palette), palette)));
}

function makeZone(palette: Palette): UIElement {
  const { accent, muted, text } = palette;
  const icon = new Path({ data: TRAY, stroke: accent, strokeWidth: 2, lineCap: 'round', lineJoin: 'round' });
  const title = new TextBlock({ text: 'Drop files, text or a colour', fontSize: 17, fontWeight: 600 });
  const note = new TextBlock({ text: 'Nothing leaves your browser.', foreground: muted });
  const prompt = new StackPanel({ spacing: 8, alignY: 'center', children: [icon.set({ height: 36 }), title, note] });
  for (const line of prompt.children) line.alignX = 'center';

  const tiles = new WrapPanel({ margin: 10 });
  const outline = new Rectangle({ cornerRadius: 16, strokeWidth: 1.5, dash: [6, 6] });
  const light = (isOn: boolean): unknown =>
    outline.set({ stroke: isOn ? accent : `${muted}88`, fill: isOn ? `${accent}14` : 'transparent' });

  const add = new Command<DragInputEvent>({
    canExecute: ({ data }) => ['Files', 'text/plain', 'colour'].some((type) => data.has(type)),
    async execute({ data }) {
      tiles.children.add(...(await tilesFor(data, palette)));
      prompt.visibility = 'collapsed';
      tiles.children.at(-1)?.bringIntoView();
    },
  });

  const zone = new UIElement({ children: [outline, prompt, new ScrollViewer({ child: tiles, margin: 2 })] });
  zone.set({ margin: [68, 20, 20, 20], behaviors: [dropCommand(add)] });
  zone.on('dragover', (e) => light(e.effect !== 'none'), { handledToo: true });
  zone.on('dragleave', () => light(false));
  zone.on('drop', () => light(false), { handledToo: true });
  light(false);
  return zone.set({ fontFamily: 'Inter Variable, sans-serif', fontSize: 13, foreground: text });
}

/** Plain HTML, laid over the canvas. */
function makeSwatches({ colors }: Palette): HTMLElement {
  const row = document.createElement('div');
  row.style.cssText = 'position:absolute;inset:18px 0 auto;display:flex;gap:10px;justify-content:center';
  for (const colour of colors) {
    const swatch = row.appendChild(document.createElement('div'));
    swatch.style.cssText = `width:32px;height:32px;border-radius:10px;cursor:grab;background:${colour}`;
    htmlDragSource(swatch, { data: () => ({ colour }) });
  }
  return row;
}

export default {
  title: 'File drop',
  hint: 'Drop pictures, files or selected text from outside, or drag in one of the HTML swatches.',
  group: 'Input',
  order: 43,

  mount(host, { palette }) {
    const surface = new Surface(host, { root: makeZone(palette), background: palette.background });
    const swatches = host.appendChild(makeSwatches(palette));
    return () => {
      swatches.remove();
      surface.destroy();
    };
  },
} satisfies Demo;
