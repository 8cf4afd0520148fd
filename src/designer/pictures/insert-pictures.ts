import { Canvas } from '../../../layout/canvas.js';
import { UIElement } from '../../../layout/ui-element.js';
import { quote } from '../../../scene/describe.js';
import { clamp, roundOff, type Point, type Size } from '../../../scene/geometry/primitives.js';
import { checkFunction, checkPoint, checkPositive, or, validate } from '../../../scene/properties/checks.js';
import { validateOptions } from '../../../scene/properties/validate-options.js';
import { NoticeBar } from '../../controls/popups/notice-bar.js';
import { Group } from '../../elements/group.js';
import { loadPicture, type LoadPictureOptions } from '../../elements/pictures/load-picture.js';
import { Picture } from '../../elements/pictures/picture.js';
import { embeddedFonts } from '../../elements/text/embedded-fonts.js';
import { propertiesOf } from '../../model/properties-of.js';
import { Designer } from '../designer.js';
import { MIDDLE, pointAt } from '../model/boxes.js';
import { interruptEdit } from '../model/running-edit.js';

/** What an app makes of an SVG file: an element, what `importSvg` gives, or nothing if it has dealt with the file. */
export type SvgResult = UIElement | { readonly root: UIElement } | null | void;

/** How files become pictures. */
export interface AcceptPicturesOptions extends LoadPictureOptions {
  /** Gets the text of an SVG file. Pass `importSvg` to make it editable. By default an SVG becomes a `Picture`. */
  readonly onSvg?: (svg: string) => SvgResult | Promise<SvgResult>;
  /** Gets each file that is refused, with a sentence that says why. By default that is shown in a `NoticeBar`. */
  readonly onRefuse?: (message: string, file: File) => void;
}

/** The checks of `AcceptPicturesOptions`. */
export const PICTURE_OPTIONS = {
  onSvg: checkFunction,
  onRefuse: checkFunction,
  maxBytes: checkPositive,
  maxPixels: checkPositive,
};

const MOST_FILES = 50;
/** The most characters in all the `data:` URLs of a document's pictures. It leaves room in the largest scene file. */
const MOST_EMBEDDED = 200e6;
/** The fraction of the view's width and height that new pictures may take. */
const SHARE_OF_VIEW = 0.6;
/** Between pictures that come together, in screen pixels. */
const GAP = 12;

/**
 * Adds files to a designer as `acceptPictures` does, as from a file input, in one step. They go round a point of the
 * canvas, by default the middle of the view. It resolves with the new elements, which are selected.
 */
export async function insertPictures(
  designer: Designer,
  files: Iterable<File>,
  options: AcceptPicturesOptions & { readonly at?: Point } = {},
): Promise<UIElement[]> {
  validate('insertPictures', 'the designer', designer, (value) =>
    value instanceof Designer ? undefined : 'must be a Designer',
  );
  validateOptions('insertPictures', options, { ...PICTURE_OPTIONS, at: or(checkPoint, undefined) });
  const { at = pointAt(designer.viewer.visibleRect, MIDDLE), onRefuse } = options;
  const elements: UIElement[] = [];
  const refusals: { message: string; file: File }[] = [];
  let embedded = embeddedLength(designer.canvas);
  for (const [index, file] of [...files].entries()) {
    try {
      if (index >= MOST_FILES) throw new RangeError(`Only ${MOST_FILES} files can be added at a time.`);
      const element = await elementFor(file, options);
      if (!element) continue;
      const length = embeddedLength(element);
      if (length > 0 && embedded + length > MOST_EMBEDDED) {
        throw new RangeError(`There is no room for ${quote(file.name)}: the drawing would be too large to save.`);
      }
      embedded += length;
      elements.push(element);
    } catch (error) {
      refusals.push({ message: messageOf(error), file });
    }
  }
  if (elements.length > 0) place(elements, at, designer);
  if (onRefuse) for (const { message, file } of refusals) onRefuse(message, file);
  else if (refusals.length > 0 && designer.surface) {
    const more = refusals.length > 1 ? ` ${refusals.length} files were left out.` : '';
    new NoticeBar({ content: refusals[0].message + more, variant: 'warning' }).open(designer);
  }
  return elements;
}

async function elementFor(file: File, options: AcceptPicturesOptions): Promise<UIElement | null> {
  const { onSvg, maxBytes = 20e6, maxPixels } = options;
  const isSvg = file.type === 'image/svg+xml' || /\.svg$/i.test(file.name);
  // `loadPicture` also words the refusal of an SVG that is too large.
  if (!isSvg || !onSvg || file.size > maxBytes) return loadPicture(file, { maxBytes, maxPixels });
  try {
    const made = await onSvg(await file.text());
    return !made || made instanceof UIElement ? (made ?? null) : asGroup(made.root);
  } catch (cause) {
    throw new Error(`${quote(file.name)} cannot be read. ${messageOf(cause)}`, { cause });
  }
}

/** A plain canvas would be a container. A group is selected and stretched as a whole, until it is entered. */
function asGroup(root: UIElement): UIElement {
  if (Object.getPrototypeOf(root) !== Canvas.prototype) return root;
  const group = new Group();
  for (const { property, readOnly } of propertiesOf(root)) {
    if (!readOnly && root.hasValue(property)) group.setValue(property, root.getValue(property));
  }
  if (root.hasValue(embeddedFonts)) group.setValue(embeddedFonts, root.getValue(embeddedFonts));
  const members = [...root.children];
  root.children.clear();
  group.children.replace(members);
  return group;
}

/** Puts elements side by side round a point, in rows if there are many, and in view if the point is. */
function place(elements: readonly UIElement[], at: Point, designer: Designer): void {
  const { canvas, viewer, history, selection } = designer;
  const view = viewer.visibleRect;
  const gap = GAP / viewer.zoom;
  const columns = Math.ceil(Math.sqrt(elements.length));
  const rows = Math.ceil(elements.length / columns);
  const room = { width: (view.width * SHARE_OF_VIEW) / columns, height: (view.height * SHARE_OF_VIEW) / rows };
  const sizes = elements.map((element) => shrinkToFit(element, room));
  const [across, down] = (['width', 'height'] as const).map((side) => Math.max(...sizes.map((one) => one[side])) + gap);
  const inView = (centre: number, length: number, start: number, extent: number): number =>
    centre < start || centre > start + extent || length > extent
      ? centre
      : clamp(centre, start + length / 2, start + extent - length / 2);
  const x = inView(at.x, across * columns, view.x, view.width) - (across * (columns - 1)) / 2;
  const y = inView(at.y, down * rows, view.y, view.height) - (down * (rows - 1)) / 2;
  interruptEdit(canvas);
  history.transact('Insert picture', () => {
    elements.forEach((element, i) =>
      designer.insert(element, { x: x + across * (i % columns), y: y + down * Math.floor(i / columns) }),
    );
    selection.set(elements);
  });
}

/** Returns the size that the element is then seen at. A drawing is scaled, so that its strokes and text shrink too. */
function shrinkToFit(element: UIElement, room: Size): Size {
  element.measure({ width: Infinity, height: Infinity });
  const { width, height } = element.desiredSize;
  const factor = Math.min(1, room.width / width, room.height / height) || 1;
  const size = { width: roundOff(width * factor), height: roundOff(height * factor) };
  if (factor === 1) return size;
  if (element instanceof Picture) element.set(size);
  else element.set({ scaleX: roundOff(element.scaleX * factor), scaleY: roundOff(element.scaleY * factor) });
  return size;
}

function embeddedLength(root: UIElement): number {
  let length = 0;
  for (const one of [root, ...root.descendants()]) {
    if (one instanceof Picture && typeof one.source === 'string') length += one.source.length;
  }
  return length;
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
