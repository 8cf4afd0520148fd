import type { Palette } from './demo.js';
import { byId } from './dom.js';
import { recall, remember } from './preferences.js';

/** Follows the system's theme until the visitor picks one. */
export function startTheme(onChange: () => void): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const button = byId('theme');
  let chosen = recall('dark');

  function apply(): void {
    const dark = chosen ?? system.matches;
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
    button.setAttribute('aria-pressed', String(dark));
  }

  button.addEventListener('click', () => {
    chosen = !isDark();
    remember('dark', chosen);
    apply();
    onChange();
  });
  system.addEventListener('change', () => {
    if (chosen !== undefined) return;
    apply();
    onChange();
  });
  apply();
}

/** Whether the dark theme is showing. */
export function isDark(): boolean {
  return document.documentElement.dataset.theme === 'dark';
}

const LIGHT: Palette = {
  background: '#fbfbfd',
  surface: '#ffffff',
  border: '#d9dae3',
  text: '#1b1c26',
  muted: '#676a7d',
  accent: '#5b5bf0',
  colors: ['#f2616b', '#f7934c', '#f2c14a', '#4cc38a', '#2ebdc4', '#4a9bf5', '#7c72f2', '#de6fc8'],
  textColors: ['#c22f3c', '#a8500c', '#856400', '#17774a', '#0b737a', '#1a66c2', '#5548d6', '#a52f8e'],
};

const DARK: Palette = {
  background: '#15161d',
  surface: '#20212b',
  border: '#383a49',
  text: '#ececf3',
  muted: '#989bb0',
  accent: '#9494ff',
  colors: ['#f4737c', '#f9a061', '#f3cb62', '#5ccf98', '#43c8cf', '#62aaf8', '#9189f7', '#e583d1'],
  textColors: ['#f78f96', '#f9a061', '#f3cb62', '#5ccf98', '#43c8cf', '#7ab7f9', '#aaa4f9', '#e996d8'],
};

/** The colours that demos draw with in the theme that is showing. */
export function currentPalette(): Palette {
  return isDark() ? DARK : LIGHT;
}
