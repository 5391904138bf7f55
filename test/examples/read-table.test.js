import { expect, test } from 'vitest';
import { cellText } from '../../examples/explorer/dataset.js';
import { readTable } from '../../examples/explorer/read-table.js';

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

test('ragged rows lose nothing', async () => {
  expect((await read('a,b\n1\n2,3,4\n')).table).toEqual([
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
