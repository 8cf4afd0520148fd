export { batch, computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
