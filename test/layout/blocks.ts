import { defineProperty, UIElement } from 'scenewright';

/** A leaf that covers an area as text does: it is as wide as it can be up to `length`, and wraps in lines of 10. */
export class Words extends UIElement {
  declare length: number;

  static {
    defineProperty(this, 'length', { default: 100, affects: 'measure' });
  }

  constructor(props = {}) {
    super();
    this.set(props);
  }

  protected override measureOverride({ width }) {
    const line = Math.max(10, Math.min(this.length, width));
    return { width: line, height: 10 * Math.ceil(this.length / line) };
  }
}

export function block(width, height, props = {}) {
  return new UIElement({ width, height, ...props });
}

/** Lays out a tree on no surface. Along an infinite side it gets what it wants. */
export function layOut(root, width = Infinity, height = Infinity) {
  root.measure({ width, height });
  const wanted = root.desiredSize;
  root.arrange({
    x: 0,
    y: 0,
    width: width < Infinity ? width : wanted.width,
    height: height < Infinity ? height : wanted.height,
  });
  return root;
}

export function boxOf({ bounds }) {
  return [bounds.x, bounds.y, bounds.width, bounds.height];
}

export function boxesIn(panel) {
  return [...panel.children].map(boxOf);
}
