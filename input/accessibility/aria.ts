import type { SceneElement } from '../../scene/scene-types.js';

/** What an element is to a screen reader: an ARIA role, or `'text'` for words that are only to be read out. */
// prettier-ignore
export type Role =
  | 'alert' | 'alertdialog' | 'application' | 'article' | 'button' | 'cell' | 'checkbox' | 'columnheader' | 'combobox'
  | 'dialog' | 'document' | 'figure' | 'form' | 'graphics-document' | 'graphics-object' | 'graphics-symbol' | 'grid'
  | 'gridcell' | 'group' | 'heading' | 'img' | 'link' | 'list' | 'listbox' | 'listitem' | 'log' | 'menu' | 'menubar'
  | 'menuitem' | 'menuitemcheckbox' | 'menuitemradio' | 'meter' | 'navigation' | 'option' | 'paragraph' | 'progressbar'
  | 'radio' | 'radiogroup' | 'region' | 'row' | 'rowgroup' | 'rowheader' | 'scrollbar' | 'searchbox' | 'separator'
  | 'slider' | 'spinbutton' | 'status' | 'switch' | 'tab' | 'table' | 'tablist' | 'tabpanel' | 'text' | 'textbox'
  | 'timer' | 'toolbar' | 'tooltip' | 'tree' | 'treegrid' | 'treeitem';

/** An element's states and values for screen readers. Each but `value` is the ARIA attribute of the same name. */
export interface AriaStates {
  /** The text in a text box or a combo box. */
  readonly value?: string;
  readonly description?: string;
  readonly roleDescription?: string;
  readonly placeholder?: string;
  readonly keyShortcuts?: string;

  readonly checked?: boolean | 'mixed';
  readonly pressed?: boolean | 'mixed';
  readonly selected?: boolean;
  readonly expanded?: boolean;
  readonly current?: boolean | 'page' | 'step' | 'location' | 'date' | 'time';
  readonly busy?: boolean;
  readonly invalid?: boolean;
  readonly required?: boolean;
  readonly readOnly?: boolean;
  readonly modal?: boolean;
  readonly multiLine?: boolean;
  readonly multiSelectable?: boolean;
  /** Leaves the element and all inside it out of the mirror, as for what lies behind a modal dialog. */
  readonly hidden?: boolean;
  readonly hasPopup?: boolean | 'menu' | 'listbox' | 'tree' | 'grid' | 'dialog';
  readonly autoComplete?: 'none' | 'inline' | 'list' | 'both';
  readonly orientation?: 'horizontal' | 'vertical';
  readonly sort?: 'none' | 'ascending' | 'descending' | 'other';
  readonly live?: 'off' | 'polite' | 'assertive';

  readonly valueNow?: number;
  readonly valueMin?: number;
  readonly valueMax?: number;
  readonly valueText?: string;

  /** Levels, positions and indexes count from 1. */
  readonly level?: number;
  readonly posInSet?: number;
  readonly setSize?: number;
  readonly rowIndex?: number;
  readonly rowCount?: number;
  readonly rowSpan?: number;
  readonly colIndex?: number;
  readonly colCount?: number;
  readonly colSpan?: number;

  /** This and the following take an element that has a role. */
  readonly activeDescendant?: SceneElement | null;
  readonly controls?: SceneElement | null;
  readonly labelledBy?: SceneElement | null;
  readonly describedBy?: SceneElement | null;
  readonly errorMessage?: SceneElement | null;
}
