import { batch, signal, type Signal } from '@preact/signals-core';
import { Configurable, isLive } from '../core/configurable.js';
import { Revision, trackConfigurable } from './tracking.js';

/** Hears of a write to any observable object. */
export interface WriteObserver {
  /** `isPlain` says that the write changed one observed property, and so only what has read that. */
  objectDidChange(object: object, isPlain: boolean): void;
}

/** For each observable object, what advances when it gains a property or one of its setters runs. */
const shapes = new WeakMap<object, Revision>();

/** For each object on a key path, what advances when a key path writes where no setter sees it. */
const plainWrites = new WeakMap<object, Revision>();

/** Weak, so that a controller needs no call to be collected. */
const writeObservers = new Set<WeakRef<WriteObserver>>();

export function addWriteObserver(observer: WriteObserver): void {
  writeObservers.add(new WeakRef(observer));
}

function announce(object: object, isPlain = false): void {
  for (const reference of writeObservers) {
    const observer = reference.deref();
    if (observer) observer.objectDidChange(object, isPlain);
    else writeObservers.delete(reference);
  }
}

/** Arrays, dates, maps, DOM nodes and their like count as values: they are replaced, not watched. */
function canObserve(value: object): boolean {
  const isPlain =
    Object.prototype.toString.call(value) === '[object Object]' || hasCustomTag(value);
  return isPlain && !(value instanceof Configurable) && !isLive(value);
}

/** Tells an app's class that has a `Symbol.toStringTag` from the platform's, whose tags are constants. */
function hasCustomTag(value: object): boolean {
  if (!(Symbol.toStringTag in value) || ArrayBuffer.isView(value)) return false;
  if ([Array, Date, RegExp, Error].some((kind) => value instanceof kind)) return false;
  for (let link: object | null = value; link; link = Object.getPrototypeOf(link)) {
    if (Object.getOwnPropertyDescriptor(link, Symbol.toStringTag)?.writable === false) return false;
  }
  return true;
}

/**
 * Makes a plain object or class instance observable, in place, and returns it. It stays the same
 * object, so code that knows nothing of Praline can go on assigning to it, and it serialises as
 * before. Objects inside it become observable as they are read. Key paths do all this by themselves.
 */
export function observable<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null || shapes.has(value) || !canObserve(value))
    return value;
  const shape = new Revision();
  shapes.set(value, shape);
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    if (descriptor.configurable) observeProperty(value, key, descriptor, shape);
  }
  if (!Object.isExtensible(value)) return value;

  // A class's accessors may keep their state in private fields, so a set counts as changing them all.
  let prototype: object | null = Object.getPrototypeOf(value);
  for (
    ;
    prototype && Object.getPrototypeOf(prototype);
    prototype = Object.getPrototypeOf(prototype)
  ) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (descriptor.get && !Object.hasOwn(value, key))
        observeProperty(value, key, descriptor, shape);
    }
  }
  return value;
}

function observeProperty(
  object: object,
  key: string,
  descriptor: PropertyDescriptor,
  shape: Revision,
): void {
  const { get, set, enumerable, writable } = descriptor;
  const write = (store: () => void): void => batch(() => (store(), announce(object, !get)));
  if (get) {
    Object.defineProperty(object, key, {
      configurable: true,
      enumerable,
      get: () => (shape.track(), observable(get.call(object))),
      set: set && ((next: unknown) => write(() => (set.call(object, next), shape.advance()))),
    });
  } else if (writable && typeof descriptor.value !== 'function') {
    const stored: Signal<unknown> = signal(descriptor.value);
    Object.defineProperty(object, key, {
      configurable: true,
      enumerable,
      get: () => observable(stored.value),
      set(next: unknown) {
        if (!Object.is(next, stored.peek())) write(() => (stored.value = next));
      },
    });
  }
}

/** Reads a property so that the computed value or effect that is running follows it. */
export function readObserved(object: object, key: string): unknown {
  if (object instanceof Configurable) trackConfigurable(object);
  else {
    if (!plainWrites.has(object)) plainWrites.set(observable(object), new Revision());
    plainWrites.get(object)?.track();
  }
  return (object as Record<string, unknown>)[key];
}

/** Writes a property, which if it is new becomes observable too. Returns false if it is read-only. */
export function writeObserved(object: object, key: string, value: unknown): boolean {
  const before = Object.getOwnPropertyDescriptor(observable(object), key);
  if (!Reflect.set(object, key, value)) return false;
  const after = Object.getOwnPropertyDescriptor(object, key);
  if (!after || after.set) return true;
  const shape = shapes.get(object);
  if (shape && after.configurable && typeof value !== 'function')
    observeProperty(object, key, after, shape);
  else if (before && Object.is(before.value, value)) return true;
  batch(() => (shape?.advance(), plainWrites.get(object)?.advance(), announce(object)));
  return true;
}
