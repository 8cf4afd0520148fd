import { computed } from '@preact/signals-core';
import { bidForDrag } from '../../../../input/drag-arbiter.js';
import type { PointerInputEvent } from '../../../../input/pointer-events.js';
import { DockPanel } from '../../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../../layout/ui-element.js';
import { defineProperty } from '../../../../scene/properties/define-property.js';
import type { Props } from '../../../../scene/properties/props.js';
import { TextBlock } from '../../../elements/text/text-block.js';
import { resource } from '../../../styles/resource.js';
import { Style } from '../../../styles/style.js';
import { mergeAria } from '../../aria-states.js';
import { ContentControl } from '../../content-control.js';
import { glyph } from '../../glyph.js';
import { templateBorder, shownIf } from '../../template-parts.js';
import { CELL_INSET, cellRing } from './data-grid-row.js';

/** Which way a grid is sorted. */
export type SortDirection = 'ascending' | 'descending';

const ARROW_UP = 'M8 12V4M4.75 7.25 8 4 11.25 7.25';

function headerTemplate(header: DataGridHeader): UIElement {
  const [sort, align] = [header.signal('sortDirection'), header.signal('contentAlignX')];
  const arrow = glyph(ARROW_UP, {
    dock: computed(() => (align.value === 'end' ? 'left' : 'right')),
    margin: [0, 2, 0, 2],
    strokeWidth: 1.25,
    rotation: computed(() => (sort.value === 'descending' ? 180 : 0)),
    visibility: shownIf(() => sort.value),
  });
  const text = computed(() => String(header.signal('content').value ?? ''));
  const title = new TextBlock({ text, wrap: false, ellipsis: true, alignY: 'center' });
  const face = templateBorder(header, { child: new DockPanel({ alignX: align, children: [arrow, title] }) });

  const grip = new UIElement({
    name: 'grip',
    width: 9,
    alignX: 'end',
    background: 'transparent',
    cursor: 'col-resize',
  });
  grip.child = new UIElement({
    style: new Style({
      values: { width: 1, margin: [9, 0, 9, 0], alignX: 'end', background: header.signal('borderColor') },
      triggers: [
        { when: grip.signal('isPointerOver'), values: { width: 2, margin: 0, background: resource('focus') } },
      ],
    }),
  });
  const ring = cellRing().set({
    visibility: computed(() => (header.signal('isCurrent').value ? 'visible' : 'hidden')),
  });
  return new UIElement({ children: [face, grip, ring] });
}

/** The head of a `DataGrid`'s column. Dragging its template's `grip` resizes the column. */
export class DataGridHeader extends ContentControl {
  /** How the grid is sorted by this column, or `null`. */
  declare readonly sortDirection: SortDirection | null;
  /** Whether it is where keys act, in a grid that has the focus. */
  declare readonly isCurrent: boolean;

  static readonly #sortDirection = defineProperty(DataGridHeader, 'sortDirection', { default: null, readOnly: true });
  static readonly #isCurrent = defineProperty(DataGridHeader, 'isCurrent', { default: false, readOnly: true });

  static override readonly defaultStyle: Style = new Style({
    target: DataGridHeader,
    values: {
      template: headerTemplate,
      background: 'transparent',
      borderColor: resource('borderControl'),
      foreground: resource('textMuted'),
      fontSize: resource('fontSizeSmall'),
      fontWeight: 500,
      minHeight: 32,
      padding: [0, CELL_INSET, 0, CELL_INSET],
    },
    triggers: [
      { when: { isPointerOver: true }, values: { foreground: resource('text') } },
      { when: { sortDirection: 'ascending' }, values: { foreground: resource('text') } },
      { when: { sortDirection: 'descending' }, values: { foreground: resource('text') } },
    ],
  });

  /** @internal Gives the column a width, or with `undefined` its own again. Returns a function that undoes it. */
  _resize: ((width: number | undefined) => () => void) | null = null;

  constructor(props?: Props<DataGridHeader>) {
    super();
    this.set(props);
  }

  protected override templateApplied(): void {
    const grip = this.findPart('grip');
    grip?.on('pointerdown', (press) => this.#bid(grip, press), { button: 0 });
    grip?.on('click', (event) => (event.handled = true));
    grip?.on('dblclick', () => this._resize?.(undefined));
  }

  /** @internal */
  _setState(sortDirection: SortDirection | null, isCurrent: boolean): void {
    this.setValue(DataGridHeader.#sortDirection, sortDirection).setValue(DataGridHeader.#isCurrent, isCurrent);
    mergeAria(this, { sort: sortDirection ?? undefined });
  }

  #bid(grip: UIElement, press: PointerInputEvent): void {
    const start = this.actualWidth;
    const way = this.flowDirection === 'rtl' ? -1 : 1;
    // The header itself may move as the columns beside it give way.
    const frame = this.surface!.root!;
    const scale = Math.hypot(this.transformTo(frame).a, this.transformTo(frame).b);
    const from = press.getPosition(frame).x;
    bidForDrag(grip, press, {
      threshold: 1,
      start: () => {
        const undo = this._resize?.(start);
        return {
          cursor: 'col-resize',
          move: (event) => this._resize?.(start + (way * (event.getPosition(frame).x - from)) / scale),
          cancel: () => undo?.(),
          end: (event) => event.type === 'pointerup' || undo?.(),
        };
      },
    });
  }
}
