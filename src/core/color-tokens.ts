import type { Check } from './checks.js';
import { parseColor } from './color.js';
import { describe, PralineError, suggestion } from './errors.js';
import { PALETTE, type ThemeColor } from './palette.js';

/** A token of your own. The dashes keep it apart from CSS's names and from later built-in tokens. */
export type CustomColor = `--${string}`;

/** A theme token, which follows the theme, or any CSS colour. */
export type Color = ThemeColor | (string & {});

export function isCustomColor(name: unknown): name is CustomColor {
  return typeof name === 'string' && /^--[\w-]+$/.test(name);
}

export function invalidColor(
  color: unknown,
  tokens: readonly string[],
  what: () => string,
): PralineError {
  const name = typeof color === 'string' ? color : '';
  const problem = isCustomColor(name)
    ? `is ${describe(name)}, which the theme does not have. Define it in themeOverrides.colors.`
    : `must be a CSS colour or a theme token, not ${describe(color)}.`;
  const hint = suggestion(name, tokens);
  return new PralineError('invalid-color', `${what()} ${problem}${hint}`);
}

/** Whether a custom token exists depends on where the view is, so that is found out in drawing. */
export const aColor: Check<Color> = (value, what) => {
  const isKnown =
    typeof value === 'string' &&
    (Object.hasOwn(PALETTE, value) || isCustomColor(value) || parseColor(value) !== undefined);
  if (isKnown) return value;
  throw invalidColor(value, Object.keys(PALETTE), what);
};
