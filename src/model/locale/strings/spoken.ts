import { translated } from './translated.js';

/** What only screen readers say. */
export const SPOKEN_STRINGS = translated({
  'praline.sortedAscending': {
    en: 'Sorted by {name}, ascending',
    de: 'Aufsteigend nach {name} sortiert',
    ar: 'مرتب تصاعديًا حسب {name}',
  },
  'praline.sortedDescending': {
    en: 'Sorted by {name}, descending',
    de: 'Absteigend nach {name} sortiert',
    ar: 'مرتب تنازليًا حسب {name}',
  },
  'praline.notSorted': { en: 'Not sorted', de: 'Nicht sortiert', ar: 'غير مرتب' },
  'praline.movedTo': {
    en: 'Moved to position {position} of {total}',
    de: 'An Position {position} von {total} verschoben',
    ar: 'نُقل إلى الموضع {position} من {total}',
  },
  'praline.columnWidth': { en: 'Width {width}', de: 'Breite {width}', ar: 'العرض {width}' },
  'praline.checked': { en: '{name}, checked', de: '{name}, markiert', ar: '{name}، محدد' },
  'praline.unchecked': {
    en: '{name}, not checked',
    de: '{name}, nicht markiert',
    ar: '{name}، غير محدد',
  },
  'praline.partlyChecked': {
    en: '{name}, partly checked',
    de: '{name}, teilweise markiert',
    ar: '{name}، محدد جزئيًا',
  },
  'praline.suggestionCount': {
    en: 'Suggestions: {total}',
    de: 'Vorschläge: {total}',
    ar: 'الاقتراحات: {total}',
  },
  'praline.replacedCount': {
    en: 'Replaced: {total}',
    de: 'Ersetzt: {total}',
    ar: 'تم استبدال: {total}',
  },
  'praline.tokensAdded': {
    en: 'Added {names}',
    de: '{names} hinzugefügt',
    ar: 'تمت إضافة {names}',
  },
  'praline.tokensRemoved': {
    en: 'Removed {names}',
    de: '{names} entfernt',
    ar: 'تمت إزالة {names}',
  },
  'praline.tokensSelected': {
    en: '{names}, selected',
    de: '{names}, ausgewählt',
    ar: '{names}، محدد',
  },
  'praline.windowFrame': {
    en: 'At {x}, {y}. Size {width} by {height}',
    de: 'Bei {x}, {y}. Größe {width} mal {height}',
    ar: 'عند {x}، {y}. الحجم {width} في {height}',
  },
});
