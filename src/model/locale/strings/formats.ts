import { translated } from './translated.js';

export const FORMATS_STRINGS = translated({
  'praline.notNumber': {
    en: '“{text}” is not a number. Write it like {example}.',
    de: '„{text}“ ist keine Zahl. Beispiel: {example}',
    ar: 'القيمة «{text}» ليست رقمًا. مثال: {example}',
  },
  'praline.ambiguousNumber': {
    en: '“{text}” can be read in two ways. Use “{decimal}” before decimals, as in {example}.',
    de: '„{text}“ ist mehrdeutig. Vor den Dezimalstellen steht „{decimal}“, wie in {example}.',
    ar: 'القيمة «{text}» تحتمل قراءتين. الفاصلة العشرية هي «{decimal}» كما في {example}',
  },
  'praline.tooManyDigits': {
    en: '“{text}” has more digits than can be kept exactly.',
    de: '„{text}“ hat zu viele Stellen, um genau gespeichert zu werden.',
    ar: 'القيمة «{text}» فيها أرقام أكثر مما يمكن حفظه بدقة.',
  },
  'praline.notDate': {
    en: '“{text}” is not a date. Write it like {example}.',
    de: '„{text}“ ist kein Datum. Beispiel: {example}',
    ar: 'القيمة «{text}» ليست تاريخًا. مثال: {example}',
  },
  'praline.ambiguousYear': {
    en: '“{text}” does not say which year. Write all four digits, as in {example}.',
    de: 'In „{text}“ fehlt das vierstellige Jahr. Beispiel: {example}',
    ar: 'اكتب السنة في «{text}» بأربعة أرقام. مثال: {example}',
  },
  'praline.ambiguousTime': {
    en: '“{text}” can be morning or evening. Write it like {example}.',
    de: '„{text}“ kann morgens oder abends sein. Beispiel: {example}',
    ar: 'الوقت في «{text}» قد يكون صباحًا أو مساءً. مثال: {example}',
  },
  'praline.noSuchDate': {
    en: '“{text}” is not in the calendar. Check its order against {example}.',
    de: '„{text}“ gibt es im Kalender nicht. Die Reihenfolge ist wie in {example}.',
    ar: 'التاريخ «{text}» غير موجود في التقويم. الترتيب كما في {example}',
  },
});
