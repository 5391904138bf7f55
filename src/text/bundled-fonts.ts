export const SANS_FAMILY = 'Inter';
const MONO_FAMILY = 'JetBrains Mono';

export interface BundledFont {
  readonly family: string;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly url: URL;
}

/**
 * Every app fetches the regular Inter before its first frame, so it starts with a cut of that font
 * which lacks these characters: phonetic signs, old Greek and Cyrillic, enclosed signs and private ones.
 */
export const RARE_CHARACTERS =
  /[\u0250-\u02af\u1d00-\u1dbf\u1f00-\u1fff\u2460-\u24ff\u2c60-\u2c7f\ua640-\uabff\ue000-\uf8ff\u{1f100}-\u{1f1e5}]/u;

/** The cut keeps these features, besides those that are on by default. */
export const COMMON_FEATURES: readonly string[] = ['tnum'];

/** The whole of the regular Inter, which takes the cut's place once text needs more. */
export const wholeInter = (): URL => new URL('../../fonts/Inter-Regular.ttf', import.meta.url);

/** The fonts in the package. Bundlers find the files by these literal `new URL` expressions. */
export function bundledFonts(): BundledFont[] {
  const font = (family: string, weight: number, isItalic: boolean, url: URL): BundledFont => ({
    family,
    weight,
    isItalic,
    url,
  });
  return [
    font(SANS_FAMILY, 400, false, new URL('../../fonts/Inter-Regular-Common.ttf', import.meta.url)),
    font(SANS_FAMILY, 600, false, new URL('../../fonts/Inter-SemiBold.ttf', import.meta.url)),
    font(SANS_FAMILY, 400, true, new URL('../../fonts/Inter-Italic.ttf', import.meta.url)),
    font(SANS_FAMILY, 600, true, new URL('../../fonts/Inter-SemiBoldItalic.ttf', import.meta.url)),
    font(
      MONO_FAMILY,
      400,
      false,
      new URL('../../fonts/JetBrainsMono-Regular.ttf', import.meta.url),
    ),
  ];
}
