import {
  aLength,
  anObject,
  aPositive,
  invalidValue,
  oneOf,
  shapeOf,
  type Check,
} from '../../core/checks.js';
import { aColor, isCustomColor, type Color, type CustomColor } from '../../core/color-tokens.js';
import { PralineError, suggestion } from '../../core/errors.js';
import { PALETTE, type ThemeColor } from '../../core/palette.js';
import { aFont, type Font } from '../../text/font.js';
import { accentColors } from './accent.js';
import {
  builtInTheme,
  resolveColor,
  tokenValue,
  type Appearance,
  type Contrast,
  type Theme,
} from './theme.js';

/** A colour for each theme. High contrast falls back to the plain one of the same appearance. */
export interface ColorVariants {
  readonly light: Color;
  readonly dark: Color;
  readonly highContrastLight?: Color;
  readonly highContrastDark?: Color;
}

/** Changes to a theme. What is left out stays as it is. */
export interface ThemeOverrides {
  readonly appearance?: Appearance;
  readonly contrast?: Contrast;
  /** Also gives the text on it, and the hover, pressed, selection, link and focus colours. */
  readonly accent?: Color | ColorVariants;
  /** Built-in tokens, and your own, whose names begin with `--`. Each is a CSS colour or a built-in token. */
  readonly colors?: Readonly<Partial<Record<ThemeColor | CustomColor, Color | ColorVariants>>>;
  readonly font?: Font;
  readonly cornerRadius?: number;
  readonly controlHeight?: number;
}

const aPlainColor: Check<Color> = (value, what) => {
  if (isCustomColor(value)) throw invalidValue(what(), 'a CSS colour or a built-in token', value);
  return aColor(value, what);
};

const someVariants = shapeOf<ColorVariants>(
  {
    light: aPlainColor,
    dark: aPlainColor,
    highContrastLight: aPlainColor,
    highContrastDark: aPlainColor,
  },
  ['light', 'dark'],
);

const aValue: Check<Color | ColorVariants> = (value, what) =>
  (typeof value === 'object' ? someVariants : aPlainColor)(value, what);

const someColors: Check<ThemeOverrides['colors']> = (value, what) => {
  const given = Object.entries(anObject(value, what)).filter(([, color]) => color !== undefined);
  const checked = given.map(([name, color]) => {
    if (isCustomColor(name) || Object.hasOwn(PALETTE, name))
      return [name, aValue(color, () => `${what()}["${name}"]`)];
    const remedy = suggestion(name, Object.keys(PALETTE)) || ' Name your own like "--brand".';
    throw new PralineError('unknown-option', `${what()} has no token "${name}".${remedy}`);
  });
  return Object.freeze(Object.fromEntries(checked));
};

export const someThemeOverrides = shapeOf<ThemeOverrides>({
  appearance: oneOf('light', 'dark'),
  contrast: oneOf('normal', 'high'),
  accent: aValue,
  colors: someColors,
  font: aFont,
  cornerRadius: aLength,
  controlHeight: aPositive,
});

function variantFor({ appearance, contrast }: Theme, value: Color | ColorVariants): Color {
  if (typeof value === 'string') return value;
  const high = appearance === 'dark' ? value.highContrastDark : value.highContrastLight;
  return (contrast === 'high' && high) || value[appearance];
}

function applied(theme: Theme, overrides: ThemeOverrides): Theme {
  const {
    accent,
    colors = {},
    font,
    cornerRadius = theme.cornerRadius,
    controlHeight = theme.controlHeight,
  } = overrides;
  const withColors = (base: Theme, more: object): Theme => ({
    ...base,
    colors: Object.freeze({ ...base.colors, ...more }),
  });
  const withOwnColors = (base: Theme): Theme => {
    const own = Object.entries(colors as Record<string, Color | ColorVariants>);
    return withColors(
      base,
      Object.fromEntries(
        own.map(([name, value]) => [name, tokenValue(base, variantFor(base, value))]),
      ),
    );
  };
  // The accent's shades must suit the surfaces set here, and yet give way to shades set here.
  const shades =
    accent &&
    accentColors(
      resolveColor(theme, variantFor(theme, accent), () => 'The accent'),
      withOwnColors(theme),
    );
  return Object.freeze({
    ...withOwnColors(withColors(theme, shades || {})),
    font: font ? Object.freeze({ ...theme.font, ...font }) : theme.font,
    cornerRadius,
    controlHeight,
  });
}

/** The overrides that made each theme, outermost first. */
const histories = new WeakMap<Theme, readonly ThemeOverrides[]>();
const derived = new WeakMap<ThemeOverrides, WeakMap<Theme, Theme>>();

/**
 * A theme with checked overrides. The same two always give the same object. All the earlier
 * overrides are applied afresh, as a change of appearance or contrast picks their other variants.
 */
export function themeWith(outer: Theme, overrides: ThemeOverrides | null): Theme {
  if (!overrides) return outer;
  const known = derived.get(overrides) ?? new WeakMap<Theme, Theme>();
  derived.set(overrides, known);
  let theme = known.get(outer);
  if (!theme) {
    const history = [...(histories.get(outer) ?? []), overrides];
    const { appearance = outer.appearance, contrast = outer.contrast } = overrides;
    theme = history.reduce(applied, builtInTheme(appearance, contrast));
    histories.set(theme, history);
    known.set(outer, theme);
  }
  return theme;
}
