import { DateFormatter, Localization } from 'praline-ui';
import { ar } from './strings/ar.js';
import { de } from './strings/de.js';
import { en, type StringKey } from './strings/en.js';

/** Each under its own name for itself. */
export const LANGUAGES: Readonly<Record<string, string>> = {
  en: 'English',
  de: 'Deutsch',
  ar: 'العربية',
};

export const strings = new Localization<StringKey>({ tables: { en, de, ar } });

export const days = new DateFormatter({ locale: strings });
export const times = new DateFormatter({ locale: strings, month: 'long', includesTime: true });
