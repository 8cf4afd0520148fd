import { EventEmitter } from 'eventemitter3';
import { checkString, validate } from '../../scene/properties/checks.js';
import { listen } from './listen.js';

/** Carries messages between parts of a program that do not know each other. `Messages` maps names to payloads. */
export class MessageBus<Messages extends object = Record<string, unknown>> {
  readonly #events = new EventEmitter();

  /** Listens for a message. Returns a function that stops it. */
  on<Name extends keyof Messages & string>(name: Name, listener: (payload: Messages[Name]) => void): () => void {
    validate('MessageBus', 'the name of a message', name, checkString);
    return listen('MessageBus', this.#events, name, listener);
  }

  /** Calls the listeners now, in order. One that throws does not stop the rest. Returns whether there were any. */
  send<Name extends keyof Messages & string>(
    name: Name,
    ...payload: undefined extends Messages[Name] ? [Messages[Name]?] : [Messages[Name]]
  ): boolean {
    validate('MessageBus', 'the name of a message', name, checkString);
    return this.#events.emit(name as string, ...payload);
  }
}
