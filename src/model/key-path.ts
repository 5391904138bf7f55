import { aString } from '../core/checks.js';
import { describe, PralineError, suggestion } from '../core/errors.js';
import { isMarker, type Marker } from './markers.js';
import { readObserved, writeObserved } from './observable.js';

export type PresentValue<Value> = Exclude<Value, null | undefined | Marker>;
export type KeysOf<Root> = Root extends readonly unknown[]
  ? 'length' | `${number}`
  : Exclude<keyof Root & string, '__proto__' | 'constructor' | 'prototype'>;
export type KeyWithoutMark<Key extends string> = Key extends `${infer Name}?` ? Name : Key;
export type ValueAtKey<Root, Key extends string> = Root extends readonly (infer Item)[]
  ? Key extends 'length'
    ? number
    : Item | undefined
  : Root[Key & keyof Root];

/** `Path` if it is a key path of `Root`; otherwise the paths that it could have been. */
export type CheckedKeyPath<Root, Path extends string> = Path extends `${infer Head}.${infer Rest}`
  ? KeyWithoutMark<Head> extends KeysOf<Root>
    ? `${Head}.${CheckedKeyPath<PresentValue<ValueAtKey<Root, KeyWithoutMark<Head>>>, Rest>}`
    : KeysOf<Root>
  : KeyWithoutMark<Path> extends KeysOf<Root>
    ? Path
    : KeysOf<Root>;

/**
 * Property names joined by dots, such as `'address.city'`. A name that an object may lack ends in
 * a question mark: `'nickname?'`. Use it as the type of a parameter, to have `Path` inferred.
 */
export type KeyPath<Root, Path extends string> =
  Path extends CheckedKeyPath<Root, Path> ? Path : CheckedKeyPath<Root, Path>;

/** The type of the value at a key path. */
export type ValueAt<Root, Path extends string> = Root extends null | undefined
  ? undefined
  : Root extends Marker
    ? Root
    : Path extends `${infer Head}.${infer Rest}`
      ? ValueAt<ValueAtKey<Root, KeyWithoutMark<Head>>, Rest>
      : ValueAtKey<Root, KeyWithoutMark<Path>>;

/** Every key path of up to three names, for places where one cannot be inferred. */
export type KeyPathsOf<Root, Depth extends unknown[] = []> = Depth['length'] extends 3
  ? never
  : Root extends Date | string | number | boolean | readonly unknown[]
    ? never
    : {
        [Key in KeysOf<Root> & keyof Root]:
          Key | `${Key}.${KeyPathsOf<PresentValue<Root[Key]>, [...Depth, 0]>}`;
      }[KeysOf<Root> & keyof Root];

interface Segment {
  readonly key: string;
  readonly isOptional: boolean;
}

/** Also what every object inherits, such as `__defineGetter__`. */
const isForbidden = (key: string): boolean => key === 'prototype' || key in Object.prototype;

const isArrayLength = (value: unknown): boolean =>
  typeof value === 'number' && value >>> 0 === value;

/** A key path taken apart. */
export class ParsedPath {
  readonly text: string;
  readonly segments: readonly Segment[];

  constructor(text: string) {
    this.text = aString(text, () => 'A key path');
    this.segments = text
      .split('.')
      .map((name) => ({ key: name.replace(/\?$/, ''), isOptional: name.endsWith('?') }));
    for (const { key } of this.segments) {
      if (key === '') throw this.#error('has an empty name in it. Join names with single dots');
      if (isForbidden(key))
        throw this.#error(
          `goes through "${key}", which is not allowed. Use a property of your own`,
        );
    }
  }

  /** Null or undefined on the way gives undefined. The objects on the way become observable. */
  read(root: unknown, length = this.segments.length): unknown {
    let value = root;
    for (const segment of this.segments.slice(0, length)) {
      if (value === null || value === undefined) return undefined;
      value = readObserved(this.#holder(value, segment), segment.key);
    }
    return value;
  }

  /** Reads without checking or observing anything, for sorting many rows. */
  peek(root: unknown): unknown {
    let value = root;
    for (const { key } of this.segments)
      value = (value as Record<string, unknown> | null | undefined)?.[key];
    return value;
  }

  write(root: unknown, value: unknown): void {
    const last = this.segments[this.segments.length - 1];
    const holder = this.read(root, this.segments.length - 1);
    if (typeof holder !== 'object' || holder === null) {
      throw this.#error(
        `cannot be set, since "${last.key}" would belong to ${describe(holder)}. Set that first`,
      );
    }
    if (Array.isArray(holder) && last.key === 'length' && !isArrayLength(value))
      throw this.#error(`cannot be set to ${describe(value)}, which is no length of an array`);
    if (!writeObserved(this.#holder(holder, last), last.key, value)) {
      throw this.#error(`cannot be set, since "${last.key}" is read-only`);
    }
  }

  /** Whether the path can be read from an object, as far as there are objects to look at. */
  fits(root: unknown): boolean {
    let value = root;
    for (const segment of this.segments) {
      if (value === null || value === undefined || isMarker(value)) return true;
      if (!has(value, segment)) return false;
      value = (value as Record<string, unknown>)[segment.key];
    }
    return true;
  }

  #holder(value: unknown, segment: Segment): object {
    if (typeof value === 'function')
      throw this.#error('goes through a function, which is not allowed');
    if (has(value, segment)) return Object(value);
    const { key } = segment;
    const remedy =
      suggestion(key, Object.keys(Object(value))) || ` If it may be absent, write "${key}?".`;
    throw new PralineError(
      'invalid-key-path',
      `The key path ${describe(this.text)} is wrong: ${describe(value)} has no "${key}".${remedy}`,
    );
  }

  #error(problem: string): PralineError {
    return new PralineError('invalid-key-path', `The key path ${describe(this.text)} ${problem}.`);
  }
}

function has(value: unknown, { key, isOptional }: Segment): boolean {
  if (typeof value === 'function') return false;
  return isOptional || key in Object(value) || (Array.isArray(value) && /^\d+$/.test(key));
}

/** Whether a key path can be used on an object. It never throws. */
export function hasKeyPath(root: object, path: string): boolean {
  try {
    return new ParsedPath(path).fits(root);
  } catch {
    return false;
  }
}
