/** The languages that the toolkit's own strings come in. */
export const LANGUAGES = ['en', 'de', 'ar'] as const;

export type Translations = Readonly<Record<(typeof LANGUAGES)[number], string>>;

/** Has the compiler check that no language is missing, and keep the keys. */
export function translated<Key extends `praline.${string}`>(
  strings: Record<Key, Translations>,
): Readonly<Record<Key, Translations>> {
  return strings;
}
