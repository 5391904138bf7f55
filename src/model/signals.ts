// The one way to signals from outside this folder, so that everyone shares the same copy.
export { batch, computed, effect, signal, untracked } from '@preact/signals-core';
export type { ReadonlySignal, Signal } from '@preact/signals-core';
