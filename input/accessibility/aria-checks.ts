import { quote } from '../../scene/describe.js';
import type { Check } from '../../scene/properties/checks.js';
import { Visual } from '../../scene/visual.js';
import { nearestName } from '../nearest-name.js';
import type { AriaStates, Role } from './aria.js';

// These are records, so that the type checker keeps them in step with the types.

// prettier-ignore
const ROLES: Readonly<Record<Role, true>> = {
  alert: true, alertdialog: true, application: true, article: true, banner: true, blockquote: true, button: true,
  caption: true, cell: true, checkbox: true, code: true, columnheader: true, combobox: true, complementary: true,
  contentinfo: true, definition: true, dialog: true, document: true, feed: true, figure: true, form: true,
  'graphics-document': true, 'graphics-object': true, 'graphics-symbol': true, grid: true, gridcell: true, group: true,
  heading: true, img: true, link: true, list: true, listbox: true, listitem: true, log: true, main: true,
  marquee: true, math: true, menu: true, menubar: true, menuitem: true, menuitemcheckbox: true, menuitemradio: true,
  meter: true, navigation: true, note: true, option: true, paragraph: true, progressbar: true, radio: true,
  radiogroup: true, region: true, row: true, rowgroup: true, rowheader: true, scrollbar: true, search: true,
  searchbox: true, separator: true, slider: true, spinbutton: true, status: true, switch: true, tab: true, table: true,
  tablist: true, tabpanel: true, term: true, text: true, textbox: true, time: true, timer: true, toolbar: true,
  tooltip: true, tree: true, treegrid: true, treeitem: true,
};

// prettier-ignore
const STATES: Readonly<Record<keyof AriaStates, true>> = {
  value: true, description: true, roleDescription: true, placeholder: true, keyShortcuts: true, checked: true,
  pressed: true, selected: true, expanded: true, current: true, busy: true, invalid: true, required: true,
  readOnly: true, modal: true, multiLine: true, multiSelectable: true, hidden: true, hasPopup: true, autoComplete: true,
  orientation: true, sort: true, live: true, valueNow: true, valueMin: true, valueMax: true, valueText: true,
  level: true, posInSet: true, setSize: true, rowIndex: true, rowCount: true, rowSpan: true, colIndex: true,
  colCount: true, colSpan: true, activeDescendant: true, controls: true, labelledBy: true, describedBy: true,
  errorMessage: true, atomic: true,
};

/** Accepts a `Role`. */
export const checkRole: Check = (value) =>
  typeof value === 'string' && Object.hasOwn(ROLES, value)
    ? undefined
    : `must be an ARIA role such as '${nearestName(value, Object.keys(ROLES))}'`;

/** Accepts `AriaStates`. */
export const checkAria: Check = (value) => {
  const rule = 'must be an object of states, such as { checked: true, posInSet: 3 }';
  if (typeof value !== 'object' || value === null) return rule;
  for (const [name, state] of Object.entries(value)) {
    if (name === 'label') return "has no label: set the element's own";
    if (name === 'disabled') return "has no disabled: set the element's enabled";
    if (!Object.hasOwn(STATES, name)) {
      return `has no state ${quote(name)}: the nearest is ${nearestName(name, Object.keys(STATES))}`;
    }
    if (Number.isNaN(state) || (Object(state) === state && !(state instanceof Visual))) return rule;
  }
  return undefined;
};
