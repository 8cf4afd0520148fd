import type { Setting } from '../css/computed-style.js';
import { readDeclarations } from '../css/style-sheet.js';
import type { SvgNode } from '../xml/svg-node.js';

const heading = (size: number, margin: number): string =>
  `display:block;font-weight:bold;font-size:${size}em;margin:${margin}em 0`;

/** The part of a browser's own style sheet that labels use. */
const DEFAULTS: readonly [names: string, css: string][] = [
  ['div section article header footer html', 'display:block'],
  ['body', 'display:block;margin:8px'],
  ['center', 'display:block;text-align:center'],
  ['p', 'display:block;margin:1em 0'],
  ['blockquote', 'display:block;margin:1em 40px'],
  ['pre', 'display:block;margin:1em 0;white-space:pre;font-family:monospace'],
  ['ul', 'display:block;margin:1em 0;padding-left:40px;list-style-type:disc'],
  ['ol', 'display:block;margin:1em 0;padding-left:40px;list-style-type:decimal'],
  ['li', 'display:list-item'],
  ['hr', 'display:block;margin:0.5em 0;border:1px solid #c4c4c4'],
  ['h1', heading(2, 0.67)],
  ['h2', heading(1.5, 0.83)],
  ['h3', heading(1.17, 1)],
  ['h4', heading(1, 1.33)],
  ['h5', heading(0.83, 1.67)],
  ['h6', heading(0.67, 2.33)],
  ['b strong', 'font-weight:bolder'],
  ['i em cite var', 'font-style:italic'],
  ['u ins', 'text-decoration:underline'],
  ['s strike del', 'text-decoration:line-through'],
  ['code tt kbd samp', 'font-family:monospace'],
  ['small sub sup', 'font-size:smaller'],
  ['big', 'font-size:larger'],
  ['style script head title', 'display:none'],
];

const FONT_SIZES = [10, 13, 16, 18, 24, 32, 48];

/** What an HTML element's name and its attributes set, beneath any CSS. */
export function defaultSettingsOf({ name, attributes }: SvgNode): Setting[] {
  const settings: Setting[] = readDeclarations(DEFAULTS.find(([names]) => names.split(' ').includes(name))?.[1] ?? '');
  const add = (property: string, value: string | undefined): unknown =>
    value && settings.push({ name: property, value });
  add('text-align', attributes.align);
  if (name === 'a' && attributes.href !== undefined) {
    settings.push(...readDeclarations('color:#00e;text-decoration:underline'));
  }
  if (name === 'font') {
    add('color', attributes.color);
    add('font-family', attributes.face);
    add('font-size', `${FONT_SIZES[Number(attributes.size) - 1]}px`);
  }
  return settings;
}
