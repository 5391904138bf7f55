import { convertHsvToRgb, convertRgbToHsv } from 'culori/fn';
import { aString, invalidValue, type Check } from '../../../core/checks.js';
import { alphaOf, parseColor, toCss, type Rgba } from '../../../core/color.js';

/** The hue in degrees, and the rest from 0 to 1. */
export interface Hsva {
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
  readonly alpha: number;
}

/** `#rrggbb`, or `#rrggbbaa` if the colour is not opaque. */
export function toHex(color: Rgba): string {
  return toCss(color).slice(0, alphaOf(color) === 255 ? 7 : 9);
}

/** Takes any CSS colour, and gives it as `toHex` does. */
export const aHexColor: Check<string> = (value, what) => {
  const color = parseColor(aString(value, what));
  if (color === undefined) throw invalidValue(what(), 'a CSS colour', value);
  return toHex(color);
};

export function hexOf({ hue: h, saturation: s, brightness: v, alpha }: Hsva): string {
  const { r, g, b } = convertHsvToRgb({ h, s, v });
  return toHex([r, g, b, alpha].reduce((sum, part) => sum * 256 + Math.round(part * 255), 0));
}

/** Grey has no hue and black no saturation, so those are kept from `near`. */
export function hsvaOf(hex: string, near: Hsva): Hsva {
  if (hex === hexOf(near)) return near;
  const color = parseColor(hex) ?? 0;
  const [r, g, b, alpha] = [24, 16, 8, 0].map((shift) => ((color >>> shift) & 255) / 255);
  const { h = near.hue, s, v } = convertRgbToHsv({ r, g, b });
  return { hue: h, saturation: v === 0 ? near.saturation : s, brightness: v, alpha };
}
