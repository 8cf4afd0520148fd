import type { SceneElement } from '../../scene/scene-types.js';

/** What an element is to a screen reader: an ARIA role, or `'text'` for words that are only to be read out. */
// prettier-ignore
export type Role =
  | 'alert' | 'alertdialog' | 'application' | 'article' | 'banner' | 'blockquote' | 'button' | 'caption' | 'cell'
  | 'checkbox' | 'code' | 'columnheader' | 'combobox' | 'complementary' | 'contentinfo' | 'definition' | 'dialog'
  | 'document' | 'feed' | 'figure' | 'form' | 'graphics-document' | 'graphics-object' | 'graphics-symbol' | 'grid'
  | 'gridcell' | 'group' | 'heading' | 'img' | 'link' | 'list' | 'listbox' | 'listitem' | 'log' | 'main' | 'marquee'
  | 'math' | 'menu' | 'menubar' | 'menuitem' | 'menuitemcheckbox' | 'menuitemradio' | 'meter' | 'navigation' | 'note'
  | 'option' | 'paragraph' | 'progressbar' | 'radio' | 'radiogroup' | 'region' | 'row' | 'rowgroup' | 'rowheader'
  | 'scrollbar' | 'search' | 'searchbox' | 'separator' | 'slider' | 'spinbutton' | 'status' | 'switch' | 'tab'
  | 'table' | 'tablist' | 'tabpanel' | 'term' | 'text' | 'textbox' | 'time' | 'timer' | 'toolbar' | 'tooltip' | 'tree'
  | 'treegrid' | 'treeitem';

/** An element's states and values for screen readers. Each but `value` is the ARIA attribute of the same name. */
export interface AriaStates {
  /** The text in a text box or a combo box. */
  readonly value?: string;
  /** Said after the name, to tell more about the element. */
  readonly description?: string;
  /** Said in place of the role's own name, as in 'slide'. */
  readonly roleDescription?: string;
  /** The hint that an empty field shows. */
  readonly placeholder?: string;
  /** The keys that work it, as in `'Control+S'`. */
  readonly keyShortcuts?: string;

  /** For a check box, a radio button or a switch. */
  readonly checked?: boolean | 'mixed';
  /** For a toggle button. */
  readonly pressed?: boolean | 'mixed';
  /** For an option, a tab, a row or a cell. */
  readonly selected?: boolean;
  /** Whether what it opens is showing. */
  readonly expanded?: boolean;
  /** Whether it is the current one of a set, and of what kind. */
  readonly current?: boolean | 'page' | 'step' | 'location' | 'date' | 'time';
  /** Whether it is being updated, so that a screen reader should wait. */
  readonly busy?: boolean;
  /** Whether its value has been refused. */
  readonly invalid?: boolean;
  /** Whether it must have a value. */
  readonly required?: boolean;
  /** Whether its value can be read and not changed. */
  readonly readOnly?: boolean;
  /** For a dialog: whether all else is out of reach. */
  readonly modal?: boolean;
  /** For a text box: whether Enter starts a new line. */
  readonly multiLine?: boolean;
  /** For a list, a grid or a tree: whether several items can be selected. */
  readonly multiSelectable?: boolean;
  /** Leaves the element and all inside it out of the mirror, as for what lies behind a modal dialog. */
  readonly hidden?: boolean;
  /** What it opens. */
  readonly hasPopup?: boolean | 'menu' | 'listbox' | 'tree' | 'grid' | 'dialog';
  /** How a field offers to complete its text. */
  readonly autoComplete?: 'none' | 'inline' | 'list' | 'both';
  /** The way that a slider, a separator or a list runs. */
  readonly orientation?: 'horizontal' | 'vertical';
  /** For a header: how its column or row is sorted. */
  readonly sort?: 'none' | 'ascending' | 'descending' | 'other';
  /** Whether changes inside it are said, and whether they interrupt. */
  readonly live?: 'off' | 'polite' | 'assertive';
  /** With `live`: whether all of it is said again, and not only what has changed. */
  readonly atomic?: boolean;

  /** The value of a slider, a progress bar or the like. */
  readonly valueNow?: number;
  /** The least that `valueNow` can be. */
  readonly valueMin?: number;
  /** The most that `valueNow` can be. */
  readonly valueMax?: number;
  /** Said in place of `valueNow`. */
  readonly valueText?: string;

  /** The depth of a heading or a tree item, from 1. */
  readonly level?: number;
  /** Its place in its set, from 1. */
  readonly posInSet?: number;
  /** How many items its set has, those with no element included. */
  readonly setSize?: number;
  /** Its row in a grid, from 1. */
  readonly rowIndex?: number;
  /** How many rows a grid has, those with no element included. */
  readonly rowCount?: number;
  /** How many rows a cell covers. */
  readonly rowSpan?: number;
  /** Its column in a grid, from 1. */
  readonly colIndex?: number;
  /** How many columns a grid has. */
  readonly colCount?: number;
  /** How many columns a cell covers. */
  readonly colSpan?: number;

  /** The item that keys act on while the focus stays here. It must have a role, as must the next four. */
  readonly activeDescendant?: SceneElement | null;
  /** The element that this one opens or changes. */
  readonly controls?: SceneElement | null;
  /** The element whose text is this one's name. */
  readonly labelledBy?: SceneElement | null;
  /** The element whose text describes this one. */
  readonly describedBy?: SceneElement | null;
  /** The element that says why the value is `invalid`. */
  readonly errorMessage?: SceneElement | null;
}
