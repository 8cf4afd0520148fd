const BRANCHES = 4;

/** The side of the root of a tree that shares its room. It leaves even the deepest nodes some. */
const ROOT_SIDE = 16_384;

/**
 * The tree that both libraries build: `count` nodes with up to four children each, in rows and columns by turns, with
 * gaps and margins. A node's index is its place in the list, and parents come before their children. The kinds:
 *
 * - `'packed'`: leaves have a size, and every panel is as large as its content.
 * - `'stretched'`: the same, but panels stretch across their parents.
 * - `'shared'`: only the root has a size, and children take equal shares of their parent.
 */
export function planTree(count, kind) {
  const nodes = [];
  for (let index = 0; index < count; index++) {
    const parent = index === 0 ? null : Math.floor((index - 1) / BRANCHES);
    const isRow = parent === null || !nodes[parent].isRow;
    const node = { parent, children: [], isRow, gap: index % 4, margin: kind === 'shared' ? 0 : index % 3 };
    node.isLeaf = index * BRANCHES + 1 >= count;
    node.stretches = kind === 'shared' || (kind === 'stretched' && !node.isLeaf);
    if (kind === 'shared' && index === 0) Object.assign(node, { width: ROOT_SIDE, height: ROOT_SIDE });
    if (kind !== 'shared' && node.isLeaf) Object.assign(node, { width: 8 + (index % 7), height: 6 + (index % 5) });
    nodes[parent]?.children.push(index);
    nodes.push(node);
  }
  return { nodes, shares: kind === 'shared' };
}

function axesOf({ isRow }) {
  return isRow ? ['x', 'width', 'y', 'height'] : ['y', 'height', 'x', 'width'];
}

function sizeToContent(nodes, boxes) {
  for (let index = nodes.length - 1; index >= 0; index--) {
    const { children, gap } = nodes[index];
    const [, length, , thickness] = axesOf(nodes[index]);
    for (const child of children) {
      const margins = 2 * nodes[child].margin;
      boxes[index][length] += boxes[child][length] + margins + (child === children[0] ? 0 : gap);
      boxes[index][thickness] = Math.max(boxes[index][thickness], boxes[child][thickness] + margins);
    }
  }
}

/** Each node's box in its parent, worked out by plain arithmetic, for checking the libraries against. */
export function expectedBoxes({ nodes, shares }) {
  const boxes = nodes.map(({ width = 0, height = 0 }) => ({ x: 0, y: 0, width, height }));
  if (!shares) sizeToContent(nodes, boxes);

  nodes.forEach((node, index) => {
    const { children, gap } = node;
    const [along, length, across, thickness] = axesOf(node);
    let start = 0;
    for (const child of children) {
      const { margin, stretches } = nodes[child];
      const box = Object.assign(boxes[child], { [along]: start + margin, [across]: margin });
      if (shares) box[length] = (boxes[index][length] + gap) / children.length - gap;
      if (stretches) box[thickness] = boxes[index][thickness] - 2 * margin;
      start += box[length] + 2 * margin + gap;
    }
  });
  return boxes;
}
