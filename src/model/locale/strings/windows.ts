import { translated } from './translated.js';

export const WINDOWS_STRINGS = translated({
  'praline.ok': { en: 'OK', de: 'OK', ar: 'موافق' },
});
