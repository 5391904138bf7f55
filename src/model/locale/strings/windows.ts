import { translated } from './translated.js';

export const WINDOWS_STRINGS = translated({
  'praline.ok': { en: 'OK', de: 'OK', ar: 'موافق' },
  'praline.minimize': { en: 'Minimize', de: 'Minimieren', ar: 'تصغير' },
  'praline.zoom': { en: 'Zoom', de: 'Zoomen', ar: 'تكبير' },
  'praline.restore': { en: 'Restore', de: 'Wiederherstellen', ar: 'استعادة' },
  'praline.moveOrResize': {
    en: 'Move or resize',
    de: 'Verschieben oder Größe ändern',
    ar: 'نقل أو تغيير الحجم',
  },
  'praline.moveOrResizeHint': {
    en: 'Arrow keys move the window, and with Shift resize it.',
    de: 'Die Pfeiltasten verschieben das Fenster, mit der Umschalttaste ändern sie seine Größe.',
    ar: 'تنقل مفاتيح الأسهم النافذة، ومع Shift تغيّر حجمها.',
  },
});
