import { describe, PralineError, suggestion } from './errors.js';
import type { Point, Rect } from './geometry.js';

/**
 * Tests a value that a user passed, and returns what to store. `what` names the value for the
 * error message, and is only called on failure.
 */
export type Check<T> = (value: unknown, what: () => string) => T;

export function invalidValue(what: string, expected: string, value: unknown): PralineError {
  return new PralineError('invalid-value', `${what} must be ${expected}, not ${describe(value)}.`);
}

export function checkThat<T>(expected: string, test: (value: unknown) => boolean): Check<T> {
  return (value, what) => {
    if (!test(value)) throw invalidValue(what(), expected, value);
    return value as T;
  };
}

function numberThat(expected: string, test: (value: number) => boolean): Check<number> {
  return checkThat(expected, (value) => Number.isFinite(value) && test(value as number));
}

export const aString = checkThat<string>('a string', (value) => typeof value === 'string');
export const aBoolean = checkThat<boolean>('true or false', (value) => typeof value === 'boolean');
export const aNumber = numberThat('a finite number', () => true);
export const aLength = numberThat('a finite number, 0 or more', (value) => value >= 0);
export const aPositive = numberThat('a finite number above 0', (value) => value > 0);
export const aFraction = numberThat('a number from 0 to 1', (value) => value >= 0 && value <= 1);
export const anInteger = numberThat('a whole number', Number.isSafeInteger);
export const aCount = numberThat(
  'a whole number, 0 or more',
  (value) => Number.isSafeInteger(value) && value >= 0,
);
export const aMaximum = checkThat<number>(
  'a whole number from 1 up, or Infinity',
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 1),
);
export const anArray = checkThat<readonly unknown[]>('an array', Array.isArray);

/** Passes any function; its signature is the compiler's to check. */
export const aFunction = checkThat<never>('a function', (value) => typeof value === 'function');

/** Passes any object; its shape is the compiler's to check. */
export const anObject = checkThat<never>(
  'an object',
  (value) => typeof value === 'object' && value !== null,
);

export function oneOf<const T>(...choices: T[]): Check<T> {
  const expected = `one of ${choices.map(describe).join(', ')}`;
  return checkThat(expected, (value) => choices.includes(value as T));
}

export function orNull<T>(check: Check<T>): Check<T | null> {
  return (value, what) => (value === null ? null : check(value, what));
}

/** Checks every element, and returns a frozen copy. */
export function arrayOf<T>(check: Check<T>): Check<readonly T[]> {
  return (value, what) =>
    Object.freeze(
      [...anArray(value, what)].map((item, index) => check(item, () => `${what()}[${index}]`)),
    );
}

/** Checks an object's fields, refuses unknown ones, and returns a frozen copy. */
export function shapeOf<T extends object>(
  fields: { readonly [Key in keyof T]-?: Check<T[Key]> },
  required: readonly (keyof T)[] = [],
): Check<T> {
  const checks: Record<string, Check<unknown>> = fields;
  return (value, what) => {
    const source: Record<string, unknown> = anObject(value, what);
    const copy: Record<string, unknown> = {};
    for (const key of Object.keys(source)) {
      if (!Object.hasOwn(checks, key)) throw unknownOption(what(), key, Object.keys(checks));
    }
    for (const key in checks) {
      if (source[key] === undefined && !required.includes(key as keyof T)) continue;
      copy[key] = checks[key](source[key], () => `${what()}.${key}`);
    }
    return Object.freeze(copy) as T;
  };
}

export function unknownOption(what: string, key: string, known: readonly string[]): PralineError {
  const remedy = suggestion(key, known) || ` Its options are ${known.join(', ')}.`;
  return new PralineError('unknown-option', `${what} has no option "${key}".${remedy}`);
}

/** Throws unless no two entries have the same `id`. */
export function requireUniqueIds(entries: readonly { id?: string }[], what: () => string): void {
  const seen = new Set<string>();
  for (const { id } of entries) {
    if (id === undefined) continue;
    if (seen.has(id)) {
      const message = `${what()} uses the id ${describe(id)} twice. Give each its own id.`;
      throw new PralineError('invalid-value', message);
    }
    seen.add(id);
  }
}

export const aPoint: Check<Point> = (value, what) => {
  const { x, y }: Point = anObject(value, what);
  if (Number.isFinite(x) && Number.isFinite(y)) return { x, y };
  return { x: aNumber(x, () => `${what()}.x`), y: aNumber(y, () => `${what()}.y`) };
};

export const aRect: Check<Rect> = (value, what) => {
  const { x, y, width, height }: Rect = anObject(value, what);
  // Every drawing call comes here, so a good rectangle is passed without further calls.
  const isFinite =
    Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(width) && Number.isFinite(height);
  if (isFinite && width >= 0 && height >= 0) return { x, y, width, height };
  return {
    ...aPoint(value, what),
    width: aLength(width, () => `${what()}.width`),
    height: aLength(height, () => `${what()}.height`),
  };
};
