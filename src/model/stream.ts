import { effect, untracked } from '@preact/signals-core';
import { isSameValue } from './markers.js';

export interface StreamObserver<Value> {
  next?(value: Value): void;
  error?(error: unknown): void;
  complete?(): void;
}

export interface Subscription {
  unsubscribe(): void;
}

/** RxJS's observables, Svelte's stores and their like. */
export interface Subscribable<Value> {
  subscribe(next: (value: Value) => void): Subscription | (() => void);
}

/** Sets up an ending for a subscription, and returns the function that takes it down. */
export type StreamEnd = (complete: () => void) => () => void;

declare global {
  interface SymbolConstructor {
    readonly observable: symbol;
  }
}

/** The present value of something, and each new one. RxJS's `from` takes it. */
export class Stream<Value> {
  /** @internal */ static readonly name: string = 'Stream';

  readonly #read: () => Value;
  readonly #end: StreamEnd | undefined;

  /** @internal */
  constructor(read: () => Value, end?: StreamEnd) {
    this.#read = read;
    this.#end = end;
    Object.defineProperty(this, Symbol.observable ?? '@@observable', { value: () => this });
  }

  /** For the compiler only: this is how RxJS recognises a stream. */
  declare readonly [Symbol.observable]: () => this;

  subscribe(observer: StreamObserver<Value> | ((value: Value) => void)): Subscription {
    const sink = typeof observer === 'function' ? { next: observer } : observer;
    let last: { value: Value } | null = null;
    const stopReading = effect(() => {
      const value = this.#read();
      if (last && isSameValue(last.value, value)) return;
      last = { value };
      untracked(() => sink.next?.(value));
    });
    const stopWaiting = this.#end?.(() => {
      unsubscribe();
      sink.complete?.();
    });
    function unsubscribe(): void {
      stopReading();
      stopWaiting?.();
    }
    return { unsubscribe };
  }
}
