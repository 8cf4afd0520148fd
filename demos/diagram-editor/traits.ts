import { Connector, Shape, TextBlock, type UIElement } from 'scenewright';
import { Block } from './block.js';
import { labelOf } from './layers.js';

/** One thing about an element that can be changed. `read` gives `undefined` for an element that lacks it. */
export interface Trait<Value> {
  readonly label: string;
  read(element: UIElement): Value | undefined;
  write(element: UIElement, value: Value): unknown;
}

/** Reads through a signal, so that the field keeps up with a drag. */
export function measure(label: string, name: 'x' | 'y' | 'rotation'): Trait<number> {
  return {
    label,
    read: (element) => (element instanceof Connector ? undefined : element.signal(name).value),
    write: (element, value) => (element[name] = value),
  };
}

/** A block's width or height, which a long label may have added to. */
export function side(label: string, name: 'width' | 'height'): Trait<number> {
  return {
    label,
    read(element) {
      const length = element.signal(name).value;
      const least = element.signal(name === 'width' ? 'minWidth' : 'minHeight').value;
      return element instanceof Block && length !== 'auto' ? Math.max(length, least) : undefined;
    },
    write: (element, value) => (element[name] = value),
  };
}

/** The words of a label. */
export const words: Trait<string> = {
  label: 'Text',
  read: (element) => labelOf(element)?.text,
  write: (element, text) => (labelOf(element)!.text = text),
};

/** The size of a label. */
export const fontSize: Trait<number> = {
  label: 'Font size',
  read: (element) => labelOf(element)?.fontSize,
  write: (element, size) => (element.fontSize = size),
};

/** The width of an outline. */
export const weight: Trait<number> = {
  label: 'Line width',
  read: (element) => (element instanceof Shape ? element.strokeWidth : undefined),
  write: (shape: Shape, width) => (shape.strokeWidth = width),
};

/** Whether an outline is solid or dashed. */
export const dash: Trait<string> = {
  label: 'Line style',
  read: (element) => (element instanceof Shape ? (element.dash ? 'dashed' : 'solid') : undefined),
  write: (shape: Shape, style) => (shape.dash = style === 'dashed' ? [6, 4] : null),
};

/** The one colour that an element is drawn in. */
export const ink: Trait<string> = {
  label: 'Colour',
  read(element) {
    if (element instanceof Shape) return String(element.stroke ?? element.fill);
    return element instanceof TextBlock ? String(element.foreground) : undefined;
  },
  write(element, color) {
    if (element instanceof Shape) element[element.stroke ? 'stroke' : 'fill'] = color;
    else element.foreground = color;
  },
};

/** One of a connector's named choices. */
export function ofConnector(label: string, name: 'route' | 'fromArrow' | 'toArrow'): Trait<string> {
  return {
    label,
    read: (element) => (element instanceof Connector ? String(element[name]) : undefined),
    write: (connector: Connector, value) => connector.set({ [name]: value }),
  };
}
