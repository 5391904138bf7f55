import { translated } from './translated.js';

export const CONTROLS_STRINGS = translated({
  'praline.done': { en: 'Done', de: 'Fertig', ar: 'تم' },
});
