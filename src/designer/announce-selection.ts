import type { Behavior } from '../../input/input-element.js';
import type { UIElement } from '../../layout/ui-element.js';
import { TextBlock } from '../elements/text/text-block.js';
import { elementTypeOf } from '../model/element-type-of.js';
import type { ElementSelection } from './model/element-selection.js';

/** Has screen readers say what is selected, when a key has changed that. */
export function announceSelection(selection: ElementSelection): Behavior {
  return (element) => {
    let before = selection.items;
    const stops = [
      element.on('keydown', () => (before = selection.items), { tunnel: true }),
      element.on('keyup', () => {
        const { items } = selection;
        if (items === before) return;
        before = items;
        element.surface?.announce(`${items.length === 1 ? nameOf(items[0]) : items.length || 'Nothing'} selected`);
      }),
    ];
    return () => stops.forEach((stop) => stop());
  };
}

/** What a screen reader calls an element. */
export function nameOf(element: UIElement): string {
  const caption = [element, ...element.descendants()].find((inner) => inner instanceof TextBlock);
  return element.label || element.name || caption?.text.slice(0, 80) || (elementTypeOf(element).name ?? 'Element');
}
