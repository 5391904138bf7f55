import { translated } from './translated.js';

export const COMMON_STRINGS = translated({
  'praline.undo': { en: 'Undo', de: 'Rückgängig', ar: 'تراجع' },
  'praline.redo': { en: 'Redo', de: 'Wiederholen', ar: 'إعادة' },
  'praline.undoNamed': { en: 'Undo {name}', de: 'Rückgängig: {name}', ar: 'تراجع عن {name}' },
  'praline.redoNamed': { en: 'Redo {name}', de: 'Wiederholen: {name}', ar: 'إعادة {name}' },
  'praline.cut': { en: 'Cut', de: 'Ausschneiden', ar: 'قص' },
  'praline.copy': { en: 'Copy', de: 'Kopieren', ar: 'نسخ' },
  'praline.paste': { en: 'Paste', de: 'Einfügen', ar: 'لصق' },
  'praline.selectAll': { en: 'Select All', de: 'Alles auswählen', ar: 'تحديد الكل' },
  'praline.add': { en: 'Add', de: 'Hinzufügen', ar: 'إضافة' },
  'praline.remove': { en: 'Remove', de: 'Entfernen', ar: 'إزالة' },
  'praline.move': { en: 'Move', de: 'Verschieben', ar: 'نقل' },
  'praline.edit': { en: 'Edit', de: 'Bearbeiten', ar: 'تحرير' },
  'praline.close': { en: 'Close', de: 'Schließen', ar: 'إغلاق' },
  'praline.noSelection': { en: 'No selection', de: 'Keine Auswahl', ar: 'لا يوجد تحديد' },
  'praline.multipleValues': { en: 'Multiple values', de: 'Mehrere Werte', ar: 'قيم متعددة' },
});
