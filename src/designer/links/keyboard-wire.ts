import type { UIElement } from '../../../layout/ui-element.js';
import { Bounds } from '../../../scene/geometry/bounds.js';
import { distance, type Point } from '../../../scene/geometry/primitives.js';
import { nodeOfPort, port } from '../../graph/ports/port.js';
import { portsOf } from '../../graph/ports/ports.js';
import { advance } from '../../graph/vectors.js';
import type { Transaction } from '../../history/history-types.js';
import { nameOf } from '../announce-selection.js';
import { MIDDLE, pointAt } from '../model/boxes.js';
import { interruptEdit, trackEdit } from '../model/running-edit.js';
import type { ToolContext } from '../tools/tool.js';
import type { EndGesture } from './end-gesture.js';
import type { LinkTarget } from './link-targets.js';
import { boxOfPin } from './pins.js';
import { pullGesture, wireToPickUp } from './wire-gesture.js';

/** How far out from its port a loose end lies, and how much round it is brought into view. */
const LOOSE_LENGTH = 80;

/** A wire that is pulled with the keyboard. Its end steps through the ports that accept it, nearest first, and nothing. */
export class KeyboardWire {
  readonly #context: ToolContext;
  readonly #pin: UIElement;
  readonly #step: Transaction;
  readonly #gesture: EndGesture;
  readonly #choices: readonly (LinkTarget | null)[];
  readonly #loose: Point;
  readonly #untrack: () => void;
  #index: number;
  #isOver = false;

  constructor(context: ToolContext, pin: UIElement) {
    const { canvas, history } = context;
    interruptEdit(canvas);
    this.#context = context;
    this.#pin = pin;
    const node = nodeOfPort(pin)!;
    const { position, direction } = portsOf(node).find(({ element }) => element === pin)!;
    this.#loose = canvas.fromSurface(node.toSurface(advance(position, direction, LOOSE_LENGTH)));
    const centreOf = (one: UIElement): Point => pointAt(boxOfPin(one, canvas), MIDDLE);
    const gapTo = (target: LinkTarget): number => distance(centreOf(target.pin!), centreOf(pin));

    this.#step = history.begin(wireToPickUp(context, pin) ? 'Reconnect' : 'Connect');
    try {
      this.#gesture = pullGesture(context, pin);
    } catch (error) {
      this.#step.rollback();
      throw error;
    }
    this.#untrack = trackEdit(canvas, { interrupt: () => this.cancel() });
    this.#choices = [null, ...this.#guard(() => this.#gesture.acceptingTargets()).sort((a, b) => gapTo(a) - gapTo(b))];
    // A wire that is picked up starts where it is.
    this.#index = Math.max(
      0,
      this.#choices.findIndex((choice) => choice?.pin === pin),
    );
    this.stepBy(0);
  }

  /** Whether it has been dropped or cancelled. */
  get isOver(): boolean {
    return this.#isOver;
  }

  /** Moves the end on or back through the choices. */
  stepBy(step: number): void {
    if (!this.#isIntact()) return this.cancel();
    const { canvas } = this.#context;
    const count = this.#choices.length;
    this.#index = (this.#index + step + count) % count;
    const choice = this.#choices[this.#index];
    const target = choice && canvas.contains(choice.pin!) ? choice : null;
    this.#guard(() => this.#gesture.aim(target, this.#loose));
    const spot = target ? boxOfPin(target.pin!, canvas) : { ...this.#loose, width: 0, height: 0 };
    canvas.bringIntoView({
      rect: Bounds.of(spot)
        .inflate(LOOSE_LENGTH / 2)
        .toRect(),
    });
    const others = count === 2 ? '1 port accepts it' : `${count - 1} ports accept it`;
    canvas.surface?.announce(target ? `To ${describePin(target.pin!)}` : `Wire on nothing. ${others}`);
  }

  /** Removes the wire, whether it is new or was picked up. */
  remove(): void {
    this.#gesture.cancel();
    this.#gesture.connector.remove();
    this.#context.canvas.surface?.announce('Wire removed');
    this.#finish();
  }

  /** Lets go of the end where it is. */
  drop(): void {
    if (this.#isOver || !this.#isIntact()) return this.cancel();
    if (!this.#guard(() => this.#gesture.end())) return this.cancel();
    this.#context.canvas.surface?.announce(this.#gesture.connector.parent ? 'Connected' : 'Wire removed');
    this.#finish();
  }

  /** Puts the wire back by hand, so that what other code has done meanwhile is kept. */
  cancel(): void {
    if (this.#isOver) return;
    this.#gesture.cancel();
    this.#finish();
  }

  #isIntact(): boolean {
    return [this.#pin, ...this.#gesture.subjects()].every((subject) => this.#context.canvas.contains(subject));
  }

  /** An app's `canConnect` may throw, which must not leave the step open. */
  #guard<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      this.cancel();
      throw error;
    }
  }

  #finish(): void {
    this.#isOver = true;
    this.#untrack();
    this.#step.commit();
    this.#gesture.close();
  }
}

/** What a screen reader calls a port: `'Blur, picture input'`. */
export function describePin(pin: UIElement): string {
  const { name, direction = 'both' } = pin.getValue(port)!;
  const kind = { in: 'input', out: 'output', both: 'port' }[direction];
  return `${nameOf(nodeOfPort(pin)!)}, ${pin.label || name} ${kind}`;
}
