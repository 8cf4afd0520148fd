import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, meanScale } from '../../../scene/geometry/matrix.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import { Picture } from '../../elements/pictures/picture.js';
import { bytesOfDataUrl } from '../../platform/data-url.js';
import { clipToRect } from './clips.js';
import { parseLength } from './css/lengths.js';
import { rasterSizeOf } from '../../platform/image-header.js';
import { tidy, type Part } from './part.js';
import { OUTER_EFFECTS, PartWriter, densityOf } from './part-writer.js';
import { lengthOf, type Scope } from './scope.js';
import { fitViewBox, hasArea, parseViewBox } from './view-box.js';

const LONGEST_SIDE = 2048;

/** Converts an `<image>`. One in another file is kept only if `allowUrl` agrees, and is fetched when it is shown. */
export function convertImage(scope: Scope): Part | null {
  const { document, node } = scope;
  const url = node.attributes.href?.trim() ?? '';
  const omit = (problem: string): null => (document.warn(node, 'omitted', problem), null);
  if (!url) return null;
  document.budget.spend('characters', url.length);
  const isEmbedded = /^data:/i.test(url);
  if (!isEmbedded && !document.allowUrl(url)) return omit(`${url.slice(0, 100)} is not fetched unless allowUrl agrees`);
  const bytes = isEmbedded ? bytesOfDataUrl(url) : null;
  if (isEmbedded && !bytes) return omit('its data: URL is malformed');

  const raster = bytes && rasterSizeOf(bytes);
  const isVector = bytes && !raster && /^data:image\/svg/i.test(url);
  const natural = isVector ? vectorSizeOf(scope, bytes) : raster;
  let [width, height] = [lengthOf(scope, 'width', 'x'), lengthOf(scope, 'height', 'y')];
  if (natural) {
    width ??= height === undefined ? natural.width : (height * natural.width) / natural.height;
    height ??= (width * natural.height) / natural.width;
  }
  if (width === undefined || height === undefined) return omit('its size is not known. Give it a width and a height');
  const box = { x: lengthOf(scope, 'x', 'x') ?? 0, y: lengthOf(scope, 'y', 'y') ?? 0, width, height };
  if (!hasArea(box)) return null;
  if (isVector) return pictureIn(scope, box, box, enlargedVector(scope, box), 'fill');

  const rule = node.attributes.preserveAspectRatio ?? '';
  const stretch = rule.includes('none') ? 'fill' : rule.includes('slice') ? 'uniformToFill' : 'uniform';
  if (!/Min|Max/.test(rule)) return pictureIn(scope, box, box, url, stretch);
  if (!natural) {
    document.warn(node, 'approximated', 'it is centred, since the size of its file is not known');
    return pictureIn(scope, box, box, url, stretch);
  }
  const whole = { x: 0, y: 0, ...natural };
  const part = pictureIn(
    scope,
    box,
    Bounds.of(whole)
      .transform(fitViewBox(whole, box, rule))
      .toRect(),
    url,
    'fill',
  );
  return rule.includes('slice') ? clipToRect(part, box) : part;
}

function pictureIn({ style }: Scope, box: Rect, place: Rect, source: string, stretch: Picture['stretch']): Part {
  const [width, height] = [tidy(place.width), tidy(place.height)];
  const element = new Picture({ source, width, height, stretch });
  if (/pixelated|crisp-edges/.test(style.get('image-rendering'))) element.sampling = 'nearest';
  return { element, box: Bounds.of(box), origin: place, pivot: { x: width / 2, y: height / 2 } };
}

function vectorSizeOf({ style }: Scope, bytes: Uint8Array): Size {
  const tag = /<svg\s[^>]*/.exec(new TextDecoder().decode(bytes.subarray(0, 65_536)))?.[0] ?? '';
  const attribute = (name: string): string | undefined => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1];
  const viewBox = parseViewBox(attribute('viewBox'));
  return {
    width: parseLength(attribute('width'), 0, style) || viewBox?.width || 300,
    height: parseLength(attribute('height'), 0, style) || viewBox?.height || 150,
  };
}

/** A picture is rasterized at its file's size, so an embedded SVG file is put in one as large as it is shown. */
function enlargedVector({ document, node, style, viewport, toPage }: Scope, box: Rect): string {
  const density = Math.min(densityOf(document) * meanScale(toPage), LONGEST_SIDE / Math.max(box.width, box.height));
  const [width, height] = [box.width, box.height].map((side) => Math.ceil(side * density) || 1);
  const [scaleX, scaleY] = [width / box.width, height / box.height];
  const writer = new PartWriter(document);
  const markup = writer.write(node, [...OUTER_EFFECTS, { name: 'filter', value: 'none' }], { transform: undefined });
  const toPixels = matrix(scaleX, 0, 0, scaleY, -box.x * scaleX, -box.y * scaleY);
  return writer.finish(markup, style.parent!, viewport, toPixels, { width, height });
}
