import { Connector, Ellipse, Group, TextBlock, type Canvas, type Props } from 'scenewright';
import graph from 'virtual:import-graph';
import { INKS, makeBlock, type Block } from './block.js';

/** Makes a connector in the diagram's style. */
export function makeConnector(props?: Props<Connector>): Connector {
  return new Connector({ route: 'orthogonal', clearance: 15, stroke: INKS.Grey, strokeWidth: 1.5, ...props });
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
  return graph.edges.some(({ to }) => to === name) ? KEY['Shared parts'] : KEY['Built on top'];
}

/** Scenewright's own imports, which the gallery's build reads from the source. */
export function drawImportGraph(canvas: Canvas): void {
  const blocks = new Map<string, Block>();
  for (const node of graph.nodes.toSorted((a, b) => b.y - a.y || b.x - a.x)) {
    const { name, label, kind, ...box } = node;
    blocks.set(name, makeBlock(label, inkOf(node), { ...box, outline: kind === 'package' ? 'pill' : 'box' }));
  }
  const links = graph.edges.flatMap((edge) => {
    const [from, to] = [blocks.get(edge.from)!, blocks.get(edge.to)!];
    const isMutual = graph.edges.some((other) => other.from === edge.to && other.to === edge.from);
    if (!isMutual) return makeConnector({ from, to, ...(from.y < to.y && { fromPort: 'bottom', toPort: 'top' }) });
    // Two that import each other share a line.
    return from.y < to.y ? makeConnector({ from, to, fromArrow: 'arrow' }) : [];
  });
  canvas.children.add(...links, ...blocks.values(), makeLegend());
}

function makeLegend(): Group {
  const title = new TextBlock({ text: 'What imports what', fontSize: 26, fontWeight: 650 });
  const caption = new TextBlock({
    text: 'Read from the source. Shortcuts are left out.',
    y: 36,
    foreground: INKS.Grey,
  });
  const entries = Object.entries(KEY).flatMap(([text, fill], i) => {
    const [x, y] = [(i % 2) * 150, 70 + Math.floor(i / 2) * 25];
    return [new Ellipse({ x, y: y + 4, width: 12, height: 12, fill }), new TextBlock({ x: x + 20, y, text })];
  });
  return new Group({ name: 'Legend', x: 410, y: 0, width: 310, height: 115, children: [...entries, caption, title] });
}
