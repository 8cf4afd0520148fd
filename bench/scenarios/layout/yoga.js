function resize(node, width, height) {
  node.setWidth(width);
  node.setHeight(height);
}

export async function build({ nodes, shares }) {
  // It awaits its WebAssembly as it loads, which a static import would make the whole page wait for.
  const { default: Yoga, Align, Edge, FlexDirection, Gutter } = await import('yoga-layout');
  // Scenewright leaves rounding to its renderer, so Yoga is spared it too.
  const config = Yoga.Config.create();
  config.setPointScaleFactor(0);

  const made = [];
  for (const { parent, isRow, gap, margin, width, height, stretches } of nodes) {
    const node = Yoga.Node.create(config);
    node.setMargin(Edge.All, margin);
    node.setFlexDirection(isRow ? FlexDirection.Row : FlexDirection.Column);
    node.setGap(Gutter.All, gap);
    if (width !== undefined) resize(node, width, height);
    if (!stretches) node.setAlignSelf(Align.FlexStart);
    if (shares && parent !== null) node.setFlex(1);
    made[parent]?.insertChild(node, made[parent].getChildCount());
    made.push(node);
  }

  return {
    layOut: () => made[0].calculateLayout(undefined, undefined),
    resize: (index, width, height) => resize(made[index], width, height),
    boxOf(index) {
      const { left, top, width, height } = made[index].getComputedLayout();
      return { x: left, y: top, width, height };
    },
  };
}
