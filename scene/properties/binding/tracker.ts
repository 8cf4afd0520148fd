import { effect, untracked, type ReadonlySignal } from '@preact/signals-core';
import type { Property } from '../property.js';
import type { PropertyHolder } from '../property-holder.js';
import { readValue } from '../value-store.js';
import { addWatcher, removeWatcher, type Watcher } from '../watchers.js';
import { Reference, isSignal, type Lookup } from './bindable.js';

/**
 * Follows a signal or a reference on behalf of an element. It subscribes to signals only while the element is on a
 * surface, so that nothing outside a discarded tree points into it.
 */
export abstract class Tracker implements Watcher, Lookup {
  /** The last signal on the way to the value: where a two-way binding writes. */
  protected origin: ReadonlySignal<unknown> | null = null;

  #followed: Map<Property, () => void> | null = null;
  #unsubscribe: (() => void) | null = null;
  #isActive = false;

  constructor(
    readonly holder: PropertyHolder,
    readonly target: Property | null,
    readonly source: unknown,
  ) {}

  start(): this {
    this.#isActive = true;
    addWatcher(this.holder, this);
    this.placed();
    return this;
  }

  stop(): void {
    this.#isActive = false;
    this.#unsubscribe?.();
    removeWatcher(this.holder, this);
    this.#followed?.forEach((unwatch) => unwatch());
  }

  follow<Value>(property: Property<Value>): Value {
    const followed = (this.#followed ??= new Map());
    if (!followed.has(property)) {
      const unwatch = this.holder.watch(property, () => {
        // These differ while the element is coming onto a surface or leaving it, and then `placed` is about to run.
        if (!this.#unsubscribe === !this.holder._host) this.refresh();
      });
      followed.set(property, unwatch);
    }
    return readValue(this.holder, property);
  }

  placed(): void {
    if (this.holder._host || !this.#unsubscribe) return this.refresh();
    // An element that leaves its surface keeps the values that it had.
    this.#unsubscribe();
    this.#unsubscribe = null;
  }

  protected refresh(): void {
    if (!this.#isActive) return;
    this.#unsubscribe?.();
    this.#unsubscribe = null;
    if (!this.holder._host) return untracked(() => this.#pull());

    const tracker = this;
    let isFirstRun = true;
    effect(function (this: { dispose(): void }) {
      // The first run may already stop or restart the tracker, before `effect` has returned its disposer.
      if (isFirstRun) tracker.#unsubscribe = () => this.dispose();
      isFirstRun = false;
      tracker.#pull();
    });
  }

  /** Gets the source's present value, which may be the same as last time. */
  protected abstract receive(value: unknown): void;

  #pull(): void {
    try {
      let value = this.source;
      this.origin = null;
      while (value instanceof Reference || isSignal(value)) {
        value = value instanceof Reference ? value._lookUp(this) : (this.origin = value).value;
      }
      untracked(() => this.receive(value));
    } catch (error) {
      // Off a surface there is no error event yet. The failure comes again, and is told, when the element loads.
      if (this.holder._host) untracked(() => this.holder._report(error, this.target?.name));
    }
  }
}
