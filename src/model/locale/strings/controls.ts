import { translated } from './translated.js';

export const CONTROLS_STRINGS = translated({
  'praline.done': { en: 'Done', de: 'Fertig', ar: 'تم' },
  'praline.divider': { en: 'Divider', de: 'Trennlinie', ar: 'فاصل' },
  'praline.resizePane': { en: 'Resize {name}', de: 'Größe von {name}', ar: 'تغيير حجم {name}' },
  'praline.progress': { en: 'Progress', de: 'Fortschritt', ar: 'التقدم' },

  'praline.moreItems': { en: 'More items', de: 'Weitere Objekte', ar: 'عناصر أخرى' },
  'praline.customizeToolbar': {
    en: 'Customize Toolbar…',
    de: 'Symbolleiste anpassen …',
    ar: 'تخصيص شريط الأدوات…',
  },
  'praline.toolbarPalette': {
    en: 'Customize Toolbar',
    de: 'Symbolleiste anpassen',
    ar: 'تخصيص شريط الأدوات',
  },
  'praline.iconAndLabel': { en: 'Icon and Text', de: 'Symbol und Text', ar: 'أيقونة ونص' },
  'praline.iconOnly': { en: 'Icon Only', de: 'Nur Symbol', ar: 'أيقونة فقط' },
  'praline.labelOnly': { en: 'Text Only', de: 'Nur Text', ar: 'نص فقط' },
  'praline.displayMode': { en: 'Show', de: 'Anzeigen', ar: 'إظهار' },
  'praline.fixedSpace': { en: 'Space', de: 'Abstand', ar: 'مسافة' },
  'praline.flexibleSpace': { en: 'Flexible Space', de: 'Flexibler Abstand', ar: 'مسافة مرنة' },
  'praline.shownItems': { en: 'In the toolbar', de: 'In der Symbolleiste', ar: 'في شريط الأدوات' },
  'praline.availableItems': {
    en: 'Available items',
    de: 'Verfügbare Objekte',
    ar: 'العناصر المتاحة',
  },
  'praline.defaultItems': { en: 'Default set', de: 'Standardsatz', ar: 'المجموعة الافتراضية' },
  'praline.restoreDefaults': {
    en: 'Restore Defaults',
    de: 'Standard wiederherstellen',
    ar: 'استعادة الافتراضي',
  },
  'praline.moveEarlier': { en: 'Move earlier', de: 'Nach vorn bewegen', ar: 'نقل إلى ما قبل' },
  'praline.moveLater': { en: 'Move later', de: 'Nach hinten bewegen', ar: 'نقل إلى ما بعد' },
  'praline.paletteHint': {
    en: 'Drag items in, out or along. Or use Return to add, Delete to remove, and Shift with an arrow key to move.',
    de: 'Objekte hinein, hinaus oder an eine andere Stelle ziehen. Oder: Eingabe fügt hinzu, Entf entfernt, Umschalt mit Pfeiltaste verschiebt.',
    ar: 'اسحب العناصر لإضافتها أو إزالتها أو ترتيبها. أو استخدم Enter للإضافة وDelete للإزالة وShift مع سهم للنقل.',
  },
  'praline.itemPlaced': {
    en: '{name} is at position {position} of {count}.',
    de: '{name} steht an Position {position} von {count}.',
    ar: '{name} في الموضع {position} من {count}.',
  },
  'praline.itemRemoved': {
    en: '{name} has been removed.',
    de: '{name} wurde entfernt.',
    ar: 'تمت إزالة {name}.',
  },
  'praline.itemNotRemovable': {
    en: '{name} cannot be removed.',
    de: '{name} kann nicht entfernt werden.',
    ar: 'لا يمكن إزالة {name}.',
  },
  'praline.itemNotMovable': {
    en: '{name} cannot be moved.',
    de: '{name} kann nicht verschoben werden.',
    ar: 'لا يمكن نقل {name}.',
  },
  'praline.defaultsRestored': {
    en: 'The default set has been restored.',
    de: 'Der Standardsatz wurde wiederhergestellt.',
    ar: 'تمت استعادة المجموعة الافتراضية.',
  },

  'praline.chooseDate': { en: 'Choose a date', de: 'Datum wählen', ar: 'اختيار تاريخ' },
  'praline.previousMonth': { en: 'Previous month', de: 'Voriger Monat', ar: 'الشهر السابق' },
  'praline.nextMonth': { en: 'Next month', de: 'Nächster Monat', ar: 'الشهر التالي' },
  'praline.previousYear': { en: 'Previous year', de: 'Voriges Jahr', ar: 'السنة السابقة' },
  'praline.nextYear': { en: 'Next year', de: 'Nächstes Jahr', ar: 'السنة التالية' },
  'praline.dateTooEarly': {
    en: 'The earliest date is {date}.',
    de: 'Das früheste Datum ist {date}.',
    ar: 'أقرب تاريخ مسموح هو {date}.',
  },
  'praline.dateTooLate': {
    en: 'The latest date is {date}.',
    de: 'Das späteste Datum ist {date}.',
    ar: 'آخر تاريخ مسموح هو {date}.',
  },
  'praline.color': { en: 'Color', de: 'Farbe', ar: 'اللون' },
  'praline.hue': { en: 'Hue', de: 'Farbton', ar: 'درجة اللون' },
  'praline.opacity': { en: 'Opacity', de: 'Deckkraft', ar: 'العتامة' },
  'praline.shade': {
    en: 'Saturation and brightness',
    de: 'Sättigung und Helligkeit',
    ar: 'التشبع والسطوع',
  },
  'praline.shadeValue': {
    en: 'Saturation {saturation}%, brightness {brightness}%',
    de: 'Sättigung {saturation} %, Helligkeit {brightness} %',
    ar: 'التشبع {saturation}٪، السطوع {brightness}٪',
  },
  'praline.colorCode': { en: 'Color code', de: 'Farbcode', ar: 'رمز اللون' },
  'praline.swatches': { en: 'Swatches', de: 'Farbfelder', ar: 'عينات الألوان' },
  'praline.notColor': {
    en: 'That is not a color. Write it like #2c62e4.',
    de: 'Das ist keine Farbe. Beispiel: #2c62e4',
    ar: 'هذا ليس لونًا. مثال: #2c62e4',
  },
});
