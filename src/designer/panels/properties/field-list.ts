import { batch } from '@preact/signals-core';
import { StackPanel } from '../../../../layout/panels/stack-panel.js';
import type { UIElement } from '../../../../layout/ui-element.js';
import { Expander } from '../../../controls/sections/expander.js';
import { resource } from '../../../styles/resource.js';
import type { FieldLine } from './bound-field.js';
import { FieldRow, type RowHost } from './field-row.js';

const SPACING = 4;

/** The lines under one heading. With the name `''` there is no heading. */
export interface Category {
  readonly name: string;
  readonly lines: readonly FieldLine[];
  /** Whether it is expanded until a person says otherwise. */
  readonly startsExpanded: boolean;
}

/** Keeps a panel's rows in step with some categories. It reuses rows, and makes none for a collapsed category. */
export class FieldList {
  readonly panel = new StackPanel({ spacing: SPACING });

  readonly #host: RowHost;
  readonly #sections = new Map<string, Expander>();
  /** What a person has chosen for each category. It lasts from one selection to the next. */
  readonly #isExpanded = new Map<string, boolean>();
  #rows = new Map<string, FieldRow>();
  #categories: readonly Category[] = [];
  #isSearching = false;
  #isShowing = false;

  constructor(host: RowHost) {
    this.#host = host;
  }

  /** While `isSearching`, every category is expanded. */
  show(categories: readonly Category[], isSearching: boolean): void {
    [this.#categories, this.#isSearching, this.#isShowing] = [categories, isSearching, true];
    const old = this.#rows;
    const rows = (this.#rows = new Map<string, FieldRow>());
    const rowFor = (category: string, line: FieldLine): UIElement => {
      let key = keyOf(category, line);
      while (rows.has(key)) key += '+';
      const row = old.get(key) ?? new FieldRow(line, this.#host);
      old.delete(key);
      rows.set(key, row);
      row.show(line);
      return row.element;
    };
    try {
      batch(() => {
        const filled = categories.map(({ name, lines, startsExpanded }) => {
          const isExpanded = name === '' || isSearching || (this.#isExpanded.get(name) ?? startsExpanded);
          return { name, isExpanded, elements: isExpanded ? lines.map((line) => rowFor(name, line)) : [] };
        });
        for (const row of old.values()) row.close();
        const children = filled.flatMap(({ name, isExpanded, elements }) => {
          if (name === '') return elements;
          const section = this.#sectionFor(name).set({ isExpanded });
          setChildren(section.content as UIElement, elements);
          return section;
        });
        setChildren(this.panel, children);
      });
    } finally {
      this.#isShowing = false;
    }
  }

  /** Ends the undo steps that are being made. */
  commit(): void {
    for (const row of this.#rows.values()) row.commit();
  }

  /** Forgets the rows that cannot go on to other targets, or with `all` every row. */
  dropRows(all = false): void {
    this.commit();
    for (const [key, row] of this.#rows) {
      if (!all && !row.isCustom && !row.isBusy) continue;
      row.close();
      this.#rows.delete(key);
    }
  }

  #sectionFor(name: string): Expander {
    const known = this.#sections.get(name);
    if (known) return known;
    const content = new StackPanel({ spacing: SPACING, role: 'group', label: name });
    const look = { padding: [2, 0, 6, 8], margin: [0, 0, -SPACING, -8], fontSize: resource('fontSizeSmall') } as const;
    const section = new Expander({ header: name, content, ...look });
    section.applyTemplate();
    section.findPart('toggle')?.set({ fontSize: resource('fontSizeSmall') });
    section.watch('isExpanded', (isExpanded) => {
      if (this.#isShowing || this.#isSearching) return;
      this.#isExpanded.set(name, isExpanded);
      this.show(this.#categories, false);
    });
    this.#sections.set(name, section);
    return section;
  }
}

/** Equal for lines whose controls would be made alike. */
function keyOf(category: string, { label, parts }: FieldLine): string {
  const looks = parts.map(({ options }) => {
    const { kind, min, max, isInteger, readOnly, step, decimals, slider, multiline, swatches } = options;
    const choices = [options.choices, options.specialValues].map((list) => list?.map(choiceKey));
    const sizes = [min, max, isInteger, step, decimals];
    return [options.label, kind, sizes, readOnly, slider, multiline, swatches, choices, Boolean(options.editor)];
  });
  return JSON.stringify([category, label, looks]);
}

const objectKeys = new WeakMap<object, number>();
let objectCount = 0;

function choiceKey(choice: unknown): unknown {
  if (Array.isArray(choice)) return choice.map(choiceKey);
  if (Object(choice) !== choice) return `${typeof choice} ${String(choice)}`;
  if (!objectKeys.has(choice as object)) objectKeys.set(choice as object, ++objectCount);
  return objectKeys.get(choice as object);
}

function setChildren({ children }: UIElement, wanted: readonly UIElement[]): void {
  if (children.length !== wanted.length || wanted.some((child, i) => child !== children.at(i))) {
    children.replace(wanted);
  }
}
