import { LIGHT_TOKENS, type DesignTokens } from './design-tokens.js';
import { Resources } from './resources.js';

const DARK_TOKENS: DesignTokens = {
  ...LIGHT_TOKENS,
  background: '#15161d',
  surface: '#1c1d26',
  surfaceRaised: '#262732',
  surfaceSunken: '#121319',
  surfaceInverse: '#3a3c4c',
  scrim: '#05060a99',

  text: '#ececf3',
  textMuted: '#a5a8bb',
  textSubtle: '#8d90a5',
  textDisabled: '#5e6175',
  textInverse: '#f7f7fb',

  border: '#2e303d',
  borderControl: '#3c3e4e',
  borderStrong: '#6c6f86',

  control: '#282a36',
  controlHover: '#313341',
  controlPressed: '#3a3c4c',
  controlDisabled: '#20212b',
  field: '#16171f',
  track: '#3a3c4c',
  hover: '#dcdeff12',
  pressed: '#dcdeff21',

  accent: '#6060f0',
  accentHover: '#6e6ef6',
  accentPressed: '#5454dc',
  accentText: '#a3a3ff',
  selection: '#7c7cff3d',
  selectionInactive: '#dcdeff1a',
  textSelection: '#7c7cff66',
  focus: '#9494ff',

  danger: '#d63c47',
  dangerHover: '#e04853',
  dangerPressed: '#c0323d',
  dangerText: '#ff949b',
  dangerSurface: '#391c23',
  warningText: '#f3cb62',
  warningSurface: '#342a14',
  successText: '#69d8a2',
  successSurface: '#153026',

  shadowSmall: { color: '#0000004d', blur: 2, offsetY: 1 },
  shadow: { color: '#00000073', blur: 20, offsetY: 8 },
  shadowLarge: { color: '#00000099', blur: 56, offsetY: 20 },
};

/** The light theme, for an element's `resources`. Controls look like this where no theme is set. */
export const lightTheme = /* @__PURE__ */ new Resources({ values: LIGHT_TOKENS });

/** The dark theme, for an element's `resources`. */
export const darkTheme = /* @__PURE__ */ new Resources({ values: DARK_TOKENS });
