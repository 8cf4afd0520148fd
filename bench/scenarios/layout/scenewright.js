import { StackPanel, UIElement } from 'scenewright';

export function build(nodes) {
  const elements = [];
  for (const { parent, isLeaf, isRow, gap, margin, width, height } of nodes) {
    const element = isLeaf
      ? new UIElement({ width, height, margin, alignX: 'start', alignY: 'start' })
      : new StackPanel({ orientation: isRow ? 'horizontal' : 'vertical', spacing: gap, margin });
    elements[parent]?.children.add(element);
    elements.push(element);
  }
  const [root] = elements;

  return {
    layOut() {
      root.measure({ width: Infinity, height: Infinity });
      root.arrange({ x: 0, y: 0, ...root.desiredSize });
    },
    resize: (index, width) => (elements[index].width = width),
    boxOf: (index) => elements[index].bounds,
  };
}
