// The kinds of text that tables are measured with. Each gives a cell's text from its row and column.

/** A well-mixed number below a limit, which is always the same for a row and a salt. */
function below(limit, row, salt) {
  let bits = Math.imul(row + 1, 0x9e3779b1) ^ Math.imul(salt + 1, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) % limit;
}

const pick = (choices, row, salt) => choices[below(choices.length, row, salt)];
const digits = (count, row, salt) => String(below(10 ** count, row, salt)).padStart(count, '0');
const list = (text) => text.split(' ');

/** Names are made of parts, so that few come twice. */
const nameOf = (parts, row, salt) => parts.map((part, at) => pick(part, row, salt + at)).join('');

const GIVEN = list(
  'Zoë José Søren Łucja François Åsa Çağla Jiří Núria Émile Björn Thảo Anna Mark Inès Ömer Yusuf Wei Kate Žofia',
);
const FAMILY = [
  list("Mül Nú Kowal Ander Dvoř O'Con Lef Sø Gar Yıl Ngu Wat Tă Van Frø Bjar"),
  list('le ñe sk ss á no èv ren cí ma yễ so na der be ni'),
  list('r z i on k ll re sen a ç n ová se -Roy rg er'),
];
const CYRILLIC_GIVEN = list('Анна Юрий Ольга Пётр Ірина Дмитро Глеб Таня Фёдор Жанна Олег Зоя');
const CYRILLIC_FAMILY = [
  list('Ив Пет Сид Куз Шев Тка Гол Жук Фед Щер Бон Яков'),
  list('ан р ор нец ч уб ав ел ит ун'),
  list('ов ова ин ина енко ук ский ская'),
];
const MAILBOXES = list('anna j.doe office t.wolff lee sofia_k info max kim.h raffi');
const DOMAINS = list('example.com example.org mail.example a-b.example');
const STREETS = list('Rue Straße Calle Via Ulica Väg Road Praça');
const WORDS = list(
  'the order was shipped late, refund (partial) café “urgent” to verify office staff’s address: re-sent follow-up Q3 – paid 50% waiting for naïve & fixed.',
);

const timestamp = (row) =>
  new Date(1.7e12 + below(1e8, row, 1) * 1000).toISOString().slice(0, 19).replace('T', ' ');

/** In columns of 128 px, the timestamps, the notes and many addresses are too long and get cut. */
const FIELDS = [
  (row) =>
    `ORD-${digits(4, row, 2)}-${below(36 ** 4, row, 3)
      .toString(36)
      .toUpperCase()}`,
  timestamp,
  (row) => `${pick(GIVEN, row, 4)} ${nameOf(FAMILY, row, 5)}`,
  (row) => `${pick(CYRILLIC_GIVEN, row, 8)} ${nameOf(CYRILLIC_FAMILY, row, 9)}`,
  (row) => `${pick(MAILBOXES, row, 12)}${below(1000, row, 13)}@${pick(DOMAINS, row, 14)}`,
  (row) => `(${digits(3, row, 15)}) ${digits(3, row, 16)}-${digits(4, row, 17)}`,
  (row) => `${pick([...'$€£'], row, 18)}${(below(1e7, row, 19) / 100).toLocaleString('en')}`,
  (row) => `${pick(STREETS, row, 20)} ${nameOf(FAMILY, row, 21)} ${below(200, row, 24)}`,
  (row) => below(2 ** 32, row, 25).toString(16) + `-${below(2 ** 16, row, 26).toString(16)}`,
  (row) =>
    Array.from({ length: 2 + below(6, row, 27) }, (_, at) => pick(WORDS, row, 28 + at)).join(' '),
];

const SWEETS = list('Almond Toffee Nougat Cocoa Pecan Vanilla Honey');

/** About as many different characters as a newspaper uses, the first ones far more often. */
const hanzi = (row, salt) =>
  String.fromCharCode(0x4e00 + 7 * Math.floor(3000 * (below(1e6, row, salt) / 1e6) ** 3));

export const TEXTS = {
  records: (row, column) => FIELDS[column](row),
  ascii: (row, column) => `${SWEETS[(row + column) % SWEETS.length]} ${row * 10 + column}`,
  chinese: (row, column) =>
    Array.from({ length: 3 + below(6, row, column) }, (_, at) =>
      hanzi(row, 10 + column * 10 + at),
    ).join(''),
};
