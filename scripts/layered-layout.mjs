// Fits a small graph to a page. The usual layered layouts give each long edge a lane, which makes this one too wide to read.

const COLUMN = 60;
const COLUMNS = 12;
const ROW = 60;
const HEIGHT = 30;
const GAP = 20;
const TRIES = 50_000;
/** The top right corner is kept for a title. */
const TITLE = { left: 300, bottom: 150 };

/** The same numbers every time, so that the same source gives the same picture. */
function randomFrom(seed) {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** The length of the longest way down from a node. */
function depthBelow(node, links) {
  return Math.max(0, ...links.filter(({ from }) => from === node).map(({ to }) => 1 + depthBelow(to, links)));
}

const sideOf = (a, b, point) => Math.sign((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x));
const parts = (one, other) => sideOf(one.from, one.to, other.from) * sideOf(one.from, one.to, other.to) < 0;

function runsThrough({ from, to }, node) {
  if (node.y <= from.y || node.y >= to.y) return false;
  const slope = (to.x - from.x) / (to.y - from.y);
  return Math.abs(from.x + slope * (node.y - from.y) - node.x) < (node.width + Math.abs(slope) * HEIGHT) / 2 + GAP;
}

/** How bad a node's place is: overlaps most, then links that point up, run through a box, cross or are long. */
function costAround(node, nodes, links, strictness = 1) {
  let cost = node.x > TITLE.left && node.y < TITLE.bottom ? 300 : 0;
  for (const other of nodes) {
    const isClose = Math.abs(other.x - node.x) < (other.width + node.width) / 2 + GAP;
    if (other !== node && other.y === node.y && isClose) cost += 300 * strictness;
  }
  for (const link of links) {
    const { from, to } = link;
    if (runsThrough(link, node)) cost += 40;
    if (from !== node && to !== node) continue;
    if (to.y <= from.y) cost += 300 + from.y - to.y;
    cost += ((to.x - from.x) / COLUMN) ** 2 / 2 + Math.abs(to.y - from.y) / ROW;
    for (const other of nodes) if (runsThrough(link, other)) cost += 40;
    for (const other of links) if (parts(link, other) && parts(other, link)) cost += 12;
  }
  return cost;
}

/** Moves nodes at random, and grows less and less willing to keep a move that makes things worse. */
function anneal(nodes, links, rows, random) {
  const pick = (count) => Math.floor(random() * count);
  for (let step = 0; step < TRIES; step++) {
    const heat = 30 * 0.01 ** (step / TRIES);
    // At first, nodes may pass through one another.
    const strictness = (step / TRIES) ** 3;
    const node = nodes[pick(nodes.length)];
    const { x, y } = node;
    const before = costAround(node, nodes, links, strictness);
    node.x = pick(COLUMNS) * COLUMN;
    node.y = Math.min(Math.max(y + (pick(5) - 2) * ROW, 0), (rows - 1) * ROW);
    if (random() > Math.exp((before - costAround(node, nodes, links, strictness)) / heat))
      Object.assign(node, { x, y });
  }
}

/** Gives each of some `{ name, width }` a box, below all that lead to it. The edges must have no cycle. */
export function layOutInLayers(items, edges) {
  function attempt(seed) {
    const nodes = items.map(({ name, width }) => ({ name, width, x: 0, y: 0 }));
    const named = (name) => nodes.find((node) => node.name === name);
    const links = edges.map(({ from, to }) => ({ from: named(from), to: named(to) }));
    const rows = 1 + Math.max(...nodes.map((node) => depthBelow(node, links)));
    for (const node of nodes) node.y = (rows - 1 - depthBelow(node, links)) * ROW;
    anneal(nodes, links, rows, randomFrom(seed));
    return { nodes, cost: nodes.reduce((sum, node) => sum + costAround(node, nodes, links), 0) };
  }

  const [{ nodes }] = [1, 2, 3, 4, 5, 6].map(attempt).sort((a, b) => a.cost - b.cost);
  return items.map((item, i) => ({ ...item, x: nodes[i].x - item.width / 2, y: nodes[i].y, height: HEIGHT }));
}
