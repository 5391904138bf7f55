import { PLAIN_NUMBER, type DataColumn, type Dataset } from './dataset.js';

const PLACES = (
  'Amsterdam,Netherlands;Athens,Greece;Auckland,New Zealand;Berlin,Germany;Bogotá,Colombia;' +
  'Cairo,Egypt;Chicago,United States;Dublin,Ireland;Helsinki,Finland;İzmir,Türkiye;Kraków,Poland;' +
  'Lagos,Nigeria;Lisbon,Portugal;Lyon,France;Malmö,Sweden;Montréal,Canada;Mumbai,India;' +
  'Nairobi,Kenya;Osaka,Japan;Oslo,Norway;Prague,Czechia;São Paulo,Brazil;Seoul,South Korea;' +
  'Seville,Spain;Sydney,Australia;Turin,Italy;Vienna,Austria;Zürich,Switzerland'
)
  .split(';')
  .map((place) => place.split(','));

const FLAVOURS = [
  'Almond',
  'Caramel',
  'Cherry',
  'Coffee',
  'Ginger',
  'Hazelnut',
  'Mint',
  'Pistachio',
];
const SWEETS = ['Bar', 'Brittle', 'Fudge', 'Nougat', 'Praline', 'Truffle'];
const PRODUCTS = SWEETS.flatMap((sweet) => FLAVOURS.map((flavour) => `${flavour} ${sweet}`));
const PACKS = ['Bag', 'Gift box', 'Tin', 'Tray'];
const CHANNELS = ['Market', 'Online', 'Shop', 'Wholesale'];
const STATUSES = [
  'Delivered',
  'Delivered',
  'Delivered',
  'Shipped',
  'Shipped',
  'Packed',
  'Returned',
];

const DAYS = 5 * 365;
const MOST_ITEMS = 240;

/** A number below `count` that depends only on the row and the salt. */
function pick(row: number, salt: number, count: number): number {
  let hash = Math.imul(row + 1, 0x9e3779b1) ^ Math.imul(salt, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 12), 0x297a2d39);
  return (hash >>> 1) % count;
}

function choice(title: string, salt: number, texts: readonly string[]): DataColumn {
  const distinctCount = texts.length;
  return {
    title,
    isNumeric: PLAIN_NUMBER.test(texts[0]),
    distinctCount,
    codeAt: (row) => pick(row, salt, distinctCount),
    textOf: (code) => texts[code],
  };
}

/** Made-up orders. Each cell is worked out when it is asked for, so nothing is stored. */
export function sampleOrders(rowCount: number): Dataset {
  const count = <Text>(length: number, make: (index: number) => Text): Text[] =>
    Array.from({ length }, (_, index) => make(index));
  const dates = count(DAYS, (day) =>
    new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10),
  );
  const product = choice('Product', 3, PRODUCTS);
  const quantity = choice(
    'Quantity',
    7,
    count(MOST_ITEMS, (index) => String(index + 1)),
  );
  const total: DataColumn = {
    title: 'Total',
    isNumeric: true,
    distinctCount: PRODUCTS.length * MOST_ITEMS,
    codeAt: (row) => product.codeAt(row) * MOST_ITEMS + quantity.codeAt(row),
    textOf: (code) =>
      (((code % MOST_ITEMS) + 1) * (1.45 + Math.floor(code / MOST_ITEMS) * 0.15)).toFixed(2),
  };
  return {
    name: 'Sample orders',
    rowCount,
    notes: [],
    columns: [
      {
        title: 'Order',
        isNumeric: true,
        distinctCount: rowCount,
        codeAt: (row) => row,
        textOf: (code) => String(code + 1),
      },
      choice('Date', 1, dates),
      choice(
        'City',
        2,
        PLACES.map(([city]) => city),
      ),
      choice(
        'Country',
        2,
        PLACES.map(([, country]) => country),
      ),
      product,
      choice('Pack', 4, PACKS),
      choice('Channel', 5, CHANNELS),
      choice('Status', 6, STATUSES),
      quantity,
      total,
    ],
  };
}
