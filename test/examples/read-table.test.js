import { expect, test } from 'vitest';
import { cellText } from '../../examples/explorer/dataset.js';
import { readTable } from '../../examples/explorer/read-table.js';
import { writeTable } from '../../examples/explorer/write-table.js';

async function read(content) {
  const { columns, rowCount, notes } = await readTable('test.csv', Buffer.from(content));
  const rows = Array.from({ length: rowCount }, (_, row) =>
    columns.map((column) => cellText(column, row)),
  );
  return { table: [columns.map(({ title }) => title), ...rows], notes };
}

const TABLE = [
  ['City', 'Note', 'Total'],
  ['Malmö', 'a, b', '1'],
  ['Zürich', '', '2'],
];
const CLEAN = 'City,Note,Total\nMalmö,"a, b",1\nZürich,,2\n';
const using = (delimiter) => TABLE.map((row) => row.join(delimiter)).join('\n');

test.each([
  ['clean', CLEAN, []],
  ['a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, []],
  ['tabs', using('\t'), []],
  ['semicolons', using(';'), []],
  ['a space after each delimiter', using('; '), []],
  ['a sep line', `sep=|\n${using('|')}`, []],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le'), []],
  ['UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le').swap16(), []],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1'), ['not UTF-8, so read as Windows-1252']],
  ['blank rows', `\n${CLEAN.replace('\nZ', '\n,,\n\nZ')}\n\n`, []],
  ['a title', `Orders,,\n\n${CLEAN}`, ['titled “Orders”']],
])('%s', async (_, content, notes) => {
  expect(await read(content)).toEqual({ table: TABLE, notes });
});

test('a stray byte or a NUL spoils only its own cell', async () => {
  const bytes = Buffer.concat([
    Buffer.from('a,b\nZürich,x'),
    Buffer.from([0xff]),
    Buffer.from('\nMalmö,y\0'),
  ]);
  expect(await read(bytes)).toEqual({
    table: [
      ['a', 'b'],
      ['Zürich', 'x\ufffd'],
      ['Malmö', 'y\0'],
    ],
    notes: ['unreadable characters (1) show as \ufffd'],
  });
});

test.each([
  ['decimal commas', 'a;b\n1,5;x\n1.234,50;y', ['1.5', '1234.50'], ['decimal commas in a']],
  [
    'decimal commas in quotes',
    'a,b\n"1,5",x\n"-0,25",y',
    ['1.5', '-0.25'],
    ['decimal commas in a'],
  ],
  ['thousands', 'a,b\n"1,234.5",x\n"12,000",y', ['1234.5', '12000'], []],
  ["accountants' negatives", 'a,b\n(18.20),x\n3.5-,y', ['-18.20', '-3.5'], []],
  ['three decimals', 'a,b\n1.234,x\n007,y', ['1.234', '007'], []],
  [
    'a notation that another column shows',
    'a;b\n1.234;1,5\n2;2',
    ['1234', '2'],
    ['decimal commas in a, b'],
  ],
  [
    'a notation that nothing shows',
    'a;b\n1,234;x\n2;y',
    ['1,234', '2'],
    ['“1,234” in a may have decimals or thousands, so it is left as text'],
  ],
  [
    'two notations',
    'a;b\n1,5;x\n2.5;y',
    ['1,5', '2.5'],
    ['a mixes “2.5” with “1,5”, so it is left as text'],
  ],
  ['a title over two columns', 'Prices\na,b\n1,x\n2,y', ['1', '2'], ['titled “Prices”']],
])('numbers: %s', async (_, content, cells, expected) => {
  const { table, notes } = await read(content);
  expect([table.map(([first]) => first), notes]).toEqual([['a', ...cells], expected]);
});

test('an export is read back the same, but for an apostrophe before what would run as a formula', async () => {
  const texts = [
    'plain',
    'a,b',
    'a;=b',
    '"q"',
    'two\nlines',
    'Zürich',
    '-5',
    '=1+1',
    '+A1',
    '-A1',
    '@SUM(1)',
    ' =1',
    '\t=1',
  ];
  const column = (title) => ({ title, codeAt: (row) => row, textOf: (code) => texts[code] });
  const file = (await writeTable([column('=a'), column('b')], [...texts.keys()])).join('');
  expect((await read(file)).table.map(([first]) => first)).toEqual([
    "'=a",
    ...texts.map((text, at) => (at < 7 ? text : `'${text}`)),
  ]);
  expect(file).toContain('"a;=b"');
});

test('reading tells of its progress, and can be stopped', async () => {
  const control = new AbortController();
  const shares = [];
  const onProgress = (share) => shares.push(share) > 1 && control.abort(new Error('stopped'));
  const reading = readTable('long.csv', Buffer.from('a,b\n'.repeat(2 ** 19)), {
    onProgress,
    signal: control.signal,
  });
  await expect(reading).rejects.toThrow('stopped');
  expect(shares).toEqual([0.25, 0.5]);
});

test('ragged rows lose nothing', async () => {
  const { table, notes } = await read('a,b\n1\n2,3,4\n');
  expect(notes).toEqual(['row 3 has more cells than the header']);
  expect(table).toEqual([
    ['a', 'b', 'Column 3'],
    ['1', '', ''],
    ['2', '3', '4'],
  ]);
});

test('a file of many chunks is read whole, with quoted line breaks across their ends', async () => {
  const rows = Array.from({ length: 60_000 }, (_, row) => [`${row}`, `line\nbreak ${row}`]);
  const { table } = await read(`n,text\n${rows.map(([n, text]) => `${n},"${text}"`).join('\n')}`);
  expect(table.slice(1).join()).toBe(rows.join());
});

test.each([
  ['', 'it is empty'],
  ['PK\x03\x04....', 'Save it as CSV'],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2, 3, 4]), 'not a text file'],
])('%j is refused', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});
