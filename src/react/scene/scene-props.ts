import type { ReactElement, ReactNode, Ref, RefObject } from 'react';
import type { ElementEvents } from '../../../input/element-events.js';
import type { MovableOptions } from '../../../input/movable.js';
import type { UIElement } from '../../../layout/ui-element.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import type { Bindable } from '../../../scene/properties/binding/bindable.js';
import type { Property } from '../../../scene/properties/property.js';
import type { PropertyName, Props } from '../../../scene/properties/props.js';
import type { LinkName } from './element-kind.js';

/** The built-in events, as props spell them after `on`. */
// prettier-ignore
export type EventPropName =
  | 'PointerDown' | 'PointerMove' | 'PointerUp' | 'PointerCancel' | 'PointerEnter' | 'PointerLeave'
  | 'DisabledEnter' | 'DisabledLeave' | 'GotCapture' | 'LostCapture'
  | 'Click' | 'DblClick' | 'ContextMenu' | 'Tap' | 'DoubleTap' | 'LongPress' | 'Wheel'
  | 'DragEnter' | 'DragOver' | 'DragLeave' | 'Drop'
  | 'KeyDown' | 'KeyUp' | 'TextInput' | 'BeforeFocusIn' | 'BeforeFocusOut' | 'FocusIn' | 'FocusOut'
  | 'Loaded' | 'Unloaded' | 'SizeChanged' | 'BringIntoView' | 'ScrollRequest'
  | 'ThumbStart' | 'ThumbDelta' | 'ThumbEnd' | 'PictureReady' | 'PictureFailed' | 'AnimationEnd'
  | 'Opened' | 'Closed' | 'SelectionChanging' | 'SelectionChanged' | 'ItemActivated' | 'ItemExpanded' | 'ItemCollapsed'
  | 'LinkAdded' | 'LinkRemoved' | 'LinkDropped';

/** A handler for each event, and one ending in `Capture` for its way down from the root. */
export type EventProps<Events = ElementEvents> = {
  [Name in EventPropName as Lowercase<Name> extends keyof Events ? `on${Name}` | `on${Name}Capture` : never]?: (
    event: Events[Lowercase<Name> & keyof Events],
  ) => void;
};

/** A handler for each property, which hears of the changes that did not come from the props. */
export type ChangeProps<Element, Names extends string = PropertyName<Element>> = {
  [Name in Names as `on${Capitalize<Name>}Change`]?: (value: Element[Name & keyof Element]) => void;
};

/** What a prop takes besides its property's values: JSX or `false` for an element, and a name or a ref for a link to one. */
export type ElementValue<Name, Value> = Value extends UIElement
  ? Name extends LinkName
    ? string | RefObject<Value | null>
    : ReactElement | false
  : Value extends Iterable<UIElement>
    ? ReactElement | false | null | readonly (ReactElement | false | null | undefined)[]
    : never;

/** A prop for each property. */
export type PropertyProps<Element> = {
  [Name in keyof Props<Element> as Exclude<Name, 'child' | 'children'>]?:
    Props<Element>[Name] | ElementValue<Name, Props<Element>[Name]>;
};

/** The props that are neither properties nor events. */
export interface CommonProps<Element, Options> {
  /** Its children, content, items or text, whichever it has, and the popups that it owns. */
  children?: ReactNode;
  /** Gets the element. */
  ref?: Ref<Element>;
  /** Given to the constructor, and never read again: the first values of properties that are left uncontrolled. */
  initial?: Options;
  /** Lets a person drag it about its `Canvas`. With `onDrag`, it goes only where its `x` and `y` props say. */
  draggable?: boolean | Pick<MovableOptions, 'axis' | 'bounds' | 'threshold'>;
  /** A drag has begun, from this `x` and `y`. */
  onDragStart?: (from: Point) => void;
  /** The `x` and `y` that a drag proposes. When it is cancelled, as by Escape, it proposes where it began. */
  onDrag?: (to: Point) => void;
  /** A drag has ended, with the last `x` and `y` that it proposed. */
  onDragEnd?: (at: Point, wasCancelled: boolean) => void;
}

/** Pairs of an attached property and a value of its type. */
export interface AttachedProps<Values extends readonly unknown[]> {
  /** Values of attached properties, as in `[[port, { name: 'sum' }]]`. */
  attached?: {
    readonly [Index in keyof Values]: readonly [
      Property<Values[Index]>,
      NoInfer<Values[Index] | Bindable<Values[Index]> | undefined>,
    ];
  };
}

/**
 * The props of the component of a class of elements. `Options` is what its constructor takes.
 *
 * - Each property of the class, and a handler for its changes, such as `text` and `onTextChange`.
 * - A handler for each of the `ElementEvents`, such as `onPointerDown` and `onPointerDownCapture`.
 * - `draggable`, with `onDragStart`, `onDrag` and `onDragEnd`.
 * - `children`, `ref`, and `initial`, which is given to the constructor.
 */
export type SceneProps<Element extends UIElement, Options = Props<Element>> = PropertyProps<Element> &
  ChangeProps<Element> &
  EventProps &
  CommonProps<Element, Options>;

/** The component of a class of elements. */
export type SceneComponent<Element extends UIElement, Options = Props<Element>> = <Values extends unknown[] | [] = []>(
  props: SceneProps<Element, Options> & AttachedProps<Values>,
) => ReactNode;
