import { translated } from './translated.js';

export const TEXT_STRINGS = translated({
  'praline.search': { en: 'Search', de: 'Suchen', ar: 'بحث' },
  'praline.clearSearch': { en: 'Clear search', de: 'Suche löschen', ar: 'مسح البحث' },
  'praline.searchOptions': { en: 'Search options', de: 'Suchoptionen', ar: 'خيارات البحث' },
  'praline.clearRecentSearches': {
    en: 'Clear Recent Searches',
    de: 'Letzte Suchen löschen',
    ar: 'مسح عمليات البحث الأخيرة',
  },
  'praline.suggestions': { en: 'Suggestions', de: 'Vorschläge', ar: 'اقتراحات' },
  'praline.showSuggestions': { en: 'Show choices', de: 'Auswahl zeigen', ar: 'عرض الخيارات' },
  'praline.editHint': {
    en: 'Press Return to edit',
    de: 'Zum Bearbeiten die Eingabetaste drücken',
    ar: 'اضغط مفتاح الإدخال للتحرير',
  },
  'praline.textTooLong': {
    en: 'That is more text than fits here.',
    de: 'So viel Text passt hier nicht hinein.',
    ar: 'هذا النص أطول مما يتسع له المكان.',
  },
  'praline.find': { en: 'Find', de: 'Suchen', ar: 'بحث' },
  'praline.findNext': { en: 'Next match', de: 'Nächster Treffer', ar: 'النتيجة التالية' },
  'praline.findPrevious': { en: 'Previous match', de: 'Vorheriger Treffer', ar: 'النتيجة السابقة' },
  'praline.matchCase': {
    en: 'Match case',
    de: 'Groß- und Kleinschreibung beachten',
    ar: 'مطابقة حالة الأحرف',
  },
  'praline.noMatch': { en: 'No match', de: 'Kein Treffer', ar: 'لا توجد نتائج' },
  'praline.matchCount': {
    en: '{index} of {total}',
    de: '{index} von {total}',
    ar: '{index} من {total}',
  },
  'praline.replace': { en: 'Replace', de: 'Ersetzen', ar: 'استبدال' },
  'praline.replaceWith': { en: 'Replace with', de: 'Ersetzen durch', ar: 'استبدال بـ' },
  'praline.replaceAll': { en: 'Replace All', de: 'Alle ersetzen', ar: 'استبدال الكل' },
});
