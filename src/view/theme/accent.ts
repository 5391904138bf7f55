import { alphaOf, contrastRatio, mixColors, toCss, type Rgba } from '../../core/color.js';
import type { ThemeColor } from '../../core/palette.js';
import { resolveColor, type Theme } from './theme.js';

const WHITE: Rgba = 0xffffffff;
const BLACK: Rgba = 0x000000ff;

/** WCAG's least contrast for lines and shapes. */
const LEAST_FOR_SHAPES = 3;

/** The colour nearest to `from`, on the way to `to`, that passes a test. */
function nudge(from: Rgba, to: Rgba, passes: (color: Rgba) => boolean): Rgba {
  for (let percent = 0; percent < 100; percent += 2) {
    const color = mixColors(from, to, percent / 100);
    if (passes(color)) return color;
  }
  return to;
}

/** The tokens that follow from an accent colour, each readable on what it meets in a theme. */
export function accentColors(wanted: Rgba, theme: Theme): Partial<Record<ThemeColor, string>> {
  const token = (name: ThemeColor): Rgba => resolveColor(theme, name, () => name);
  const isHigh = theme.contrast === 'high';
  const isDark = theme.appearance === 'dark';
  const leastForText = isHigh ? 7 : 4.5;
  const page = token('contentBackground');
  const surfaces = [page, token('windowBackground'), token('floatingBackground')];
  const standOut = (color: Rgba, least: number): Rgba =>
    nudge(color, isDark ? WHITE : BLACK, (tried) =>
      surfaces.every((surface) => contrastRatio(tried, surface) >= least),
    );

  const opaque = mixColors(page, (wanted | 0xff) >>> 0, alphaOf(wanted) / 0xff);
  const accent = isHigh ? standOut(opaque, leastForText) : opaque;
  // One of the two always reaches 4.5.
  const [ink, away] =
    contrastRatio(accent, WHITE) >= leastForText ? [WHITE, BLACK] : [BLACK, WHITE];
  // A colour that is nearly black cannot visibly darken, so it lightens, and likewise for white.
  const isExtreme = contrastRatio(accent, away) < 1.5;
  const shade = (share: number): Rgba =>
    nudge(
      mixColors(accent, isExtreme ? ink : away, share),
      accent,
      (tried) => contrastRatio(tried, ink) >= leastForText,
    );
  const tint = (share: number): Rgba =>
    nudge(
      mixColors(page, standOut(accent, LEAST_FOR_SHAPES), share),
      page,
      (tried) => contrastRatio(tried, token('text')) >= leastForText,
    );

  const colors = {
    accent,
    accentHover: shade(0.11),
    accentPressed: shade(0.22),
    textOnAccent: ink,
    focusRing: standOut(accent, LEAST_FOR_SHAPES),
    linkText: standOut(accent, leastForText),
    textSelection: tint(isDark ? 0.45 : 0.32),
    tokenFill: tint(isDark ? 0.25 : 0.14),
  };
  return Object.fromEntries(
    Object.entries(colors).map(([name, color]) => [name, toCss(color).slice(0, 7)]),
  );
}
