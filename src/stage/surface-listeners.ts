import { EventEmitter } from 'eventemitter3';
import { oneOf, type Check } from '../../scene/properties/checks.js';
import { reportUncaught } from '../../scene/scene-host.js';
import type { ErrorSource, SurfaceEvents } from './stage-types.js';

const NAMES: Readonly<Record<keyof SurfaceEvents, true>> = {
  frame: true,
  resize: true,
  error: true,
  contextlost: true,
  contextrestored: true,
};

/** Accepts the name of a surface's own event. */
export const checkSurfaceEvent: Check = (name) => {
  const rule = oneOf(...Object.keys(NAMES))(name);
  return rule && `${rule} (for input, listen on the root)`;
};

/** The listeners to a surface's own events. One that throws never stops the others. */
export class SurfaceListeners {
  readonly #events = new EventEmitter();

  /** Returns a function that removes the listener. */
  add<Name extends keyof SurfaceEvents>(name: Name, listener: (...args: SurfaceEvents[Name]) => void): () => void {
    const guarded = (...args: SurfaceEvents[Name]): void => {
      try {
        listener(...args);
      } catch (error) {
        if (name === 'error') reportUncaught(error);
        else this.report(error, { element: null });
      }
    };
    this.#events.on(name, guarded as () => void);
    return () => void this.#events.off(name, guarded as () => void);
  }

  /** Returns whether anyone was listening. */
  emit<Name extends keyof SurfaceEvents>(name: Name, ...args: SurfaceEvents[Name]): boolean {
    return this.#events.emit(name, ...args);
  }

  report(error: unknown, source: ErrorSource): void {
    if (!this.emit('error', error, source)) reportUncaught(error);
  }

  clear(): void {
    this.#events.removeAllListeners();
  }
}
