import { Grid, StackPanel, UIElement } from 'scenewright';

function makeElement({ isLeaf, isRow, gap, children }, shares) {
  if (isLeaf) return new UIElement();
  if (!shares) return new StackPanel({ orientation: isRow ? 'horizontal' : 'vertical', spacing: gap });
  const tracks = children.map(() => '*');
  return new Grid(isRow ? { columns: tracks, columnSpacing: gap } : { rows: tracks, rowSpacing: gap });
}

export function build({ nodes, shares }) {
  const elements = [];
  for (const node of nodes) {
    const { width, height, margin, stretches } = node;
    const element = makeElement(node, shares).set({ width, height, margin });
    const parent = elements[node.parent];
    if (!stretches) element.set({ alignX: 'start', alignY: 'start' });
    if (shares && parent) element[nodes[node.parent].isRow ? 'column' : 'row'] = parent.children.length;
    parent?.children.add(element);
    elements.push(element);
  }
  const [root] = elements;

  return {
    layOut() {
      root.measure({ width: Infinity, height: Infinity });
      root.arrange({ x: 0, y: 0, ...root.desiredSize });
    },
    resize: (index, width, height) => elements[index].set({ width, height }),
    boxOf: (index) => elements[index].bounds,
  };
}
