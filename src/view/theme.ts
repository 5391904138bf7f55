import type { Check } from '../core/checks.js';
import { parseColor, type Rgba } from '../core/color.js';
import { describe, PralineError, suggestion } from '../core/errors.js';
import { SANS_FAMILY } from '../text/bundled-fonts.js';
import type { Font } from '../text/font.js';

export type Appearance = 'light' | 'dark';

/** Each token's light and dark colour. Text meets WCAG AA on every background it is used on. */
const COLORS = {
  windowBackground: ['#f4f4f6', '#202024'],
  contentBackground: ['#ffffff', '#18181b'],
  alternateBackground: ['#f6f6f8', '#1e1e22'],
  barBackground: ['#fafafb', '#28282d'],
  floatingBackground: ['#ffffff', '#303036'],
  fieldBackground: ['#ffffff', '#19191c'],
  control: ['#ffffff', '#3b3b42'],
  controlBorder: ['#c9c9d0', '#505059'],
  strongBorder: ['#8a8a94', '#82828d'],
  separator: ['#dfdfe4', '#38383f'],
  floatingSeparator: ['#e2e2e7', '#484850'],
  hoverTint: ['#14142010', '#ffffff14'],
  pressedTint: ['#14142024', '#ffffff29'],
  text: ['#1b1b20', '#ededf0'],
  secondaryText: ['#5f5f6a', '#a8a8b3'],
  placeholderText: ['#6d6d78', '#92929d'],
  disabledText: ['#a0a0aa', '#71717b'],
  dangerText: ['#c2261f', '#ff8a80'],
  warningText: ['#8f5a00', '#f2b94d'],
  linkText: ['#2757cf', '#8ab0ff'],
  accent: ['#2c62e4', '#366be6'],
  accentHover: ['#2757cf', '#2f60d4'],
  accentPressed: ['#214ab2', '#2953ba'],
  textOnAccent: ['#ffffff', '#ffffff'],
  focusRing: ['#3f74f0', '#6f9bff'],
  textSelection: ['#bcd2ff', '#2c4a8c'],
  textHighlight: ['#ffeb99', '#5a4a10'],
  tokenFill: ['#e4ecff', '#2a3757'],
  inactiveSelection: ['#dedee4', '#3d3d45'],
  scroller: ['#14142066', '#ffffff61'],
  scrim: ['#10101c40', '#00000073'],
  shadow: ['#10101c38', '#00000099'],
} as const;

export type ThemeColor = keyof typeof COLORS;

/** A theme token, which follows the appearance, or any CSS colour. */
export type Color = ThemeColor | (string & {});

/** The tokens that widgets draw with. */
export interface Theme {
  readonly appearance: Appearance;
  readonly colors: Readonly<Record<ThemeColor, string>>;
  readonly font: Required<Font>;
  readonly cornerRadius: number;
  readonly controlHeight: number;
}

function createTheme(appearance: Appearance): Theme {
  const entries = Object.entries(COLORS).map(([name, pair]) => [
    name,
    pair[appearance === 'dark' ? 1 : 0],
  ]);
  return Object.freeze({
    appearance,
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
  light: createTheme('light'),
  dark: createTheme('dark'),
};

/** The CSS colour of a token. Anything else comes back as it is. */
export function tokenValue(theme: Theme, name: string): string {
  return Object.hasOwn(theme.colors, name) ? theme.colors[name as ThemeColor] : name;
}

export function resolveColor(theme: Theme, color: unknown, what: () => string): Rgba {
  const name = typeof color === 'string' ? color : '';
  const rgba = parseColor(tokenValue(theme, name));
  if (rgba !== undefined) return rgba;
  throw new PralineError(
    'invalid-color',
    `${what()} must be a CSS colour or a theme token, not ${describe(color)}.` +
      suggestion(name, Object.keys(COLORS)),
  );
}

export const aColor: Check<Color> = (value, what) => {
  resolveColor(THEMES.light, value, what);
  return value as Color;
};
