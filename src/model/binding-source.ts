import { Computed, computed, signal, Signal } from '@preact/signals-core';
import { invalidValue } from '../core/checks.js';
import type { BindingSource } from './binding-types.js';
import { Property, type SourceLink } from './property.js';
import type { Subscribable } from './stream.js';

/** What a stream has before its first value. */
export const PENDING = Symbol('pending');

export function linkTo(source: BindingSource<unknown>, what: () => string): SourceLink {
  if (typeof source === 'function') return linkTo(computed(source), what);
  if (source instanceof Property) return source.link;
  if (source instanceof Signal) {
    const write = (value: unknown): void => void (source.value = value);
    return { read: () => source.value, write: source instanceof Computed ? null : write };
  }
  if (typeof (source as Partial<Subscribable<unknown>> | null)?.subscribe !== 'function') {
    throw invalidValue(what(), 'a signal, a key path, a function or a stream', source);
  }
  const latest = signal<unknown>(PENDING);
  const sink = source as Subscribable<unknown> & { next?(value: unknown): void };
  return {
    read: () => latest.value,
    write: sink.next ? (value) => sink.next?.(value) : null,
    connect(onError) {
      const next = (value: unknown): void => void (latest.value = value);
      // Stores take a function. Observables take an observer, which also hears of errors.
      const subscribe = sink.subscribe as (...args: unknown[]) => ReturnType<typeof sink.subscribe>;
      const takesObserver =
        'pipe' in sink || '@@observable' in sink || (Symbol.observable ?? '') in sink;
      const subscription = subscribe.call(sink, takesObserver ? { next, error: onError } : next);
      return typeof subscription === 'function' ? subscription : () => subscription.unsubscribe();
    },
  };
}
