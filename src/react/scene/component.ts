import { createElement, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { UIElement } from '../../../layout/ui-element.js';
import { validate, type Check } from '../../../scene/properties/checks.js';
import { ElementKind, registerKind, type ElementClass, type PopupBehavior } from './element-kind.js';
import { ItemList } from './item-list.js';
import { isJsx } from './jsx-value.js';
import type { HostProps } from './nodes.js';
import { sceneReconciler, SLOT } from './reconciler.js';
import type { SceneComponent } from './scene-props.js';

type AnyComponent = (props: HostProps) => ReactNode;

const components = new WeakMap<object, AnyComponent>();

const checkClass: Check = (type) =>
  type === UIElement || (type as ElementClass | null)?.prototype instanceof UIElement
    ? undefined
    : 'must be a class that extends UIElement';

/**
 * Makes a component of any class of elements. Its props are the class's properties and events, and its `initial` prop
 * goes to the constructor. The same class always gives the same component.
 *
 * @example
 * ```tsx
 * import { Shape, type DrawingContext } from 'scenewright';
 * import { component } from 'scenewright/react-scene';
 *
 * class DiamondShape extends Shape {
 *   protected override draw(ctx: DrawingContext) {
 *     ctx.path('M 20 0 L 40 20 L 20 40 L 0 20 Z', this);
 *   }
 * }
 *
 * const Diamond = component(DiamondShape);
 * export const marker = <Diamond x={10} y={10} fill="gold" />;
 * ```
 */
export function component<Element extends UIElement, Options = undefined>(
  type: new (options: Options) => Element,
): SceneComponent<Element, Options> {
  validate('component', 'the class', type, checkClass);
  return componentOf(type) as SceneComponent<Element, Options>;
}

/** As `component`, for a popup that joins the element that it is written in through a behaviour. */
export function popupComponent<Element extends UIElement>(
  type: new () => Element,
  behavior: (popup: Element) => ReturnType<PopupBehavior>,
): SceneComponent<Element> {
  return componentOf(type, behavior) as SceneComponent<Element>;
}

function componentOf(type: ElementClass, popupBehavior?: PopupBehavior): AnyComponent {
  const known = components.get(type);
  if (known) return known;
  const kind = new ElementKind(type, popupBehavior);
  const hostType = registerKind(kind);
  const showsItems = kind.has('itemsPanel');

  function SceneElement(props: HostProps): ReactNode {
    if (!sceneReconciler().isAlreadyRendering()) throw new Error(`<${type.name}> must be inside a <SceneView>.`);
    const hostProps = hasJsxProps(kind, props) ? withSlots(kind, props) : props;
    if (showsItems) return createElement(ItemList, { hostType, props: hostProps });
    // Unlike `createElement`, `jsx` does not copy the props. In development they have a hidden `key`, which it refuses.
    return jsx(hostType as never, 'key' in hostProps ? { ...hostProps } : hostProps);
  }
  SceneElement.displayName = type.name;
  components.set(type, SceneElement);
  return SceneElement;
}

function hasJsxProps(kind: ElementKind, props: HostProps): boolean {
  for (const name in props) if (isJsx(kind, name, props[name])) return true;
  return false;
}

/** Turns the props that hold JSX into slots. Those follow the children, which so keep their places and their state. */
function withSlots(kind: ElementKind, props: HostProps): HostProps {
  const plain: Record<string, unknown> = {};
  const slots: ReactElement[] = [];
  for (const [name, value] of Object.entries(props)) {
    if (isJsx(kind, name, value)) slots.push(createElement(SLOT, { key: `${SLOT}.${name}`, name }, value as ReactNode));
    else plain[name] = value;
  }
  const given = props.children;
  const isFragment = isValidElement<HostProps>(given) && given.type === Fragment && given.key === null;
  const children = isFragment ? given.props.children : given;
  return { ...plain, children: [...(Array.isArray(children) ? children : [children]), ...slots] };
}
