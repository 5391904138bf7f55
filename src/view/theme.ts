import type { Check } from '../core/checks.js';
import { parseColor, type Rgba } from '../core/color.js';
import { describe, PralineError, suggestion } from '../core/errors.js';
import { SANS_FAMILY } from '../text/bundled-fonts.js';
import type { Font } from '../text/font.js';
import { PALETTE, type ThemeColor } from './palette.js';

export type { ThemeColor };

export type Appearance = 'light' | 'dark';
export type Contrast = 'normal' | 'high';

/** A token of your own. The dashes keep it apart from CSS's names and from later built-in tokens. */
export type CustomColor = `--${string}`;

/** A theme token, which follows the theme, or any CSS colour. */
export type Color = ThemeColor | (string & {});

/** The tokens that widgets draw with. */
export interface Theme {
  readonly appearance: Appearance;
  readonly contrast: Contrast;
  readonly colors: Readonly<Record<ThemeColor | CustomColor, string>>;
  readonly font: Required<Font>;
  readonly cornerRadius: number;
  readonly controlHeight: number;
}

function createTheme(appearance: Appearance, contrast: Contrast): Theme {
  const column = (appearance === 'dark' ? 1 : 0) + (contrast === 'high' ? 2 : 0);
  const entries = Object.entries(PALETTE).map(([name, row]) => [name, row[column]]);
  return Object.freeze({
    appearance,
    contrast,
    colors: Object.freeze(Object.fromEntries(entries) as Theme['colors']),
    font: Object.freeze({
      family: SANS_FAMILY,
      size: 13,
      weight: 400,
      isItalic: false,
      features: [],
    }),
    cornerRadius: 6,
    controlHeight: 28,
  });
}

export const THEMES: Readonly<Record<Appearance, Theme>> = {
  light: createTheme('light', 'normal'),
  dark: createTheme('dark', 'normal'),
};

const HIGH_CONTRAST_THEMES: typeof THEMES = {
  light: createTheme('light', 'high'),
  dark: createTheme('dark', 'high'),
};

export function builtInTheme(appearance: Appearance, contrast: Contrast): Theme {
  return (contrast === 'high' ? HIGH_CONTRAST_THEMES : THEMES)[appearance];
}

export function isCustomColor(name: unknown): name is CustomColor {
  return typeof name === 'string' && /^--[\w-]+$/.test(name);
}

/** The CSS colour of a token. Anything else comes back as it is. */
export function tokenValue(theme: Theme, name: string): string {
  return Object.hasOwn(theme.colors, name) ? theme.colors[name as ThemeColor] : name;
}

export function resolveColor(theme: Theme, color: unknown, what: () => string): Rgba {
  const name = typeof color === 'string' ? color : '';
  const rgba = parseColor(tokenValue(theme, name));
  if (rgba !== undefined) return rgba;
  const problem = isCustomColor(name)
    ? `is ${describe(name)}, which the theme does not have. Define it in themeOverrides.colors.`
    : `must be a CSS colour or a theme token, not ${describe(color)}.`;
  const hint = suggestion(name, Object.keys(theme.colors));
  throw new PralineError('invalid-color', `${what()} ${problem}${hint}`);
}

/** Whether a custom token exists depends on where the view is, so that is found out in drawing. */
export const aColor: Check<Color> = (value, what) => {
  if (!isCustomColor(value)) resolveColor(THEMES.light, value, what);
  return value as Color;
};
