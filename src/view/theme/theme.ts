// A theme is a frozen set of tokens: colours, a font and a few sizes. There are four built-in ones,
// from the palette in the core. `theme-overrides.ts` derives others, and `accent.ts` works out the
// colours that follow from an accent. Themes know nothing of views.
import { invalidColor, type CustomColor } from '../../core/color-tokens.js';
import { parseColor, type Rgba } from '../../core/color.js';
import { PALETTE, type ThemeColor } from '../../core/palette.js';
import { SANS_FAMILY } from '../../text/bundled-fonts.js';
import type { Font } from '../../text/font.js';

export type Appearance = 'light' | 'dark';
export type Contrast = 'normal' | 'high';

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

/** The CSS colour of a token. Anything else comes back as it is. */
export function tokenValue(theme: Theme, name: string): string {
  return Object.hasOwn(theme.colors, name) ? theme.colors[name as ThemeColor] : name;
}

export function resolveColor(theme: Theme, color: unknown, what: () => string): Rgba {
  const name = typeof color === 'string' ? color : '';
  const rgba = parseColor(tokenValue(theme, name));
  if (rgba !== undefined) return rgba;
  throw invalidColor(color, Object.keys(theme.colors), what);
}
