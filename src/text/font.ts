import {
  aBoolean,
  aPositive,
  arrayOf,
  aString,
  checkThat,
  shapeOf,
  type Check,
} from '../core/checks.js';

/** A font by description. What is left out comes from the theme's font. */
export interface Font {
  /** A loaded family, such as `'Inter'` or `'JetBrains Mono'`, or one that the browser has. */
  readonly family?: string;
  /** CSS pixels. */
  readonly size?: number;
  /** 1 to 1000, as in CSS: 400 is regular and 600 semibold. The nearest that exists is used. */
  readonly weight?: number;
  readonly isItalic?: boolean;
  /** OpenType features to turn on, such as `'tnum'`, or with a leading minus off. */
  readonly features?: readonly string[];
}

export const aWeight = checkThat<number>(
  'a number from 1 to 1000',
  (value) => typeof value === 'number' && value >= 1 && value <= 1000,
);

const aFeature = checkThat<string>(
  'an OpenType feature tag, such as "tnum" or "-liga"',
  (value) => typeof value === 'string' && /^-?[a-z\d]{4}$/i.test(value),
);

export const aFont: Check<Font> = shapeOf<Font>({
  family: aString,
  size: aPositive,
  weight: aWeight,
  isItalic: aBoolean,
  features: arrayOf(aFeature),
});
