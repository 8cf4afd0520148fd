import type { Behavior } from '../../input/input-element.js';
import { describe } from '../../scene/describe.js';
import { Designer } from './designer.js';

/** A behaviour that only a designer can have. `attach` returns the functions that detach it. */
export function designerBehavior(name: string, attach: (designer: Designer) => readonly (() => void)[]): Behavior {
  return (element) => {
    if (!(element instanceof Designer)) {
      throw new TypeError(`${describe(element)}: ${name}() is a behaviour for a Designer. Attach it to one.`);
    }
    const stops = attach(element);
    return () => stops.forEach((stop) => stop());
  };
}
