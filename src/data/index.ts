export { batch, computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
export { ObservableList, type ListChange } from './observable-list.js';
