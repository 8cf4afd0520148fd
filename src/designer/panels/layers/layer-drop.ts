import type { DragInputEvent } from '../../../../input/drag-drop/drag-events.js';
import { Border } from '../../../../layout/panels/border.js';
import type { UIElement } from '../../../../layout/ui-element.js';
import type { TreeViewItem } from '../../../controls/items/tree/tree-view-item.js';
import { resource } from '../../../styles/resource.js';
import type { LayerPlace } from './layer-order.js';

/** The type of the dragged data, whose value is a list of elements. */
export const LAYERS = 'scenewright/layers';

/** How far a `TreeViewItem` indents each level, and where the content of a top row begins. */
const [INDENT, MARGIN] = [16, 22];
/** How long a drag rests on a collapsed row before that expands, in milliseconds. */
const EXPAND_DELAY = 700;

/** What dropping needs of the tree. */
export interface DropOwner {
  readonly tree: UIElement;
  rows(): TreeViewItem[];
  /** The element whose row is below another's in the same parent. */
  nextAfter(element: UIElement): UIElement | null;
  takesChildren(element: UIElement): boolean;
  allows(elements: readonly UIElement[], parent: UIElement): boolean;
  move(elements: readonly UIElement[], place: LayerPlace): void;
  expand(element: UIElement): void;
}

interface Target {
  readonly row: TreeViewItem;
  readonly side: 'start' | 'end' | 'stretch';
  readonly level: number;
  readonly parent: UIElement;
  /** It takes a search among the siblings, so it waits for the drop. */
  readonly before: () => UIElement | null;
}

const elementOf = (row: TreeViewItem): UIElement => row.dataContext as UIElement;

/** Has a tree take dragged layers, and show where they would go: a line between rows, or an outline round one. */
export function acceptLayers(owner: DropOwner): void {
  const { tree } = owner;
  const mark = new Border({ borderColor: resource('accent'), hitTestVisible: false });
  let resting: { readonly element: UIElement; readonly cancel: () => void } | null = null;

  function show(target: Target | null): void {
    if (mark.parent !== target?.row) mark.remove();
    const inside = target?.side === 'stretch' && !target.row.isExpanded ? elementOf(target.row) : null;
    if (resting?.element !== inside) {
      resting?.cancel();
      resting = inside && { element: inside, cancel: tree.surface!.delay(EXPAND_DELAY, () => owner.expand(inside)) };
    }
    if (!target) return;
    const { row, side, level } = target;
    const isLine = side !== 'stretch';
    mark.set({
      alignY: side,
      height: isLine ? 2 : 'auto',
      borderWidth: isLine ? 1 : 1.5,
      cornerRadius: isLine ? 1 : 4,
      margin: isLine ? [-1, 2, -1, MARGIN + (level - 1) * INDENT] : 0,
    });
    if (!mark.parent) row.adorners.add(mark);
  }

  function targetOf(event: DragInputEvent): Target | null {
    const elements = event.data.get<UIElement[]>(LAYERS) ?? [];
    return targetsAt(event, owner).find(({ parent }) => owner.allows(elements, parent)) ?? null;
  }

  tree.allowDrop = true;
  tree.on('dragover', (event) => {
    const target = event.data.has(LAYERS) ? targetOf(event) : null;
    show(target);
    if (!target) event.effect = 'none';
  });
  for (const name of ['dragleave', 'unloaded'] as const) tree.on(name, () => show(null));
  tree.on('drop', (event) => {
    const target = event.data.has(LAYERS) ? targetOf(event) : null;
    show(null);
    if (target) owner.move(event.data.get<UIElement[]>(LAYERS)!, { parent: target.parent, before: target.before() });
  });
}

/** The places that a point may mean, the likeliest first. */
function targetsAt(event: DragInputEvent, owner: DropOwner): Target[] {
  const rows = owner.rows();
  const found = rows.findIndex((one) => event.getPosition(one).y < one.actualHeight);
  const index = found < 0 ? rows.length - 1 : found;
  const row = rows[index];
  if (!row || !elementOf(row).parent) return [];
  const [element, { level }] = [elementOf(row), row];
  const { x, y } = event.getPosition(row);
  const share = y / row.actualHeight;
  const targets: Target[] = [];
  if (share > 0.25 && share < 0.75 && owner.takesChildren(element)) {
    targets.push({ row, side: 'stretch', level, parent: element, before: () => null });
  }
  if (share < 0.5) return [...targets, { row, side: 'start', level, parent: element.parent!, before: () => element }];

  const below = rows[index + 1] as TreeViewItem | undefined;
  if (below && below.level > level) {
    return [...targets, { row, side: 'end', level: level + 1, parent: element, before: () => elementOf(below) }];
  }
  // Under the last row of a group, how far across the pointer is chooses between the group and those round it.
  const across = row.flowDirection === 'rtl' ? row.actualWidth - x : x;
  const wanted = share > 1 ? 1 : 1 + (across - MARGIN) / INDENT;
  const ends: Target[] = [];
  for (let step = element, depth = level; depth >= (below?.level ?? 1) && step.parent; step = step.parent, depth--) {
    const above = step;
    ends.push({ row, side: 'end', level: depth, parent: step.parent, before: () => owner.nextAfter(above) });
  }
  return [...targets, ...ends.sort((a, b) => Math.abs(a.level + 0.5 - wanted) - Math.abs(b.level + 0.5 - wanted))];
}
