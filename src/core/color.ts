import {
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  useMode,
} from 'culori/fn';
import { clamp } from './geometry.js';
import { RecentCache } from './recent-cache.js';

/** An sRGB colour with straight alpha, as the unsigned number 0xRRGGBBAA. */
export type Rgba = number;

type Converter = (css: string) => { r: number; g: number; b: number; alpha?: number } | undefined;

const parsed = new RecentCache<string, Rgba>(1024);
let toRgb: Converter | undefined;

function createConverter(): Converter {
  for (const mode of [modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3]) {
    useMode(mode);
  }
  return useMode(modeRgb);
}

/** Reads a CSS colour. Returns undefined for anything else. */
export function parseColor(css: string): Rgba | undefined {
  const known = parsed.get(css);
  if (known !== undefined) return known;
  toRgb ??= createConverter();
  let color: ReturnType<Converter>;
  try {
    color = toRgb(css.trim().toLowerCase());
  } catch {
    // The parser throws on some unfinished functions in place of declining them.
    return undefined;
  }
  if (!color) return undefined;
  const [red, green, blue, alpha] = [color.r, color.g, color.b, color.alpha ?? 1].map((channel) =>
    Math.round(clamp(channel || 0, 0, 1) * 255),
  );
  return parsed.set(css, ((red << 24) | (green << 16) | (blue << 8) | alpha) >>> 0);
}

export function alphaOf(color: Rgba): number {
  return color & 0xff;
}

/** The colour with its alpha multiplied by `opacity`. */
export function fade(color: Rgba, opacity: number): Rgba {
  return opacity === 1 ? color : color - alphaOf(color) + Math.round(alphaOf(color) * opacity);
}

/** A colour part of the way to another. A clear end lends no hue, as in CSS. */
export function mixColors(from: Rgba, to: Rgba, share: number): Rgba {
  const weight = alphaOf(to) * clamp(share, 0, 1);
  const alpha = alphaOf(from) * (1 - clamp(share, 0, 1)) + weight;
  const channel = (shift: number): number => {
    const [start, end] = [(from >>> shift) & 0xff, (to >>> shift) & 0xff];
    return Math.round(start + (end - start) * (weight / alpha || 0)) << shift;
  };
  return (channel(24) | channel(16) | channel(8) | Math.round(alpha)) >>> 0;
}

/** WCAG's contrast ratio, from 1 to 21. Alpha is ignored. */
export function contrastRatio(a: Rgba, b: Rgba): number {
  const [first, second] = [a, b].map((color) => {
    const [red, green, blue] = [24, 16, 8].map((shift) => {
      const value = ((color >>> shift) & 0xff) / 255;
      return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
    });
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(first / second, second / first);
}

export function toCss(color: Rgba): string {
  return `#${color.toString(16).padStart(8, '0')}`;
}
