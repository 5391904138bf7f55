export const SANS_FAMILY = 'Inter';
const MONO_FAMILY = 'JetBrains Mono';

export interface BundledFont {
  readonly family: string;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly url: URL;
}

/** The fonts in the package. Bundlers find the files by these literal `new URL` expressions. */
export function bundledFonts(): BundledFont[] {
  const font = (family: string, weight: number, isItalic: boolean, url: URL): BundledFont => ({
    family,
    weight,
    isItalic,
    url,
  });
  return [
    font(SANS_FAMILY, 400, false, new URL('../../fonts/Inter-Regular.ttf', import.meta.url)),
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
