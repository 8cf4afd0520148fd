export async function build(nodes) {
  // It awaits its WebAssembly as it loads, which a static import would make the whole page wait for.
  const { default: Yoga, Edge, FlexDirection, Gutter } = await import('yoga-layout');
  // Scenewright leaves rounding to its renderer, so Yoga is spared it too.
  const config = Yoga.Config.create();
  config.setPointScaleFactor(0);

  const made = [];
  for (const { parent, isLeaf, isRow, gap, margin, width, height } of nodes) {
    const node = Yoga.Node.create(config);
    node.setMargin(Edge.All, margin);
    if (isLeaf) {
      node.setWidth(width);
      node.setHeight(height);
    } else {
      node.setFlexDirection(isRow ? FlexDirection.Row : FlexDirection.Column);
      node.setGap(Gutter.All, gap);
    }
    made[parent]?.insertChild(node, made[parent].getChildCount());
    made.push(node);
  }

  return {
    layOut: () => made[0].calculateLayout(undefined, undefined),
    resize: (index, width) => made[index].setWidth(width),
    boxOf(index) {
      const { left, top, width, height } = made[index].getComputedLayout();
      return { x: left, y: top, width, height };
    },
  };
}
