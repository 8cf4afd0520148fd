const BRANCHES = 4;

/**
 * The tree that both libraries build: `count` nodes, each with up to four children. Rows and columns alternate by level,
 * with gaps, and stretch their children across. Leaves have a size, and all but the root a margin. A node's index is its place
 * in the list, and parents come before their children.
 */
export function planTree(count) {
  const nodes = [];
  for (let index = 0; index < count; index++) {
    const parent = index === 0 ? null : Math.floor((index - 1) / BRANCHES);
    const depth = parent === null ? 0 : nodes[parent].depth + 1;
    const isLeaf = index * BRANCHES + 1 >= count;
    const shape = isLeaf
      ? { width: 8 + (index % 7), height: 6 + (index % 5) }
      : { isRow: depth % 2 === 0, gap: index % 4 };
    nodes.push({ parent, depth, isLeaf, margin: index % 3, ...shape });
  }
  return nodes;
}

/** Each node's box in its parent, worked out by plain arithmetic, for checking the libraries against. */
export function expectedBoxes(nodes) {
  const boxes = nodes.map(({ width = 0, height = 0 }) => ({ x: 0, y: 0, width, height }));
  const childrenOf = nodes.map(() => []);
  nodes.forEach(({ parent }, index) => childrenOf[parent]?.push(index));
  const axesOf = ({ isRow }) => (isRow ? ['x', 'width', 'y', 'height'] : ['y', 'height', 'x', 'width']);

  for (let index = nodes.length - 1; index >= 0; index--) {
    if (nodes[index].isLeaf) continue;
    const { gap } = nodes[index];
    const [along, length, across, thickness] = axesOf(nodes[index]);
    let end = 0;
    for (const child of childrenOf[index]) {
      const { margin } = nodes[child];
      boxes[child][along] = end + margin;
      boxes[child][across] = margin;
      end += boxes[child][length] + 2 * margin + gap;
      boxes[index][thickness] = Math.max(boxes[index][thickness], boxes[child][thickness] + 2 * margin);
    }
    boxes[index][length] = end - gap;
  }

  nodes.forEach(({ parent, isLeaf, margin }, index) => {
    if (parent === null || isLeaf) return;
    const thickness = axesOf(nodes[parent])[3];
    boxes[index][thickness] = boxes[parent][thickness] - 2 * margin;
  });
  return boxes;
}
