import { signal, type Signal } from '@preact/signals-core';
import { pathToRoot } from '../dispatch.js';
import { openerOf } from '../focus/focus-memory.js';
import { InputElement } from '../input-element.js';
import type { InputHost } from '../input-host.js';
import type { Command, CommandTarget } from './command.js';

/** What an element does about a routed command. */
interface Binding {
  readonly routed: object;
  readonly handler: Command<never>;
}

const bindings = new WeakMap<InputElement, readonly Binding[]>();

// Bindings and the focus are not signals. Reading these counters makes a route's reader depend on them.
let bindingChanges: Signal<number> | undefined;

/** The service that counts a surface's focus changes. */
class FocusChanges {
  readonly count = signal(0);

  constructor(host: InputHost) {
    host._focus.onChange = () => touch(this.count);
  }
}

function touch(changes: Signal<number> | undefined): void {
  if (changes) changes.value = changes.peek() + 1;
}

/** Returns a function that removes the binding. Of two for one command on one element, the later wins. */
export function addBinding(element: InputElement, binding: Binding): () => void {
  const change = (list: readonly Binding[]): void => {
    bindings.set(element, list);
    touch(bindingChanges);
  };
  const stops = [
    element.on('loaded', () => touch(bindingChanges)),
    element.on('unloaded', () => touch(bindingChanges)),
    element.watch('isEnabled', () => touch(bindingChanges)),
  ];
  change([binding, ...(bindings.get(element) ?? [])]);
  return () => {
    for (const stop of stops) stop();
    change(bindings.get(element)!.filter((other) => other !== binding));
  };
}

/** The handler of the nearest enabled binding on the way up from a target. */
export function findHandler(routed: object, target: CommandTarget): Command<never> | undefined {
  void (bindingChanges ??= signal(0)).value;
  for (const element of target instanceof InputElement ? pathToRoot(target) : routeFromFocus(target)) {
    const binding = element.isEnabled && bindings.get(element)?.find((other) => other.routed === routed);
    if (binding) return binding.handler;
  }
  return undefined;
}

/** On leaving a focus scope such as a menu, the route goes first to the element that had the focus before it. */
function routeFromFocus(host: InputHost): Set<InputElement> {
  const route = new Set<InputElement>();
  const climb = (element: InputElement | null): void => {
    if (!element || route.has(element)) return;
    route.add(element);
    // What is behind a modal dialog is out of reach.
    if (!element.aria.modal) climb(openerOf(element));
    climb(element.parent);
  };
  climb(focusedOn(host));
  return route;
}

function focusedOn(host: InputHost): InputElement | null {
  void host._service(FocusChanges).count.value;
  return host._focus.current ?? host.root;
}
