import { Canvas } from '../../../layout/canvas.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, isSameMatrix, multiply } from '../../../scene/geometry/matrix.js';
import type { Rect, Size } from '../../../scene/geometry/primitives.js';
import { checkFunction, checkString } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { loadFontFaces } from '../../browser/font-faces.js';
import { embeddedFonts } from '../../elements/text/embedded-fonts.js';
import { convertNode } from './convert.js';
import type { ComputedStyle } from './css/computed-style.js';
import { parseLength } from './css/lengths.js';
import { applyEffects } from './effects.js';
import { checkExpansion } from './expansion.js';
import { readFonts } from './fonts.js';
import { ORIGIN, transformPart, type Part } from './part.js';
import { convertChildren, type Scope } from './scope.js';
import { SvgDocument } from './svg-document.js';
import type { SvgWarning } from './svg-warning.js';
import { transformOf } from './transforms.js';
import { fitViewBox, hasArea, parseViewBox } from './view-box.js';
import { decodeSvg, type SvgSource } from './xml/decode.js';
import type { SvgNode } from './xml/svg-node.js';

/** How an SVG file is imported. */
export interface ImportSvgOptions {
  /** Says whether a picture or a font in another file may be fetched. Without it, none is. */
  readonly allowUrl?: (url: string) => boolean;
  /** The reader's language, which `systemLanguage` attributes are compared with. The default is `'en'`. */
  readonly language?: string;
}

/** What an SVG file has become. */
export interface ImportedSvg {
  /** Holds the drawing, and has its size in `width` and `height`. */
  readonly root: Canvas;
  /** The parts that could not be imported exactly, or as editable elements. */
  readonly warnings: readonly SvgWarning[];
}

/**
 * Turns an SVG file into ordinary elements. It works in Node too. A bad file rejects with `SvgImportError`.
 *
 * @example
 * ```ts
 * import { Surface } from 'scenewright';
 * import { importSvg } from 'scenewright/svg';
 *
 * const { root, warnings } = await importSvg(
 *   '<svg viewBox="0 0 100 100"><circle cx="50" cy="50" r="40"/></svg>',
 * );
 * for (const { message } of warnings) console.warn(message);
 * new Surface(document.getElementById('app')!, { root });
 * ```
 */
export async function importSvg(source: SvgSource, options: ImportSvgOptions = {}): Promise<ImportedSvg> {
  validateOptions('importSvg', options, { allowUrl: checkFunction, language: checkString });
  const { allowUrl, language = 'en' } = options;
  const document = new SvgDocument(await decodeSvg(source), (url) => allowUrl?.(url) === true, language);
  checkExpansion(document);
  const fonts = await readFonts(document);
  // Text that follows other text is placed by measuring it.
  for (const { family } of await loadFontFaces(fonts)) {
    document.warn(document.root, 'approximated', `the embedded font ${family} is damaged`);
  }
  const root = convertRoot(document);
  if (fonts.length > 0) root.setValue(embeddedFonts, fonts);
  return { root, warnings: document.warnings };
}

function convertRoot(document: SvgDocument): Canvas {
  const { root: node } = document;
  const style = document.styleInPlace(node);
  const viewBox = parseViewBox(node.attributes.viewBox);
  const size = Object.assign(document.page, pageSizeOf(node, style, viewBox));
  const root = new Canvas({ ...size, clipToBounds: true });
  if (node.attributes.id) root.name = node.attributes.id;
  if (style.has('background-color')) root.background = style.color('background-color');
  if (!viewBox && !(node.attributes.width && node.attributes.height) && !style.has('width')) {
    document.warn(node, 'approximated', `it has no viewBox or size, so it is cut to ${size.width} by ${size.height}`);
  }

  const page = { x: 0, y: 0, ...size };
  const { width, height } = viewBox ?? page;
  const fit = fitViewBox(viewBox, page, node.attributes.preserveAspectRatio);
  if (!hasArea(page) || !hasArea({ width, height }) || !invert(fit)) return root;
  const toPage = multiply(transformOf(node.attributes.transform, style, page, 'center'), fit);
  const viewport = { width, height };
  const scope: Scope = {
    document,
    node,
    outer: null,
    depth: 1,
    style,
    viewport,
    toPage,
    context: null,
    isClip: false,
    convert: convertNode,
  };

  const parts = convertChildren(scope);
  const children = parts.map(({ element }) => element);
  const hasEffects = ['filter', 'clip-path', 'mask', 'opacity'].some((name) => style.has(name));
  if (hasEffects || !isSameMatrix(toPage, IDENTITY)) {
    // A designer looks through a canvas that has no size, as it would not through a group.
    const box = parts.reduce((all, part) => all.union(part.box), new Bounds());
    const content: Part = { element: new Canvas({ children }), box, origin: ORIGIN, pivot: ORIGIN };
    const part = applyEffects(scope, content);
    if (part) root.child = transformPart(part, toPage).element;
  } else root.children = children;
  // A file blends with itself, and not with the scene that it is put in.
  if (document.hasBlending) root.isolate = true;
  return root;
}

/** A side that is missing or a percentage comes from the view box, or else is a browser's default. */
function pageSizeOf(node: SvgNode, style: ComputedStyle, viewBox: Rect | null): Size {
  const [width, height] = (['width', 'height'] as const).map((name) => {
    const length = parseLength(node.attributes[name] ?? style.get(name), NaN, style);
    return length === undefined || length < 0 ? undefined : length;
  });
  if (!viewBox || !hasArea(viewBox)) return { width: width ?? 300, height: height ?? 150 };
  const ratio = viewBox.width / viewBox.height;
  return {
    width: width ?? (height === undefined ? viewBox.width : height * ratio),
    height: height ?? (width === undefined ? viewBox.height : width / ratio),
  };
}
