import { Border, Canvas, DockPanel, Grid, StackPanel, UIElement, UniformGrid, Viewbox, WrapPanel } from 'scenewright';

const crossed = { columns: ['auto', '*'], rows: ['auto', '*'] };

/** Ways to put one more level round an element. The hungriest for stack come first, while their code is coldest. */
export const WRAPPERS = {
  'Grid in a cycle': (child) =>
    new Grid({ ...crossed, row: 1, children: [child.set({ row: 1 }), new UIElement({ column: 1 })] }),
  Border: (child) => new Border({ child }),
  Viewbox: (child) => new Viewbox({ child }),
  Canvas: (child) => new Canvas({ child }),
  Grid: (child) => new Grid({ child }),
  StackPanel: (child) => new StackPanel({ child }),
  DockPanel: (child) => new DockPanel({ child }),
  WrapPanel: (child) => new WrapPanel({ child }),
  UniformGrid: (child) => new UniformGrid({ child }),
};

/** A tree as deep as is allowed, with a red leaf at the bottom. */
export function deepestTree(wrap) {
  const leaf = new UIElement({ width: 20, height: 20, background: 'red' });
  let root = leaf;
  for (let depth = 1; depth < 512; depth++) root = wrap(root);
  return { root, leaf };
}
