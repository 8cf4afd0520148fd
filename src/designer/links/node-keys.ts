import type { Behavior } from '../../../input/input-element.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { Group } from '../../elements/group.js';
import { onUnhandledKey } from '../commands/unhandled-keys.js';
import { Indicators } from '../indicators/indicators.js';
import { isInteractive, isLocked } from '../model/element-lists.js';
import { isContainer } from '../model/picker.js';
import type { ToolContext } from '../tools/tool.js';
import { KeyboardWire, describePin } from './keyboard-wire.js';
import { boxOfPin, isUsablePin, pinsOf, wiresAt } from './pins.js';

const ARROW_STEPS: Readonly<Record<string, number | undefined>> = {
  ArrowDown: 1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
};

/**
 * The keyboard inside a node. Enter goes in, Tab steps through its ports and `interactive` controls, and Escape comes
 * out. A control gets the focus itself. On a port the designer keeps it, and draws a ring.
 */
export function nodeKeys(context: ToolContext & { watch(name: 'tool', callback: () => void): () => void }): Behavior {
  const { canvas, overlay, selection, history } = context;
  /** The port that the keyboard is on. Its node is the selection. */
  let pin: UIElement | null = null;
  let wire: KeyboardWire | null = null;
  let ring: Indicators | null = null;

  function setPin(next: UIElement | null): void {
    if (next !== pin) wire?.cancel();
    pin = next;
    ring?.remove();
    ring =
      next &&
      new Indicators(
        canvas,
        (painter) => canvas.contains(next) && painter.ring(boxOfPin(next, canvas), { isStrong: true }),
      );
    if (ring) overlay.children.add(ring.set({ zIndex: 1 }));
  }

  function isControl(element: UIElement): boolean {
    const { focusable, tabIndex, isVisible, isEnabled } = element;
    return focusable && tabIndex >= 0 && isVisible && isEnabled && isInteractive(element, canvas);
  }

  /** A group or a panel has none, unless it has ports of its own: Enter selects its members. */
  function stopsIn(node: UIElement): UIElement[] {
    const pins = pinsOf(node);
    const holdsOthers = node instanceof Group || isContainer(node, context);
    if (holdsOthers && pins.length === 0 && !isInteractive(node, canvas)) return [];
    return [node, ...node.descendants()].filter((one) => pins.includes(one) || isControl(one));
  }

  /** The outermost element round a control that has it as a stop. */
  function nodeAround(control: UIElement): UIElement {
    const path = [control, ...control.ancestors()];
    return path.slice(0, path.indexOf(canvas)).findLast((step) => stopsIn(step).length > 0) ?? control;
  }

  function goTo(stop: UIElement, node: UIElement): void {
    if (selection.items.length !== 1 || !selection.has(node)) selection.set([node]);
    if (!isUsablePin(stop)) return void stop.focus();
    context.focus({ preventScroll: true });
    setPin(stop);
    stop.bringIntoView();
    const count = wiresAt(stop).length;
    canvas.surface?.announce(`${describePin(stop)}, ${count === 1 ? '1 wire' : `${count || 'no'} wires`}`);
  }

  function stepFrom(current: UIElement, node: UIElement, step: number, isWanted = (_: UIElement) => true): void {
    const stops = stopsIn(node).filter(isWanted);
    const next = stops.at((stops.findLastIndex((stop) => stop.contains(current)) + step) % stops.length);
    if (next) goTo(next, node);
  }

  function onControlKey(event: KeyInputEvent): boolean {
    const step = tabStep(event);
    if (!step && !matchesKeys(event, 'Escape')) return false;
    const node = nodeAround(event.target);
    if (step) stepFrom(event.target, node, step);
    else if (context.focus({ preventScroll: true })) selection.set([node]);
    return true;
  }

  function onPinKey(event: KeyInputEvent, current: UIElement): boolean {
    const [node] = selection.items;
    const [tab, arrow] = [tabStep(event), ARROW_STEPS[event.key]];
    if (tab) stepFrom(current, node, tab);
    else if (arrow) stepFrom(current, node, arrow, isUsablePin);
    else if (matchesKeys(event, 'Escape')) setPin(null);
    else if (matchesKeys(event, 'Enter')) wire = event.repeat ? null : new KeyboardWire(context, current);
    else if (isDelete(event)) disconnect(current);
    else return false;
    return true;
  }

  /** As in a drag, shortcuts are blocked, since they could change what is being wired. */
  function onWireKey(event: KeyInputEvent): void {
    if (!wire || wire.isOver) return;
    event.handled = true;
    const step = tabStep(event) || ARROW_STEPS[event.key];
    if (step) wire.stepBy(step);
    else if (matchesKeys(event, 'Escape')) wire.cancel();
    else if (isDelete(event)) wire.remove();
    else if (matchesKeys(event, 'Enter') && !event.repeat) wire.drop();
  }

  function disconnect(current: UIElement): void {
    const wires = wiresAt(current).filter(({ connector }) => !isLocked(connector));
    history.transact('Disconnect', () => wires.forEach(({ connector }) => connector.remove()));
    canvas.surface?.announce(wires.length > 0 ? 'Disconnected' : 'No wires');
  }

  function onKey(event: KeyInputEvent, designer: UIElement): boolean {
    if (context.tool === null) return false;
    if (event.target !== designer) return isInteractive(event.target, canvas) && onControlKey(event);
    const [node] = selection.items;
    if (pin && !(node?.contains(pin) && canvas.contains(pin) && isUsablePin(pin))) setPin(null);
    if (pin) return onPinKey(event, pin);
    if (context.tool !== 'select' || selection.items.length !== 1 || !matchesKeys(event, 'Enter')) return false;
    const [first] = stopsIn(node);
    if (first) goTo(first, node);
    return first !== undefined;
  }

  return (designer) => {
    const leave = (): void => void (pin && setPin(null));
    const stops = [
      designer.on('keydown', onWireKey, { tunnel: true }),
      onUnhandledKey(designer, (event) => void (event.handled = onKey(event, designer))),
      designer.on('pointerdown', leave, { tunnel: true, handledToo: true }),
      designer.on('focusout', (event) => event.target === designer && leave(), { handledToo: true }),
      context.watch('tool', leave),
      selection.on('change', () =>
        selection.items.length === 1 && selection.items[0].contains(pin) ? undefined : leave(),
      ),
    ];
    return () => [...stops, leave].forEach((stop) => stop());
  };
}

function tabStep(event: KeyInputEvent): number {
  return matchesKeys(event, 'Tab') ? 1 : -Number(matchesKeys(event, 'Shift+Tab'));
}

function isDelete(event: KeyInputEvent): boolean {
  return matchesKeys(event, 'Delete') || matchesKeys(event, 'Backspace');
}
