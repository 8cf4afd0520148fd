import type { ContentOp, ContentType, ImageOp } from '../../../scene/drawing/operations.js';
import { hitsPoint, liesWithinArea, touchesArea } from '../../../scene/drawing/hit.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { matrix, multiply, type Matrix } from '../../../scene/geometry/matrix.js';
import type { Rect } from '../../../scene/geometry/primitives.js';
import type { ContentPainter, ContentPainters } from '../../render/content-type.js';
import { imageContentType } from '../pictures/image-content-type.js';
import type { SpriteFrame } from './sprite-frame.js';

/** A frame of a sheet. Its rectangle is the frame's before trimming. */
export interface SpriteOp extends ContentOp {
  /** The frame's pixels as they lie in their image. It is `null` if trimming left none. */
  readonly image: ImageOp | null;
  /** From the image operation's coordinates to this one's, if the frame is turned or mirrored. */
  readonly transform: Matrix | null;
  readonly hitAlpha: number;
}

/** How a frame is drawn. */
interface FrameStyle extends Pick<ImageOp, 'sampling' | 'tint'> {
  readonly hitAlpha: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
}

const spriteContentType: ContentType<SpriteOp> = {
  hitsPoint: ({ image, transform, hitAlpha }, x, y, tolerance) =>
    hitAlpha === 0 || (image !== null && hitsPoint(image, transform ?? matrix(), x, y, tolerance)),
  touchesArea: (op, m, area) => op.hitAlpha === 0 || (op.image !== null && touchesArea(op.image, toImage(op, m), area)),
  liesWithinArea: (op, m, area) =>
    op.hitAlpha > 0 && op.image !== null && liesWithinArea(op.image, toImage(op, m), area),
  createGpuPainter: ({ contents }) => painterWith(contents),
  createCanvasPainter: ({ contents }) => painterWith(contents),
  writeSvg(op, m, svg) {
    if (op.image) imageContentType.writeSvg(op.image, toImage(op, m), svg);
  },
};

/** The operation that stretches a frame over a rectangle. */
export function spriteOp(frame: SpriteFrame, { x, y, width, height }: Rect, style: FrameStyle): SpriteOp {
  const { sampling, tint, hitAlpha, flipX, flipY } = style;
  const { bitmap: content, rect, trimmedRect: trimmed, rotated } = frame;
  const source = new Bounds().set(0, 0, content.width, content.height).intersect(Bounds.of(rect)).toRect();
  const type = spriteContentType;
  if (!(source.width > 0 && source.height > 0)) {
    return { kind: 'content', type, x, y, width, height, image: null, transform: null, hitAlpha };
  }

  // From the image's pixels to the trimmed frame, then to the rectangle.
  const unit = trimmed.width / (rotated ? rect.height : rect.width);
  const toFrame = rotated
    ? matrix(0, -unit, unit, 0, trimmed.x - rect.y * unit, trimmed.y + (rect.x + rect.width) * unit)
    : matrix(unit, 0, 0, unit, trimmed.x - rect.x * unit, trimmed.y - rect.y * unit);
  const across = (flipX ? -width : width) / frame.width;
  const down = (flipY ? -height : height) / frame.height;
  const toRect = multiply(matrix(across, 0, 0, down, flipX ? x + width : x, flipY ? y + height : y), toFrame);
  const transform = rotated || flipX || flipY ? toRect : null;
  const place = transform ? source : Bounds.of(source).transform(toRect).toRect();
  const image: ImageOp = {
    kind: 'content',
    type: imageContentType,
    ...place,
    content,
    source,
    radius: 0,
    sampling,
    tint,
    hitAlpha,
  };
  return { kind: 'content', type, x, y, width, height, image, transform, hitAlpha };
}

function toImage({ transform }: SpriteOp, m: Matrix): Matrix {
  return transform ? multiply(m, transform) : m;
}

function painterWith(contents: ContentPainters): ContentPainter<SpriteOp> {
  const images = contents.get(imageContentType);
  const turned = matrix();
  return {
    paint({ image, transform }, m, opacity) {
      if (image) images.paint(image, transform ? multiply(m, transform, turned) : m, opacity);
    },
  };
}
