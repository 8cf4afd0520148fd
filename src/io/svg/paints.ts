import { IDENTITY, invert, translation } from '../../../scene/geometry/matrix.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { parseColor } from '../../../scene/paint/color.js';
import type { Paint } from '../../../scene/paint/paint.js';
import { passesConditions } from './conditions.js';
import type { ComputedStyle } from './css/computed-style.js';
import { normalizeColor, parseUrl, splitValue, withOpacity } from './css/values.js';
import { gradientOf } from './gradients.js';
import { patternOf } from './patterns.js';
import type { PaintContext, Scope } from './scope.js';
import type { SvgDocument } from './svg-document.js';
import { compose } from './transforms.js';
import { isSvg, type SvgNode } from './xml/svg-node.js';

const LAYERS = ['fill', 'stroke', 'markers'];
const SERVERS = ['linearGradient', 'radialGradient', 'pattern'];

/** The fill or stroke of a scope, for an element whose own coordinates start at `origin` in user space. */
export function paintOf(scope: Scope, name: 'fill' | 'stroke', own: PaintContext, origin: Point, fade = 1): Paint {
  if (scope.isClip) return name === 'fill' ? 'white' : null;
  const opacity = scope.style.opacity(`${name}-opacity`) * fade;
  let [source, context, value] = [scope, own, scope.style.get(name)];
  while (value.startsWith('context-')) {
    if (!source.context) return null;
    context = source.context;
    source = context.scope;
    value = source.style.get(value.slice('context-'.length));
  }

  const reference = parseUrl(value);
  if (reference) {
    const { document } = scope;
    const server = document.find(reference.url);
    if (isSvg(server, ...SERVERS) && isDisplayed(document, server)) {
      const fromContext =
        context.scope === scope ? IDENTITY : compose(invert(scope.toPage) ?? IDENTITY, context.scope.toPage);
      const toElement = compose(translation(-origin.x, -origin.y), fromContext);
      const paint = (server.name === 'pattern' ? patternOf : gradientOf)(server, context, toElement, opacity);
      if (paint !== undefined) return paint;
    } else if (!reference.rest) document.follow(source.node, value, ...SERVERS);
    value = normalizeColor(reference.rest) ?? 'none';
  }
  if (value === 'none') return null;
  return withOpacity(value === 'currentcolor' ? source.style.get('color') : value, opacity);
}

/** Browsers ignore a paint that is inside something with `display: none`. */
function isDisplayed(document: SvgDocument, server: SvgNode): boolean {
  for (let node = server; node.parent; node = node.parent) {
    if (document.styleInPlace(node).get('display') !== 'none' && passesConditions(node, document.language)) continue;
    document.warn(server, 'omitted', 'it is inside something that is not displayed, so browsers do not paint with it');
    return false;
  }
  return true;
}

/** Whether a paint is known to hide what is beneath it. */
export function isOpaque({ style }: Scope, name: 'fill' | 'stroke'): boolean {
  return style.opacity(`${name}-opacity`) === 1 && parseColor(style.color(name))?.a === 1;
}

/** `'fill'`, `'stroke'` and `'markers'`, from the bottom up. */
export function paintOrderOf(style: ComputedStyle): string[] {
  const written = style.get('paint-order');
  if (written === 'normal') return LAYERS;
  const first = splitValue(written);
  const isValid = first.every((layer) => LAYERS.includes(layer)) && new Set(first).size === first.length;
  return isValid ? [...new Set([...first, ...LAYERS])] : LAYERS;
}
