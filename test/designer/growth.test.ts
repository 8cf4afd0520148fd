// Ten times the selection takes about ten times the work.
import { expect, test, vi } from 'vitest';
import { Connector, Grid, Group, Rectangle, StackPanel, UIElement, designerCommands } from 'scenewright';
import { at, box, edit } from './editor.js';

/** How much is laid out, and how often lists of children are gone through, during an action. */
function workOf(act: () => void): number {
  let work = 0;
  const { measure, arrange } = UIElement.prototype;
  const lists = Object.getPrototypeOf(new UIElement().children);
  const iterate = lists[Symbol.iterator];
  const counted = (method, cost = (_list) => 1) =>
    function (this: unknown, ...args: unknown[]) {
      work += cost(this);
      return method.apply(this, args);
    };
  Object.assign(UIElement.prototype, { measure: counted(measure), arrange: counted(arrange) });
  lists[Symbol.iterator] = counted(iterate, (list) => list.length);
  try {
    act();
  } finally {
    Object.assign(UIElement.prototype, { measure, arrange });
    lists[Symbol.iterator] = iterate;
  }
  return work;
}

const several = <Item>(count: number, make: (i: number) => Item) => Array.from({ length: count }, (_, i) => make(i));
const row = (props = {}) => new Rectangle({ width: 50, height: 20, fill: 'gold', ...props });
const pair = (props = {}) => new Group({ width: 100, height: 70, children: [box(0, 0), box(0, 10)], ...props });

/** Each gives a document's one element, and what to select in it. */
const DOCUMENTS: Record<string, (count: number) => [UIElement, UIElement[]]> = {
  'the cells of a grid'(count) {
    const children = several(count, (i) => row({ row: i >> 1, column: i & 1 }));
    return [new Grid({ rows: several(count / 2, () => 'auto'), columns: [60, 60], children }), children];
  },
  'the rows of a stack'(count) {
    const children = several(count, () => row());
    return [new StackPanel({ children }), children];
  },
  'groups in a stack'(count) {
    const children = several(count, () => pair());
    return [new StackPanel({ children }), children];
  },
  'a member of each group in a stack'(count) {
    const children = several(count, () => pair());
    return [new StackPanel({ children }), children.map((group) => group.child!)];
  },
  'groups in a turned group'(count) {
    const children = several(count, (i) => pair({ x: i, zIndex: i % 3 }));
    return [new Group({ rotation: 10, children }), children];
  },
};

const COMMANDS = ['duplicate', 'delete', 'group', 'ungroup', 'bringForward', 'sendToBack', 'alignLeft', 'rotateLeft'];
const ACTIONS: Record<string, (editor: ReturnType<typeof edit>) => void> = {
  ...Object.fromEntries(
    COMMANDS.map((name) => [name, ({ designer }) => designerCommands[name].execute(undefined, designer)]),
  ),
  paste: ({ ui }) => ui.press('Mod+C').press('Mod+V'),
  nudge: ({ ui }) => ui.press('ArrowDown'),
  drag: ({ ui }) => ui.drag(at(30, 12), at(400, 300)),
};

test.each(Object.keys(DOCUMENTS))(
  'every command on %s grows in proportion',
  (name) => {
    const growths = Object.entries(ACTIONS).map(([action, act]) => {
      const [small, large] = [20, 200].map((count) => {
        const [root, chosen] = DOCUMENTS[name](count);
        const editor = edit([root]);
        editor.select(...chosen);
        return workOf(() => (act(editor), editor.ui.flush()));
      });
      return { action, growth: large / (small || 1) };
    });
    expect(growths.filter(({ growth }) => growth > 12)).toEqual([]);
    expect(growths.filter(({ growth }) => growth > 5).length).toBeGreaterThan(5);
  },
  30_000,
);

test('selecting a curved connector measures distances in proportion to its waypoints', () => {
  const [small, large] = [20, 200].map((count) => {
    const waypoints = several(count, (i) => at(i * 3, 100 + (i % 2) * 50));
    const link = new Connector({ from: at(0, 0), to: at(700, 0), route: 'curved', waypoints });
    const { select } = edit([link]);
    const spies = [vi.spyOn(Math, 'hypot'), vi.spyOn(Math, 'sqrt')];
    select(link);
    const calls = spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
    vi.restoreAllMocks();
    return calls;
  });
  expect(small).toBeGreaterThan(0);
  expect(large / small).toBeLessThan(12);
});
