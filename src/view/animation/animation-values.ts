import { aLength, aNumber, anObject, invalidValue } from '../../core/checks.js';
import { mixColors, parseColor, toCss } from '../../core/color.js';
import { checkOfProperty } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import { clamp } from '../../core/geometry.js';
import { resolveColor, tokenValue, type Theme } from '../theme/theme.js';

export interface Themed {
  readonly theme: Theme;
}

/** The value at some share of the way, which an easing may take outside 0 to 1. */
export type Blend = (progress: number) => unknown;

type Fields = Readonly<Record<string, unknown>>;

const between = (from: number, to: number, progress: number): number =>
  from + (to - from) * progress;

/** Values that a springy easing must not push out of range. */
const NEVER_NEGATIVE = /^(opacity|scale|cornerRadius|borderWidth|width|height)$/;

function blendNumbers(name: string, from: number, to: number): Blend {
  const [least, most] = [
    NEVER_NEGATIVE.test(name) ? 0 : -Infinity,
    name === 'opacity' ? 1 : Infinity,
  ];
  return (progress) => clamp(between(from, to, progress), least, most);
}

/** Fields that are numbers at both ends move. The others take their new value at once. */
function blendFields(from: Fields, to: Fields): Blend {
  const blends = Object.keys(to)
    .filter((key) => typeof from[key] === 'number' && typeof to[key] === 'number')
    .map((key) => [key, blendNumbers(key, from[key] as number, to[key] as number)] as const);
  return (progress) => ({
    ...to,
    ...Object.fromEntries(blends.map(([key, blend]) => [key, blend(progress)])),
  });
}

/** Tokens are looked up at each step, so a change of theme on the way is followed. */
function blendColors(view: Themed, from: unknown, to: unknown, what: () => string): Blend {
  const rgba = (color: unknown): number =>
    color === null ? 0 : resolveColor(view.theme, color, what);
  return (progress) => toCss(mixColors(rgba(from), rgba(to), progress));
}

const isPlain = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** The way from a property's present value to `to`. Throws if there is none. */
export function blendProperty(view: Themed, name: string, to: unknown): Blend {
  const what = (): string => `In ${view}.animate, ${name}`;
  const check = checkOfProperty(view, name);
  if (check === undefined) {
    const message = `${view} has no property "${name}" that can be set, so it cannot be animated.`;
    throw new PralineError('unknown-option', message);
  }
  check?.(to, what);
  const from = (view as unknown as Fields)[name];
  if (typeof from === 'number') return blendNumbers(name, from, aNumber(to, what));
  if (isPlain(from)) {
    const fields: Fields = anObject(to, what);
    for (const key of check ? [] : Object.keys(from)) {
      (NEVER_NEGATIVE.test(key) ? aLength : aNumber)(fields[key], () => `${what()}.${key}`);
    }
    return blendFields(from, fields);
  }
  const isColor = (value: unknown): boolean =>
    value === null ||
    (typeof value === 'string' && parseColor(tokenValue(view.theme, value)) !== undefined);
  if (isColor(from) && isColor(to)) return blendColors(view, from, to, what);
  throw invalidValue(
    what(),
    'a number, a point, a rectangle or a colour, like its present value',
    to,
  );
}
