import type { Shadow } from '../../scene/paint/shadow.js';

/** The resources that a theme gives, by key. */
export interface DesignTokens {
  /** Behind everything. */
  background: string;
  /** A panel or a card. */
  surface: string;
  /** A menu, a popup or a dialog. */
  surfaceRaised: string;
  /** A well, a header row, the ground of a segmented control. */
  surfaceSunken: string;
  /** A tool tip. */
  surfaceInverse: string;
  /** Dims what is behind a modal dialog. */
  scrim: string;

  /** Ordinary text. A theme also makes it the `foreground`. */
  text: string;
  /** A caption, or other text that matters less. */
  textMuted: string;
  /** A placeholder or a hint. */
  textSubtle: string;
  /** In a disabled control. */
  textDisabled: string;
  /** On `surfaceInverse`. */
  textInverse: string;

  /** Round a card, and between rows. */
  border: string;
  /** Round a button or a field. */
  borderControl: string;
  /** Round a check box, or a field under the pointer. */
  borderStrong: string;

  /** The face of a button. */
  control: string;
  /** The face of a button under the pointer. */
  controlHover: string;
  /** The face of a pressed button. */
  controlPressed: string;
  /** The face of a disabled button. */
  controlDisabled: string;
  /** The inside of a text field. */
  field: string;
  /** The empty part of a slider, a switch or a progress bar. */
  track: string;
  /** Translucent, over any surface: a row under the pointer. */
  hover: string;
  /** Translucent, over any surface. */
  pressed: string;

  /** The face of a primary button, and of whatever is switched on. */
  accent: string;
  /** `accent` under the pointer. */
  accentHover: string;
  /** `accent` while pressed. */
  accentPressed: string;
  /** The accent as the colour of text or of an icon. */
  accentText: string;
  /** On `accent` and on `danger`. */
  onAccent: string;
  /** Translucent, behind a selected row. */
  selection: string;
  /** The same, in a list that does not have the focus. */
  selectionInactive: string;
  /** Translucent, behind selected text. */
  textSelection: string;
  /** The ring round what has the keyboard's focus. */
  focus: string;

  /** The face of a button that destroys something, and the outline of an invalid field. */
  danger: string;
  /** `danger` under the pointer. */
  dangerHover: string;
  /** `danger` while pressed. */
  dangerPressed: string;
  /** An error message. */
  dangerText: string;
  /** Behind `dangerText`. */
  dangerSurface: string;
  /** A warning. */
  warningText: string;
  /** Behind `warningText`. */
  warningSurface: string;
  /** A message that all is well. */
  successText: string;
  /** Behind `successText`. */
  successSurface: string;

  /** Of a check box or a row. */
  radiusSmall: number;
  /** Of a button or a field. */
  radius: number;
  /** Of a card, a menu or a dialog. */
  radiusLarge: number;
  /** Of a button or a field. */
  controlHeight: number;
  /** Of a row in a list or a menu. */
  rowHeight: number;
  /** The width and height of an icon. */
  iconSize: number;
  /** The usual gap between controls. */
  spacing: number;
  /** The thickness of the focus ring. */
  focusWidth: number;
  /** Of a caption or an error message. */
  fontSizeSmall: number;
  /** Of the text in controls. */
  fontSize: number;
  /** Of a title. */
  fontSizeLarge: number;
  /** Of a disabled control that is faded as a whole. */
  disabledOpacity: number;

  /** Under a button or a thumb. */
  shadowSmall: Shadow;
  /** Under a menu or a popup. */
  shadow: Shadow;
  /** Under a dialog. */
  shadowLarge: Shadow;
}

/** The light theme's values, which also apply where there is no theme. */
export const LIGHT_TOKENS: Readonly<DesignTokens> = {
  background: '#fbfbfd',
  surface: '#ffffff',
  surfaceRaised: '#ffffff',
  surfaceSunken: '#f3f3f7',
  surfaceInverse: '#23242f',
  scrim: '#14152259',

  text: '#1b1c26',
  textMuted: '#5c5f72',
  textSubtle: '#717487',
  textDisabled: '#a6a8b7',
  textInverse: '#f7f7fb',

  border: '#e6e7ee',
  borderControl: '#d6d7e1',
  borderStrong: '#8f92a5',

  control: '#ffffff',
  controlHover: '#f5f5f9',
  controlPressed: '#ebebf2',
  controlDisabled: '#f3f3f7',
  field: '#ffffff',
  track: '#dedfe8',
  hover: '#1b1c400d',
  pressed: '#1b1c401a',

  accent: '#5b5bf0',
  accentHover: '#4e4ee2',
  accentPressed: '#4343c9',
  accentText: '#4c4cdb',
  onAccent: '#ffffff',
  selection: '#5b5bf021',
  selectionInactive: '#1b1c4014',
  textSelection: '#5b5bf040',
  focus: '#5b5bf0',

  danger: '#d93843',
  dangerHover: '#c92f3a',
  dangerPressed: '#b32731',
  dangerText: '#c22834',
  dangerSurface: '#fef0f1',
  warningText: '#8f5a00',
  warningSurface: '#fff6df',
  successText: '#17744a',
  successSurface: '#e8f8ef',

  radiusSmall: 4,
  radius: 6,
  radiusLarge: 10,
  controlHeight: 30,
  rowHeight: 28,
  iconSize: 16,
  spacing: 8,
  focusWidth: 2,
  fontSizeSmall: 12,
  fontSize: 13,
  fontSizeLarge: 15,
  disabledOpacity: 0.5,

  shadowSmall: { color: '#14152212', blur: 2, offsetY: 1 },
  shadow: { color: '#14152224', blur: 18, offsetY: 6 },
  shadowLarge: { color: '#14152238', blur: 48, offsetY: 16 },
};
