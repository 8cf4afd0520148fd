import { Bounds } from '../../../scene/geometry/bounds.js';
import { IDENTITY, invert, multiply, translation, type Matrix } from '../../../scene/geometry/matrix.js';
import { groupOf, transformPart, wrap, type Part } from './part.js';
import { regionOf } from './region.js';
import { convertChildren, enterResource, type Scope } from './scope.js';
import { boxTransform } from './transforms.js';
import { hasArea } from './view-box.js';

/** Applies the `mask` of a scope's node to a part. */
export function applyMask(scope: Scope, part: Part): Part {
  const value = scope.style.get('mask');
  const node = value === 'none' ? undefined : scope.document.follow(scope.node, value, 'mask');
  if (!node) return part;
  const box = part.box.toRect();
  const transform = node.attributes.maskContentUnits === 'objectBoundingBox' ? boxTransform(box) : IDENTITY;
  const inner = enterResource(scope, node, multiply(scope.toPage, transform));
  if (!inner) return part;

  const [region, toContent] = [regionOf(scope, [node], box), invert(transform)];
  const isEmpty = !hasArea(region) || !toContent;
  const content = groupOf(isEmpty ? [] : convertChildren(inner));
  if (!isEmpty) content.element.clip = Bounds.of(region).transform(toContent).toRect();
  const mode = inner.style.get('mask-type') === 'alpha' ? 'alpha' : 'luminance';
  if (mode === 'luminance' && inner.style.get('color-interpolation') === 'linearrgb') {
    scope.document.warn(node, 'approximated', 'its luminance is taken in sRGB, not linearRGB');
  }
  return applyMaskContent(part, content, transform, mode);
}

/** Masks a part with some content, which `transform` takes to the part's user space. */
export function applyMaskContent(part: Part, content: Part, transform: Matrix, mode: 'alpha' | 'luminance'): Part {
  const target = part.element.mask === null ? part : wrap(part);
  const { x, y } = target.origin;
  target.element.mask = transformPart(content, multiply(translation(-x, -y), transform)).element;
  if (mode !== 'alpha') target.element.maskMode = mode;
  return target;
}
