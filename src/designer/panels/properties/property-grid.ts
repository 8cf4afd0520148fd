import { computed, effect, signal, untracked } from '@preact/signals-core';
import type { KeyInputEvent } from '../../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../../input/keyboard/key-gesture.js';
import { DockPanel } from '../../../../layout/panels/dock-panel.js';
import { UIElement } from '../../../../layout/ui-element.js';
import { whileLoaded } from '../../../../layout/while-loaded.js';
import { checkBoolean, checkLength, checkString, validate, type Check } from '../../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../../scene/properties/define-property.js';
import type { Property } from '../../../../scene/properties/property.js';
import type { Props } from '../../../../scene/properties/props.js';
import type { ValueKind } from '../../../../scene/properties/value-description.js';
import { defineContentProperty } from '../../../controls/content-properties.js';
import { ContentSlot, type Content } from '../../../controls/content-slot.js';
import { Control } from '../../../controls/control.js';
import { templateBorder } from '../../../controls/template-parts.js';
import { TextBox } from '../../../controls/text/text-box.js';
import { TextBlock } from '../../../elements/text/text-block.js';
import { ScrollViewer } from '../../../elements/viewers/scroll-viewer.js';
import { UndoHistory } from '../../../history/undo-history.js';
import { declareUnsavable } from '../../../model/element-type.js';
import { resource } from '../../../styles/resource.js';
import { Style } from '../../../styles/style.js';
import { designerCommands } from '../../commands/designer-commands.js';
import type { Designer } from '../../designer.js';
import { fitGroups } from '../../model/placement.js';
import { interruptEdit } from '../../model/running-edit.js';
import { checkOptionalDesigner } from '../check-designer.js';
import { icon } from '../icon.js';
import { lineFor, type FieldLine } from './bound-field.js';
import { RARE_CATEGORIES, defaultFields, infosOf } from './default-fields.js';
import { COMPACT } from './editor-parts.js';
import { FieldList, type Category } from './field-list.js';
import { checkFields, type FieldEditor, type FieldSource, type PropertyFields } from './property-field.js';

/** Any property of this many targets is watched, since a field's `get` may read any. */
const MOST_WATCHED = 8;
/** With more targets than this, the fields follow a drag only when the history hears of it. */
const MOST_LIVE = 200;

const LENS = 'M3 7a4 4 0 0 0 8 0A4 4 0 0 0 3 7M10 10 13 13';

const checkTargets: Check = (value) =>
  Array.isArray(value) && value.every((one) => one instanceof UIElement) ? undefined : 'must be a list of elements';

const checkEditors: Check = (value) =>
  typeof value === 'object' && value !== null && Object.values(value).every((one) => typeof one === 'function')
    ? undefined
    : 'must be an object of functions, by kind of value';

function gridTemplate(grid: PropertyGrid): UIElement {
  const shownIf = (test: () => boolean) => computed(() => (test() ? 'visible' : 'collapsed'));
  const isEmpty = (): boolean => grid.signal('targets').value.length === 0;
  const box = new TextBox({ ...COMPACT, name: 'search', placeholder: 'Search', label: 'Search properties' });
  box.set({ padding: [0, 6, 0, 26], inputMode: 'search', autocorrect: false });
  const lens = icon(LENS, { alignX: 'start', margin: 5, hitTestVisible: false, foreground: resource('textSubtle') });
  const search = new UIElement({ dock: 'top', margin: [8, 12, 2, 12], children: [box, lens] });
  search.set({ visibility: shownIf(() => grid.signal('showSearch').value && !isEmpty()) });
  const placeholder = new ContentSlot({
    content: grid.signal('placeholder'),
    alignY: 'start',
    margin: [0, 8, 0, 0],
    foreground: resource('textMuted'),
    visibility: shownIf(isEmpty),
  });
  const children = [placeholder, new UIElement({ name: 'fields' })];
  const viewer = new ScrollViewer({ child: new UIElement({ margin: grid.signal('padding'), children }) });
  return templateBorder(grid, { padding: 0, child: new DockPanel({ children: [search, viewer] }) });
}

/**
 * An inspector: a field for each property of some elements. Its template has parts named `fields` and `search`.
 *
 * @example
 * ```ts
 * import { DockPanel, PropertyGrid, Rectangle, Surface } from 'scenewright';
 *
 * const box = new Rectangle({ width: 80, height: 80, fill: 'gold' });
 * const grid = new PropertyGrid({
 *   targets: [box],
 *   fields: ['fill', 'rotation'],
 *   dock: 'right',
 *   width: 240,
 * });
 * const root = new DockPanel({ children: [grid, box] });
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export class PropertyGrid extends Control {
  /** The elements whose properties it edits. Where they differ, a field says "Mixed". */
  declare targets: readonly UIElement[];
  /** Where each edit becomes one step. */
  declare history: UndoHistory | null;
  /** A designer whose selection is the default for `targets`, and whose history is the default for `history`. */
  declare designer: Designer | null;
  /** The fields to show, or a function that gives them. With `null`, every editable property that the targets share. */
  declare fields: PropertyFields | ((targets: readonly UIElement[]) => PropertyFields) | null;
  /** Controls to use in place of the built-in ones, by kind of value. */
  declare editors: { readonly [Kind in ValueKind]?: FieldEditor };
  /** Only the fields whose caption, property or category has each of these words are shown. */
  declare search: string;
  /** Whether there is a box for `search`. By default there is, unless `fields` is set. */
  declare showSearch: boolean;
  /** The width of the captions. The default is 88. */
  declare labelWidth: number;
  /** What shows while there are no targets. */
  declare placeholder: Content;

  static {
    declareUnsavable(this, 'Make it in code, beside the document that it edits.');
    overrideDefaults(this, { role: 'group', label: 'Properties' });
    defineProperty(this, 'targets', {
      default: Object.freeze([]),
      validate: checkTargets,
      normalize: (targets) => (Object.isFrozen(targets) ? targets : Object.freeze([...targets])),
    });
    defineProperty(this, 'history', {
      default: null,
      validate: (value) =>
        value === null || value instanceof UndoHistory ? undefined : 'must be an UndoHistory or null',
    });
    defineProperty(this, 'designer', {
      default: null,
      validate: checkOptionalDesigner,
      changed: (grid) => grid.#followDesigner(),
    });
    defineProperty(this, 'fields', {
      default: null,
      validate: (value) => (value === null || typeof value === 'function' ? undefined : checkFields(value)),
      changed(grid, fields) {
        grid.setDerived('showSearch', fields ? false : undefined);
        grid.#list.dropRows(true);
      },
    });
    defineProperty(this, 'editors', {
      default: Object.freeze({}),
      validate: checkEditors,
      changed: (grid) => grid.#list.dropRows(true),
    });
    defineProperty(this, 'search', { default: '', validate: checkString });
    defineProperty(this, 'showSearch', { default: true, validate: checkBoolean });
    defineProperty(this, 'labelWidth', { default: 88, validate: checkLength });
    defineContentProperty(this, 'placeholder');
  }

  static override readonly defaultStyle: Style = new Style({
    target: PropertyGrid,
    values: {
      template: gridTemplate,
      padding: [6, 8, 10, 12],
      placeholder: 'Nothing is selected.',
      foreground: resource('text'),
      fontSize: resource('fontSizeSmall'),
    },
  });

  readonly #revision = signal(0);
  readonly #list: FieldList;
  readonly #noMatch = new TextBlock({ text: 'No property matches.', role: 'status', visibility: 'collapsed' });
  #shownTargets: readonly UIElement[] = [];
  #watched: { readonly holder: UIElement; readonly property: Property }[] = [];
  #unwatchers: (() => void)[] = [];
  #cancelRefresh: (() => void) | undefined;
  #isEditing = false;
  /** The latest undo step, while the groups round its targets have yet to be fitted. */
  #unfitted: { label: string; mergeKey: string; parents: Set<UIElement | null> } | null = null;

  constructor(props?: Props<PropertyGrid>) {
    super();
    const grid = this as PropertyGrid;
    this.#list = new FieldList({
      element: grid,
      revision: this.#revision,
      labelWidth: grid.signal('labelWidth'),
      releaseFocus: () => void this.designer?.focus(),
      editorOf: ({ options }) => options.editor ?? this.editors[options.kind],
      transact: (label, mergeKey, change) => this.#transact(label, mergeKey, change),
      endStep: () => this.#fitGroups(),
      reportError: (error) => this.reportError(error, 'fields'),
    });
    this.#noMatch.set({ foreground: resource('textMuted'), alignY: 'start', margin: [4, 0, 0, 0] });
    this.attach(whileLoaded(() => this.#start()));
    this.on('focusout', () => this.#fitGroups());
    this.on('keydown', (event) => this.#undoByKey(event));
    this.set(props);
  }

  /** Reads every field again. It is needed only when a `get` reads something that is no property and no signal. */
  refresh(): void {
    this.#cancelRefresh?.();
    this.#cancelRefresh = undefined;
    this.#revision.value = this.#revision.peek() + 1;
  }

  protected override templateApplied(): () => void {
    const slot = this.findPart('fields');
    slot?.children.add(this.#list.panel, this.#noMatch);
    const box = this.findPart('search', TextBox)?.set({ text: this.search });
    box?.watch('text', (text) => (this.search = text));
    box?.on('keydown', (event) => {
      if (event.key !== 'Escape' || box.text === '') return;
      event.handled = true;
      box.text = '';
    });
    const unwatch = (this as PropertyGrid).watch('search', (text) => box?.set({ text }));
    return () => {
      unwatch();
      slot?.children.clear();
    };
  }

  #followDesigner(this: PropertyGrid): void {
    const designer = this.signal('designer').value;
    const items = designer?.selection.items;
    untracked(() => {
      this.setDerived('history', designer?.history);
      this.setDerived('targets', items);
    });
  }

  #start(this: PropertyGrid): () => void {
    // What changed while it was off the surface went unheard.
    this.refresh();
    const stops = [
      effect(() => this.#followDesigner()),
      effect(() => {
        // Each of a history's getters follows all its steps, at none of the cost of describing their changes.
        void this.signal('history').value?.isDirty;
        const canRedo = this.history?.canRedo;
        untracked(() => {
          if (canRedo) this.#list.commit();
          this.#refreshSoon();
        });
      }),
      effect(() => this.#update()),
    ];
    return () => {
      for (const stop of stops) stop();
      this.#watch([], []);
      this.#cancelRefresh?.();
      this.#cancelRefresh = undefined;
    };
  }

  #refreshSoon(): void {
    if (!this.#isEditing) this.#cancelRefresh ??= this.surface?.afterLayout(() => this.refresh());
  }

  #update(this: PropertyGrid): void {
    void this.#revision.value;
    const targets = this.signal('targets').value;
    const words = this.signal('search').value.toLowerCase().split(/\s+/).filter(Boolean);
    const categories = this.#categoriesOf(targets).flatMap((category) => {
      const lines = category.lines.filter((line) => words.every((word) => wordsOf(category, line).includes(word)));
      return lines.length > 0 ? { ...category, lines } : [];
    });
    untracked(() => {
      const old = this.#shownTargets;
      if (old.length !== targets.length || targets.some((target, i) => target !== old[i])) this.#list.dropRows();
      this.#shownTargets = targets;
      this.#list.show(categories, words.length > 0);
      this.#noMatch.visibility = targets.length > 0 && words.length > 0 && !categories[0] ? 'visible' : 'collapsed';
      this.#watch(targets, categories);
    });
  }

  #categoriesOf(this: PropertyGrid, targets: readonly UIElement[]): Category[] {
    const [given, editors] = [this.signal('fields').value, this.signal('editors').value];
    const hasEditor = (kind: ValueKind): boolean => editors[kind] !== undefined;
    if (targets.length === 0) return [];
    const fields = this.#guard(() => {
      if (typeof given !== 'function') return given ?? defaultFields(targets, hasEditor);
      const made = given(targets);
      validate(this, 'what fields returns', made, checkFields);
      return made;
    });
    const lists: [string, readonly FieldSource[]][] = Array.isArray(fields)
      ? [['', fields]]
      : Object.entries(fields ?? {});
    return lists.map(([name, sources]) => ({
      name,
      lines: sources.flatMap((source) => this.#guard(() => lineFor(source, targets, hasEditor)) ?? []),
      startsExpanded: given !== null || !RARE_CATEGORIES.includes(name),
    }));
  }

  #guard<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      untracked(() => this.reportError(error, 'fields'));
      return undefined;
    }
  }

  /** Listens to the properties that the fields may show, unless it does already. */
  #watch(targets: readonly UIElement[], categories: readonly Category[]): void {
    const isLive = !this.history || targets.length <= MOST_LIVE;
    const fields = isLive ? categories.flatMap(({ lines }) => lines.flatMap((line) => line.fields)) : [];
    const firsts = new Set(fields.flatMap(({ holders }) => holders.slice(0, MOST_WATCHED)));
    const wanted = [...firsts].flatMap((holder) =>
      [...infosOf(holder).values()].flatMap(({ property, readOnly }) => (readOnly ? [] : { holder, property })),
    );
    for (const { holders, propertyOf } of fields) {
      for (const holder of holders) {
        const property = propertyOf(holder);
        if (property) wanted.push({ holder, property });
      }
    }
    const old = this.#watched;
    const isSame = ({ holder, property }: (typeof old)[number], i: number): boolean =>
      holder === old[i].holder && property === old[i].property;
    if (wanted.length === old.length && wanted.every(isSame)) return;
    for (const unwatch of this.#unwatchers) unwatch();
    this.#watched = wanted;
    this.#unwatchers = wanted.map(({ holder, property }) => holder.watch(property, () => this.#refreshSoon()));
  }

  #transact(label: string, mergeKey: string, change: () => void): void {
    const { designer, history } = this;
    if (designer) interruptEdit(designer.canvas);
    const parents = new Set(this.targets.map(({ parent }) => parent));
    this.#unfitted = { label, mergeKey, parents };
    this.#isEditing = true;
    try {
      if (history) history.transact(label, change, { mergeKey });
      else change();
    } finally {
      this.#isEditing = false;
      this.refresh();
    }
  }

  /** Fitting a group moves the origin of its members' positions, so it waits until a person has finished an edit. */
  #fitGroups(): void {
    const [{ designer, history }, step] = [this, this.#unfitted];
    this.#unfitted = null;
    if (!step || !designer || !history || history.canRedo) return;
    history.transact(step.label, () => fitGroups(step.parents, designer.canvas), { mergeKey: step.mergeKey });
  }

  /** A text box keeps these keys for its own text. */
  #undoByKey(event: KeyInputEvent): void {
    const name = (['undo', 'redo'] as const).find((one) =>
      designerCommands[one].keys.some((keys) => matchesKeys(event, keys)),
    );
    if (name && this.history?.[name]()) event.handled = true;
  }
}

function wordsOf({ name }: Category, { label, fields }: FieldLine): string {
  const names = fields.map(
    ({ options }) => `${options.label} ${typeof options.property === 'string' ? options.property : ''}`,
  );
  return `${name} ${label} ${names.join(' ')}`.toLowerCase();
}
