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

/** Whether a link, which goes down, across at half way and down again, touches a box. */
function touches({ from, to }, left, top, right, bottom) {
  const middle = (from.y + to.y) / 2;
  if (from.x >= left && from.x <= right && from.y < bottom && middle >= top) return true;
  if (to.x >= left && to.x <= right && middle <= bottom && to.y > top) return true;
  return middle >= top && middle <= bottom && Math.min(from.x, to.x) <= right && Math.max(from.x, to.x) >= left;
}

function runsThrough(link, node) {
  if (node.y <= link.from.y || node.y >= link.to.y) return false;
  const reach = (node.width + GAP) / 2;
  return touches(link, node.x - reach, node.y - HEIGHT / 2, node.x + reach, node.y + HEIGHT / 2);
}

/** Links that share an end may share a stretch. Any others that meet could be mistaken for each other. */
function meet(link, { from, to }) {
  if (link.from === from || link.to === to || link.from.y >= to.y || link.to.y <= from.y) return false;
  const middle = (from.y + to.y) / 2;
  return (
    touches(link, from.x, from.y, from.x, middle) ||
    touches(link, Math.min(from.x, to.x), middle, Math.max(from.x, to.x), middle) ||
    touches(link, to.x, middle, to.x, to.y)
  );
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
    cost += ((to.x - from.x) / COLUMN) ** 2 / 3 + Math.abs(to.y - from.y) / ROW;
    for (const other of nodes) if (runsThrough(link, other)) cost += 40;
    for (const other of links) if (meet(link, other)) cost += 30;
  }
  return cost;
}

/** Moves or swaps nodes at random, and grows less and less willing to keep a move that makes things worse. */
function anneal(nodes, links, rows, random) {
  const pick = (count) => Math.floor(random() * count);
  for (let step = 0; step < TRIES; step++) {
    const heat = 30 * 0.01 ** (step / TRIES);
    // At first, nodes may pass through one another.
    const strictness = (step / TRIES) ** 3;
    const node = nodes[pick(nodes.length)];
    const from = { x: node.x, y: node.y };
    const to = { x: pick(COLUMNS) * COLUMN, y: Math.min(Math.max(from.y + (pick(5) - 2) * ROW, 0), (rows - 1) * ROW) };
    const occupant = nodes.find((other) => other !== node && other.x === to.x && other.y === to.y);
    const move = (one, place) => {
      const before = costAround(one, nodes, links, strictness);
      return costAround(Object.assign(one, place), nodes, links, strictness) - before;
    };
    const loss = move(node, to) + (occupant ? move(occupant, from) : 0);
    if (random() < Math.exp(-loss / heat)) continue;
    Object.assign(node, from);
    if (occupant) Object.assign(occupant, to);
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
