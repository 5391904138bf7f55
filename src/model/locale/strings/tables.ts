import { translated } from './translated.js';

export const TABLES_STRINGS = translated({
  'praline.retry': { en: 'Try Again', de: 'Erneut versuchen', ar: 'إعادة المحاولة' },
  'praline.noItems': { en: 'No items', de: 'Keine Einträge', ar: 'لا توجد عناصر' },
  'praline.noColumns': { en: 'No columns', de: 'Keine Spalten', ar: 'لا توجد أعمدة' },
  'praline.loading': { en: 'Loading…', de: 'Wird geladen …', ar: 'جارٍ التحميل…' },
  'praline.notLoaded': { en: 'Not loaded', de: 'Nicht geladen', ar: 'لم يتم التحميل' },
  'praline.loadFailed': {
    en: 'Could not load: {cause}',
    de: 'Laden fehlgeschlagen: {cause}',
    ar: 'تعذّر التحميل: {cause}',
  },
  'praline.sortAscending': {
    en: 'Sort Ascending',
    de: 'Aufsteigend sortieren',
    ar: 'ترتيب تصاعدي',
  },
  'praline.sortDescending': {
    en: 'Sort Descending',
    de: 'Absteigend sortieren',
    ar: 'ترتيب تنازلي',
  },
  'praline.fitColumn': { en: 'Fit to Content', de: 'An Inhalt anpassen', ar: 'ملاءمة المحتوى' },
  'praline.fitAllColumns': {
    en: 'Fit All Columns',
    de: 'Alle Spalten anpassen',
    ar: 'ملاءمة كل الأعمدة',
  },
  'praline.freezeColumn': { en: 'Freeze Column', de: 'Spalte fixieren', ar: 'تجميد العمود' },
  'praline.hideColumn': { en: 'Hide Column', de: 'Spalte ausblenden', ar: 'إخفاء العمود' },
  'praline.columns': { en: 'Columns', de: 'Spalten', ar: 'الأعمدة' },
  'praline.showAllColumns': { en: 'Show All', de: 'Alle einblenden', ar: 'إظهار الكل' },
  'praline.resetColumns': {
    en: 'Reset Columns',
    de: 'Spalten zurücksetzen',
    ar: 'إعادة ضبط الأعمدة',
  },
  'praline.notBoolean': {
    en: '“{text}” is neither TRUE nor FALSE.',
    de: '„{text}“ ist weder TRUE noch FALSE.',
    ar: 'القيمة «{text}» ليست TRUE ولا FALSE.',
  },
  'praline.tooManyCells': {
    en: 'That is too many cells. At most {most} can be copied, pasted or cleared at one time.',
    de: 'Das sind zu viele Zellen. Auf einmal lassen sich höchstens {most} kopieren, einfügen oder leeren.',
    ar: 'عدد الخلايا كبير جدًا. الحد الأقصى للنسخ أو اللصق أو المسح في المرة الواحدة {most}.',
  },
  'praline.tooManyToMove': {
    en: 'At most {most} items can be moved at one time.',
    de: 'Auf einmal lassen sich höchstens {most} Einträge verschieben.',
    ar: 'يمكن نقل {most} عنصر على الأكثر في المرة الواحدة.',
  },
  'praline.cannotMove': {
    en: 'Items cannot be moved there.',
    de: 'Dorthin lässt sich nichts verschieben.',
    ar: 'لا يمكن نقل العناصر إلى هناك.',
  },
  'praline.rowsNotLoaded': {
    en: 'Some of those rows have not been loaded yet.',
    de: 'Einige dieser Zeilen sind noch nicht geladen.',
    ar: 'لم يتم تحميل بعض هذه الصفوف بعد.',
  },
  'praline.pasteDoesNotFit': {
    en: 'Nothing was pasted: {rows} × {columns} cells do not fit there.',
    de: 'Nichts wurde eingefügt: {rows} × {columns} Zellen passen dort nicht hin.',
    ar: 'لم يُلصق شيء: لا يتسع المكان لـ {rows} × {columns} خلية.',
  },
  'praline.cellRefused': {
    en: 'Nothing was changed. Row {row}, {column}: {cause}',
    de: 'Nichts wurde geändert. Zeile {row}, {column}: {cause}',
    ar: 'لم يتغير شيء. الصف {row}، {column}: {cause}',
  },
  'praline.readOnlyCell': {
    en: 'This cell cannot be edited.',
    de: 'Diese Zelle lässt sich nicht bearbeiten.',
    ar: 'لا يمكن تحرير هذه الخلية.',
  },
});
