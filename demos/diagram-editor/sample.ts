import { Connector, Ellipse, Group, TextBlock, type Canvas, type Props } from 'scenewright';
import graph from 'virtual:import-graph';
import { INKS, makeBlock, type Block } from './block.js';

/** Makes a connector in the diagram's style. */
export function makeConnector(props?: Props<Connector>): Connector {
  return new Connector({ route: 'curved', clearance: 15, stroke: INKS.Grey, strokeWidth: 1.25, ...props });
}

const KEY = {
  'Built on top': INKS.Violet,
  'Shared parts': INKS.Blue,
  'The core': INKS.Green,
  'npm packages': INKS.Orange,
};

function inkOf({ name, kind }: (typeof graph.nodes)[number]): string {
  if (kind === 'package') return KEY['npm packages'];
  if (!name.startsWith('src/')) return KEY['The core'];
  // A folder of interfaces has no arrows at all, since only imports that run are drawn.
  const isOnTop = graph.edges.some(({ from }) => from === name) && !graph.edges.some(({ to }) => to === name);
  return isOnTop ? KEY['Built on top'] : KEY['Shared parts'];
}

/**
 * The middle of each block, tier by tier from the top. A small entry such as `testing` is beside what it imports.
 * A folder or a package that is not here goes in a row below.
 */
const ROWS: Record<string, number>[] = [
  { 'css-tree': 360, 'src/designer': 480 },
  { 'src/io': 360, '@rgrove/parse-xml': 620 },
  { 'src/controls': 200, flatqueue: 310, 'src/graph': 420, 'src/history': 520 },
  { 'src/elements': 360, 'src/inspector': 480, react: 620 },
  { 'bidi-js': 280, 'src/browser': 480, 'src/react': 620 },
  { 'src/animation': 230, 'src/model': 360, 'src/render': 480, 'pixi.js': 660 },
  { 'src/data': 110, 'src/styles': 250, 'src/stage': 400, 'src/testing': 520, 'src/platform': 620 },
  { layout: 250, input: 450 },
  { scene: 450, 'color-name': 560 },
  { eventemitter3: 250, '@preact/signals-core': 450 },
];

function makeBlocks(): Map<string, Block> {
  const unplaced = graph.nodes.filter(({ name }) => !ROWS.some((row) => name in row));
  const rows = [...ROWS, Object.fromEntries(unplaced.map(({ name }, i) => [name, 80 + i * 140]))];
  const blocks = new Map<string, Block>();
  for (const node of graph.nodes) {
    const row = rows.findIndex((places) => node.name in places);
    const label = node.name.replace('src/', '');
    const width = Math.max(80, Math.ceil((label.length * 7 + 24) / 20) * 20);
    const box = { x: rows[row][node.name] - width / 2, y: row * 60, width, height: 30 };
    blocks.set(node.name, makeBlock(label, inkOf(node), { ...box, outline: node.kind === 'package' ? 'pill' : 'box' }));
  }
  return blocks;
}

/** Scenewright's own imports, which the gallery's build reads from the source. */
export function drawImportGraph(canvas: Canvas): void {
  const blocks = makeBlocks();
  const links = graph.edges.flatMap((edge) => {
    const [from, to] = [blocks.get(edge.from)!, blocks.get(edge.to)!];
    const isMutual = graph.edges.some((other) => other.from === edge.to && other.to === edge.from);
    if (!isMutual) return makeConnector({ from, to, ...(from.y < to.y && { fromPort: 'bottom', toPort: 'top' }) });
    // Two that import each other share a line.
    return edge.from < edge.to ? makeConnector({ from, to, fromArrow: 'arrow' }) : [];
  });
  // The list of layers begins with what is in front.
  const bottomFirst = [...blocks.values()].sort((a, b) => b.y - a.y || b.x - a.x);
  canvas.children.add(...links, ...bottomFirst, makeLegend());
}

function makeLegend(): Group {
  const title = new TextBlock({ text: 'What imports what', fontSize: 20, fontWeight: 650 });
  const caption = new TextBlock({ text: 'Implied arrows are left out.', y: 27, foreground: INKS.Grey });
  const entries = Object.entries(KEY).flatMap(([text, fill], i) => {
    const [x, y] = [(i % 2) * 100, 52 + Math.floor(i / 2) * 20];
    return [new Ellipse({ x, y: y + 3, width: 10, height: 10, fill }), new TextBlock({ x: x + 16, y, text })];
  });
  const children = [...entries, caption, title];
  return new Group({ name: 'Legend', x: 114, y: 0, width: 200, height: 90, fontSize: 12, children });
}
