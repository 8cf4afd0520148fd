import { Border, Connector, ContextMenu, Designer, Ellipse, MenuItem, Picture, Slider, StackPanel } from 'scenewright';
import { Surface, TextBlock, TextBox, UIElement, bound, connectTool, darkTheme, defineProperty } from 'scenewright';
import { interactive, lightTheme, port, registerElementType, resource, type GraphEdge, type Props } from 'scenewright';
import type { Demo } from './gallery/demo.js';
import { paintLandscape } from './photo-wall/landscape.js';

const [WIDTH, HEIGHT] = [320, 200];
const INKS = { picture: '#7f74f2', number: '#22b07d' };

/** A kind of node. One with no `paint` gives its amount as a number. */
interface Kind {
  inputs: string[];
  /** The caption of its slider, which runs from 0 to 100. */
  amount?: string;
  paint?(ctx: CanvasRenderingContext2D, inputs: HTMLCanvasElement[], amount: number, text: string): void;
}

const KINDS: Record<string, Kind> = {
  Landscape: {
    inputs: [],
    amount: 'Seed',
    paint: (ctx, _, seed) => ctx.drawImage(paintLandscape(seed), 0, -44),
  },
  Pixelate: {
    inputs: ['Picture'],
    amount: 'Size',
    paint(ctx, [picture], size) {
      const [width, height] = [WIDTH, HEIGHT].map((side) => Math.round(side / (1 + size / 3)));
      ctx.drawImage(picture, 0, 0, width, height);
      ctx.imageSmoothingEnabled = false;
      ctx.drawImage(ctx.canvas, 0, 0, width, height, 0, 0, WIDTH, HEIGHT);
    },
  },
  Tint: {
    inputs: ['Picture'],
    amount: 'Hue',
    paint(ctx, [picture], hue) {
      ctx.drawImage(picture, 0, 0);
      Object.assign(ctx, { globalCompositeOperation: 'color', fillStyle: `hsl(${hue * 3.6} 70% 55%)` });
      ctx.fillRect(0, 0, WIDTH, HEIGHT);
    },
  },
  Wipe: {
    inputs: ['Left', 'Right'],
    amount: 'Split',
    paint(ctx, [left, right], split) {
      ctx.drawImage(right, 0, 0);
      ctx.rect(0, 0, (WIDTH * split) / 100, HEIGHT);
      ctx.clip();
      ctx.drawImage(left, 0, 0);
    },
  },
  Caption: {
    inputs: ['Picture'],
    paint(ctx, [picture], _, text) {
      ctx.drawImage(picture, 0, 0);
      Object.assign(ctx, { font: '700 30px Inter Variable, sans-serif', textAlign: 'center', fillStyle: 'white' });
      Object.assign(ctx, { shadowColor: '#000a', shadowBlur: 10 });
      ctx.fillText(text, WIDTH / 2, HEIGHT - 24, WIDTH - 24);
    },
  },
  Number: { inputs: [], amount: 'Value' },
};

/** A caption with a port beside it, astride the edge of the node. */
function portRow(name: string, direction: 'in' | 'out', type: keyof typeof INKS, caption = name): UIElement {
  const alignX = direction === 'in' ? 'start' : 'end';
  const pin = new Ellipse({ width: 12, height: 12, margin: [0, -6.5, 0, -6.5], alignX, alignY: 'center' });
  pin.set({ fill: INKS[type], stroke: resource('surfaceRaised'), strokeWidth: 1.5 });
  pin.setValue(port, { name, direction, type, max: direction === 'in' ? 1 : undefined });
  const text = new TextBlock({ text: caption, margin: [2, 12, 2, 12], alignX, foreground: resource('textMuted') });
  return new UIElement({ children: [text, pin] });
}

/** It makes its own children from `kind`, so a file holds only the three properties. */
class PictureNode extends Border {
  declare kind: string;
  declare amount: number;
  declare text: string;

  static {
    defineProperty(this, 'kind', { default: '', choices: ['', ...Object.keys(KINDS)], changed: (n) => n.#build() });
    defineProperty(this, 'amount', { default: 50, min: 0, max: 100 });
    defineProperty(this, 'text', { default: 'Hello' });
    registerElementType('pipeline.Node', this, { children: false });
  }

  readonly pixels = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  readonly preview = new Picture({ source: this.pixels, cornerRadius: 6, background: resource('surfaceSunken') });
  slider: Slider | null = null;

  constructor(props?: Props<PictureNode>) {
    super();
    this.set({ background: resource('surfaceRaised'), borderColor: resource('borderControl'), borderWidth: 1 });
    this.set({ width: 164, minWidth: 120, cornerRadius: 10, shadow: resource('shadowSmall'), padding: [9, 0, 9, 0] });
    this.set(props);
  }

  #build(): void {
    const { inputs = [], amount, paint } = KINDS[this.kind] ?? {};
    const margin: [number, number, number, number] = [2, 10, 2, 10];
    const title = new TextBlock({ text: this.kind, fontWeight: 600, fontSize: 13, margin: [0, 12, 2, 12] });
    const output = portRow('Result', 'out', paint ? 'picture' : 'number', '');
    const rows = [new UIElement({ children: [title, output] })];
    this.preview.remove();
    if (paint) rows.push(this.preview.set({ margin: [4, 10, 4, 10], stretch: 'uniform' }));
    rows.push(...inputs.map((name) => portRow(name, 'in', 'picture')));
    if (amount) {
      const value = bound(this.signal('amount'), { twoWay: true });
      this.slider = new Slider({ label: amount, min: 0, max: 100, step: 1, value, margin, minWidth: 0 });
      if (paint) rows.push(portRow(amount, 'in', 'number'));
      rows.push(this.slider.setValue(interactive, true));
    } else {
      const text = bound(this.signal('text'), { twoWay: true });
      rows.push(new TextBox({ label: 'Caption', text, margin, minWidth: 0 }).setValue(interactive, true));
    }
    this.child = new StackPanel({ children: rows });
  }
}

function populate({ canvas, history }: Designer): void {
  const add = (kind: string, x: number, y: number, props?: Props<PictureNode>): PictureNode =>
    new PictureNode({ kind, x, y, ...props });
  const land = add('Landscape', 0, 90, { amount: 12 });
  const size = add('Number', 0, 350, { amount: 20 });
  const tint = add('Tint', 240, 0, { amount: 4 });
  const blocks = add('Pixelate', 240, 240);
  const wipe = add('Wipe', 480, 100);
  const caption = add('Caption', 720, 80, { width: 250, text: 'Wish you were here' });
  const wire = (from: PictureNode, to: PictureNode, toPort: string): Connector =>
    makeWire().set({ from, to, fromPort: 'Result', toPort });
  canvas.children.add(land, size, tint, blocks, wipe, caption);
  canvas.children.add(wire(land, tint, 'Picture'), wire(land, blocks, 'Picture'), wire(size, blocks, 'Size'));
  canvas.children.add(wire(tint, wipe, 'Left'), wire(blocks, wipe, 'Right'), wire(wipe, caption, 'Picture'));
  history.clear();
}

/** Wires run behind the nodes, so that none covers a control. */
const makeWire = (): Connector =>
  new Connector({ route: 'curved', toArrow: 'none', stroke: resource('borderStrong'), zIndex: -1 });

/** Keeps a model of the wires, and paints each node from its inputs. Returns whether one node depends on another. */
function runPipeline({ canvas, history }: Designer): (node: UIElement, on: UIElement) => boolean {
  const wires = new Map<string, GraphEdge & { source: PictureNode }>();
  const into = (node: UIElement) => [...wires.values()].filter(({ to }) => to === node.id);
  const sourceOf = (node: PictureNode, name?: string) => into(node).find(({ toPort }) => toPort === name)?.source;
  /** What each node was last painted from, so that only those downstream of a change are painted again. */
  const recipes = new WeakMap<PictureNode, string>();

  function compute(node: PictureNode, path: PictureNode[] = []): string {
    const { inputs = [], amount: amountPort, paint } = KINDS[node.kind] ?? {};
    const [sources, driver] = [inputs.map((name) => sourceOf(node, name)), sourceOf(node, amountPort)];
    const { amount } = driver ?? node;
    const upstream = sources.map((one) => one && !path.includes(one) && compute(one, [...path, node]));
    const recipe = JSON.stringify([node.kind, amount, node.text, upstream]);
    node.slider?.set({ visibility: driver ? 'collapsed' : 'visible' });
    if (recipes.get(node) === recipe) return recipe;
    recipes.set(node, recipe);
    const ctx = node.pixels.getContext('2d')!;
    ctx.reset();
    const pictures = sources.map((one) => one?.pixels ?? node.pixels);
    if (sources.length === 0 || sources.some(Boolean)) paint?.(ctx, pictures, amount, node.text);
    node.preview.refresh();
    return recipe;
  }

  function computeAll(): void {
    for (const node of canvas.descendants()) if (node instanceof PictureNode) compute(node);
  }

  canvas.on('linkadded', ({ edge, from }) => wires.set(edge.id, { ...edge, source: from as PictureNode }));
  canvas.on('linkremoved', ({ edge }) => wires.delete(edge.id));
  for (const name of ['linkadded', 'linkremoved'] as const) canvas.on(name, computeAll);
  history.on('change', computeAll);
  // A step of the history comes only when a slider is let go, and the previews follow it all the way.
  canvas.on('pointermove', (event) => event.buttons && queueMicrotask(computeAll), { handledToo: true });

  const dependsOn = (node: UIElement, on: UIElement): boolean =>
    node === on || into(node).some(({ source }) => dependsOn(source, on));
  return dependsOn;
}

export default {
  title: 'Node editor',
  hint: 'Move a slider, pull a wire from a dot, or drop one on nothing. By keyboard: Enter goes into a node, then Tab.',
  group: 'Editors',
  order: 1.5,
  wide: true,

  mount(host, { dark, palette }) {
    const designer = new Designer({ snapping: { grid: 10 }, resources: dark ? darkTheme : lightTheme });
    designer.set({ fontFamily: 'Inter Variable, sans-serif', fontSize: 12, background: palette.background });
    const kept = designer.tools.filter(({ name }) => name === 'select' || name === 'hand');
    designer.tools = [...kept, connectTool({ create: makeWire })];
    const dependsOn = runPipeline(designer);
    designer.canConnect = ({ from, to }) => !dependsOn(from, to);
    populate(designer);

    function offer(point: { x: number; y: number }, add: (node: PictureNode) => void, fits = (_: UIElement) => true) {
      const nodes = Object.keys(KINDS).map((kind) => new PictureNode({ kind }));
      const items = nodes.filter(fits).map((node) => {
        const item = new MenuItem({ content: node.kind });
        item.on('click', () => add(node));
        return item;
      });
      new ContextMenu({ items, label: 'Add a node', point: designer.canvas.toSurface(point) }).open(designer);
    }
    designer.on('linkdropped', (drop) =>
      offer(
        drop.point,
        (node) => drop.connect(node),
        (node) => drop.accepts(node),
      ),
    );
    designer.on('contextmenu', (event) => {
      const point = event.getPosition(designer.canvas);
      event.handled = true;
      offer(point, (node) => designer.insert(node, point));
    });

    const surface = new Surface(host, { root: designer, background: palette.background });
    surface.afterLayout(() => {
      const { viewer } = designer;
      viewer.fit(null, { padding: 24, maxZoom: 1 });
      // On a phone the whole graph would be too small for a finger, so it opens on the first nodes.
      if (viewer.zoom < 0.6) viewer.zoomAt({ x: 24, y: viewer.actualHeight / 2 }, 0.75 / viewer.zoom);
    });
    return () => surface.destroy();
  },
} satisfies Demo;
