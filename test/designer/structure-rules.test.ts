// Over random documents: group, ungroup and copy leave what is drawn as it was, in order, and every connector joined.
import { expect, test } from 'vitest';
import { Connector, Grid, Group, UIElement, designerCommands } from 'scenewright';
import { edit } from './editor.js';
import { randomDocument, randomFrom } from './random-document.js';
import { describeSeen, hitsIn, seenIn, type Seen } from './seen.js';

// In the last four, an orthogonal route passes a group that clips or has a background.
const SEEDS = [...Array.from({ length: Number(process.env.SEEDS ?? 100) }, (_, seed) => seed), 106, 163, 207, 283];

const isShape = (element: UIElement) => !(element instanceof Connector);
const endsOf = (link: Connector) => [link.from, link.to].filter((end) => end instanceof UIElement);

function open(seed: number) {
  const editor = edit(randomDocument(seed));
  const { canvas, designer, ui } = editor;
  ui.on('error', (error) => expect.unreachable(String(error)));
  const all = [...canvas.descendants()];
  const run = (name: keyof typeof designerCommands) => designerCommands[name].execute(undefined, designer);
  return { ...editor, ...randomFrom(seed + 1000), all, run, links: all.filter((one) => one instanceof Connector) };
}

/** Runs an edit, and expects the same drawing. `changed` are connectors whose ends it is right to move. */
function expectNoChange({ canvas, designer, history, links }: ReturnType<typeof open>, act: () => void, changed = []) {
  const drawing = () =>
    seenIn(canvas).map((seen: Seen) => (changed.includes(seen.element) ? seen.paint : describeSeen(seen)));
  const before = { drawing: drawing(), hits: hitsIn(canvas, 29), ends: links.map((link) => endsOf(link).length) };
  const file = designer.save();
  act();
  expect(drawing()).toEqual(before.drawing);
  expect(hitsIn(canvas, 29)).toEqual(before.hits);
  const joined = links.map(
    (link) => canvas.contains(link) && endsOf(link).filter((end) => canvas.contains(end)).length,
  );
  expect(joined).toEqual(before.ends);

  const edited = designer.save();
  history.undo();
  expect(designer.save()).toBe(file);
  designer.load(edited);
  expect(designer.save()).toBe(edited);
}

test.each(SEEDS)('grouping neighbours changes nothing that is seen, seed %i', (seed) => {
  const editor = open(seed);
  const { canvas, all, pick, whole, select, run } = editor;
  const panel = pick([canvas, ...all.filter((one) => one.children.length > 1)]);
  const order = [...panel.children].sort((a, b) => a.zIndex - b.zIndex);
  const first = order.indexOf(pick(order.filter(isShape)));
  let members = order.slice(first, first + whole(1, 3));
  const places = members.map((member) => panel.children.indexOf(member));
  const isApart = Math.max(...places) - Math.min(...places) >= members.length;
  if (isApart && !panel.placesByPosition && !(panel instanceof Grid)) members = [members[0]];
  select(...members);
  expectNoChange(editor, () => {
    run('group');
    expect(members.every(({ parent }) => parent instanceof Group && parent.parent === panel)).toBe(true);
  });
});

test.each(SEEDS)('ungrouping changes nothing that is seen, seed %i', (seed) => {
  const editor = open(seed);
  const { canvas, all, links, pick, select, run, history } = editor;
  let group = pick(all.filter((one) => one instanceof Group));
  if (!group) {
    run('selectAll');
    run('group');
    group = canvas.child!.set({ rotation: 20, scaleX: 0.8, fontSize: 22 }) as Group;
    history.clear();
  }
  select(group);
  const onGroup = links.filter((link) => endsOf(link).includes(group));
  // These take new routes, which the others would make room for.
  for (const link of onGroup) link.spacing = 0;
  history.clear();
  expectNoChange(editor, () => (run('ungroup'), expect(group.parent).toBe(null)), onGroup);
});

test.each(SEEDS)('a pasted copy looks as its originals did, and keeps their links, seed %i', (seed) => {
  const { canvas, all, links, pick, select, selection, run } = open(seed);
  const chosen = [pick(all.filter(isShape)), pick(all.filter(isShape)), pick(all.filter(isShape))];
  const isChosen = (element: UIElement) => chosen.some((one) => one.contains(element));
  const isWithin = (link: Connector) => endsOf(link).length === 2 && endsOf(link).every(isChosen);
  const isCopied = (one: UIElement) => isChosen(one) || (one instanceof Connector && isWithin(one));
  const originals = seenIn(canvas).filter(({ element }) => isCopied(element));
  select(...chosen);
  run('copy');
  select();
  run('paste');

  const pasted = selection.items;
  const copies = seenIn(canvas).filter(({ element }) => pasted.some((one) => one.contains(element)));
  expect(copies.map(({ element }) => element.name)).toEqual(originals.map(({ element }) => element.name));
  const index = originals.findIndex(({ element }) => isShape(element));
  const [was, is] = [originals[index].outline[0], copies[index].outline[0]];
  // A route depends on what is around it.
  const text = (seen: Seen, by?) => (isShape(seen.element) ? describeSeen(seen, by) : seen.paint);
  expect(copies.map((seen) => text(seen, { x: is.x - was.x, y: is.y - was.y }))).toEqual(
    originals.map((one) => text(one)),
  );

  for (const link of links.filter(isWithin)) {
    const copy = copies.find(({ element }) => element.name === link.name)!.element as Connector;
    expect(endsOf(copy).map(({ name }) => name)).toEqual(endsOf(link).map(({ name }) => name));
    expect(endsOf(copy).every((end) => pasted.some((one) => one.contains(end)))).toBe(true);
    const bends = (one: Connector) => ({
      element: one,
      paint: '',
      outline: one.waypoints.map((at) => one.toSurface(at)),
    });
    expect(describeSeen(bends(copy), { x: is.x - was.x, y: is.y - was.y })).toBe(describeSeen(bends(link)));
  }
});
