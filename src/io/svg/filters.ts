import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { parseColor } from '../../../scene/paint/color.js';
import type { Paint } from '../../../scene/paint/paint.js';
import { Shape } from '../../elements/shapes/shape.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { clipToRect } from './clips.js';
import { normalizeFilterFunction } from './css/filter-functions.js';
import { parseFunctions } from './css/values.js';
import { functionsOfFilter } from './filter-graph.js';
import { groupOf, wrap, type Part } from './part.js';
import { pictureOfPart } from './part-picture.js';
import { regionOf } from './region.js';
import type { Scope } from './scope.js';
import { hasArea } from './view-box.js';

/**
 * Applies the `filter` of a scope's node to a part. What CSS's functions cannot say replaces the part with a picture.
 * It gives `null` if the filter leaves nothing to see.
 */
export function applyFilter(scope: Scope, part: Part | null): Part | null {
  const { document, node, style } = scope;
  const written = parseFunctions(style.get('filter')) ?? [];
  const steps = written.map(([name, argument]) =>
    name === 'url' ? '' : normalizeFilterFunction(name, argument, style),
  );
  if (steps.length === 0 || steps.includes(null)) return part;

  let filtered = part ?? groupOf([]);
  const { box } = filtered;
  const isOpaque = written.some(([name]) => name === 'url') && hidesWhatIsBeneath(filtered.element);
  const stages = written.map(([, argument], at) => {
    if (steps[at]) return { functions: [steps[at]], region: null };
    const filter = document.follow(node, `url(${argument})`, 'filter');
    if (!filter) return { functions: [], region: null };
    if (filter.children.length === 0) {
      document.warn(node, 'omitted', 'its filter is empty, so browsers draw nothing');
      return { functions: [], region: { x: 0, y: 0, width: 0, height: 0 } };
    }
    return {
      functions: functionsOfFilter(document, filter, box.toRect(), isOpaque),
      region: regionOf(scope, [filter], box.toRect()),
    };
  });
  if (stages.some(({ region }) => region && !hasArea(region))) return null;

  if (stages.some(({ functions }) => !functions)) {
    document.warn(
      node,
      'picture',
      `elements cannot express its filter ${style.get('filter').slice(0, 100)}, so it is a picture`,
    );
    const { region } = stages.at(-1)!;
    // The box of text is an estimate wherever its font is not at hand.
    const area =
      region && Bounds.of(region).inflate(hasText(filtered.element) ? Math.max(region.width, region.height) / 2 : 0);
    return pictureOfPart(scope, area && area.toRect(), box);
  }
  for (const { functions, region } of stages) {
    if (functions!.length > 0) {
      if (filtered.element.clip !== null || filtered.element.mask !== null || filtered.element.opacity < 1) {
        filtered = wrap(filtered);
      }
      filtered.element.filter = [filtered.element.filter ?? '', ...functions!].join(' ').trim();
    }
    if (region) filtered = clipToRect(filtered, region);
  }
  return part && filtered;
}

function hasText(root: UIElement): boolean {
  return [root, ...root.descendants()].some((element) => element instanceof TextBlock);
}

function hidesWhatIsBeneath(root: UIElement): boolean {
  const isSolid = (paint: Paint): boolean => typeof paint !== 'string' || parseColor(paint)!.a === 1;
  return [root, ...root.descendants()].every(
    (element) => element.opacity === 1 && isSolid(element instanceof Shape ? element.fill : element.foreground),
  );
}
