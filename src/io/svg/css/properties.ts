import { parseLength, type Units } from './lengths.js';
import { normalizeColor, parseAmount, parseUrl, splitValue } from './values.js';

/** A CSS property that the importer reads. */
export interface PropertyRule {
  readonly initial: string;
  readonly inherits: boolean;
  /** Whether an SVG attribute of the same name sets it. */
  readonly isAttribute: boolean;
  /** The computed value, or `undefined` if the declaration is invalid and must be ignored. */
  readonly compute: Compute;
}

type Compute = (value: string, units: Units) => string | undefined;

const any: Compute = (value) => value;
const lowerCase: Compute = (value) => value.toLowerCase();
const amount: Compute = (value) => (parseAmount(value) === undefined ? undefined : value);

function keyword(list: string): Compute {
  const allowed = list.split(' ');
  return (value) => allowed.find((word) => word === value.toLowerCase());
}

const paint: Compute = (value) =>
  normalizeColor(value) ??
  (/^(none|context-fill|context-stroke)$/i.test(value) ? value.toLowerCase() : parseUrl(value) ? value : undefined);

/** Units of the font are resolved where they are declared, and percentages where they are used. */
const length: Compute = (value, units) => {
  const pixels = parseLength(value, 100, units);
  return pixels === undefined ? undefined : value.includes('%') ? value : `${pixels}px`;
};
const size: Compute = (value, units) => (value.startsWith('-') ? undefined : length(value, units));
const spacing: Compute = (value, units) => (value === 'normal' ? '0px' : length(value, units));
const lineHeight: Compute = (value, units) => {
  if (value === 'normal' || Number(value) >= 0) return value;
  const pixels = parseLength(value, units.fontSize, units);
  return pixels === undefined ? undefined : `${pixels}px`;
};
const dashes: Compute = (value, units) => {
  if (value === 'none') return value;
  const parts = splitValue(value, ', \t\n').map((part) => size(part, units));
  return parts.includes(undefined) ? undefined : parts.join(' ');
};

type Table = Readonly<Record<string, readonly [initial: string, compute?: Compute]>>;

function rulesOf(table: Table, inherits: boolean, isAttribute: boolean): [string, PropertyRule][] {
  return Object.entries(table).map(([name, [initial, compute = lowerCase]]) => [
    name,
    { initial, compute, inherits, isAttribute },
  ]);
}

function listProperties(): Map<string, PropertyRule> {
  const fillRule = keyword('nonzero evenodd');
  const inheritedAttributes: Table = {
    'clip-rule': ['nonzero', fillRule],
    color: ['black', normalizeColor],
    'color-interpolation': ['srgb'],
    'color-interpolation-filters': ['linearrgb'],
    direction: ['ltr', keyword('ltr rtl')],
    'dominant-baseline': ['auto'],
    fill: ['black', paint],
    'fill-opacity': ['1', amount],
    'fill-rule': ['nonzero', fillRule],
    'font-family': ['serif', any],
    'font-size': ['16px'],
    'font-size-adjust': ['none'],
    'font-stretch': ['normal'],
    'font-style': ['normal'],
    'font-variant': ['normal'],
    'font-weight': ['400'],
    'image-rendering': ['auto'],
    'letter-spacing': ['0px', spacing],
    'marker-end': ['none', any],
    'marker-mid': ['none', any],
    'marker-start': ['none', any],
    'paint-order': ['normal'],
    'shape-rendering': ['auto'],
    stroke: ['none', paint],
    'stroke-dasharray': ['none', dashes],
    'stroke-dashoffset': ['0px', length],
    'stroke-linecap': ['butt', keyword('butt round square')],
    'stroke-linejoin': ['miter', keyword('miter round bevel')],
    'stroke-miterlimit': ['4', (value) => (Number(value) >= 0 && Number.isFinite(+value) ? value : undefined)],
    'stroke-opacity': ['1', amount],
    'stroke-width': ['1px', size],
    'text-anchor': ['start', keyword('start middle end')],
    'text-rendering': ['auto'],
    visibility: ['visible', keyword('visible hidden collapse')],
    'word-spacing': ['0px', spacing],
    'writing-mode': ['horizontal-tb'],
  };
  const attributes: Table = {
    'alignment-baseline': ['auto'],
    'baseline-shift': ['baseline'],
    'clip-path': ['none', any],
    display: ['inline'],
    filter: ['none', any],
    'flood-color': ['black', normalizeColor],
    'flood-opacity': ['1', amount],
    mask: ['none', any],
    'mask-type': ['luminance'],
    opacity: ['1', amount],
    overflow: [''],
    'stop-color': ['black', normalizeColor],
    'stop-opacity': ['1', amount],
    'text-decoration': ['none'],
    'transform-origin': [''],
    'unicode-bidi': ['normal'],
    'vector-effect': ['none'],
  };
  const inheritedCss: Table = {
    'font-feature-settings': ['normal', any],
    'font-variation-settings': ['normal', any],
    'line-height': ['normal', lineHeight],
    'list-style-type': ['disc'],
    'overflow-wrap': ['normal'],
    'text-align': ['start'],
    'text-shadow': ['none'],
    'text-transform': ['none'],
    'white-space': ['normal'],
  };
  const css: Record<string, Table[string]> = {
    'align-items': ['normal'],
    'background-color': ['transparent', normalizeColor],
    'border-color': ['currentcolor', normalizeColor],
    'border-style': ['none'],
    'border-width': ['3px', size],
    'box-sizing': ['content-box'],
    isolation: ['auto'],
    'justify-content': ['normal'],
    'mix-blend-mode': ['normal'],
    transform: ['', any],
    'transform-box': ['view-box'],
  };
  const unsetAtFirst =
    'x y width height cx cy r rx ry d max-width max-height min-width border-radius position left top';
  for (const name of unsetAtFirst.split(' ')) css[name] = ['', any];
  for (const side of SIDES) css[`margin-${side}`] = css[`padding-${side}`] = ['0'];
  return new Map([
    ...rulesOf(inheritedAttributes, true, true),
    ...rulesOf(attributes, false, true),
    ...rulesOf(inheritedCss, true, false),
    ...rulesOf(css, false, false),
  ]);
}

/** The sides of a box, in the order of CSS's shorthands. */
export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** The properties that the importer reads, by name. */
export const PROPERTIES: ReadonlyMap<string, PropertyRule> = /* @__PURE__ */ listProperties();
