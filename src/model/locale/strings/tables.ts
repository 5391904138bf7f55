import { translated } from './translated.js';

export const TABLES_STRINGS = translated({
  'praline.retry': { en: 'Try Again', de: 'Erneut versuchen', ar: 'إعادة المحاولة' },
});
