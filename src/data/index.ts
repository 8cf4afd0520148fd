export { batch, computed, effect, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals-core';
export { bound } from './bound.js';
export { CollectionView, type CollectionViewOptions } from './collection-view.js';
export { fromContext } from './from-context.js';
export type { ListChange } from './list-change.js';
export { MessageBus } from './message-bus.js';
export { ObservableList } from './observable-list.js';
export { whileLoaded } from '../../layout/while-loaded.js';
