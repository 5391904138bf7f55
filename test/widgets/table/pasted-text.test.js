import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  readTabSeparated,
  writeTabSeparated,
} from '../../../src/widgets/table/editing/tab-separated.js';
import { SEED } from '../../support/headless.js';

test('any block of cells is read as it was written', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', '\r', ' '), maxLength: 3 });
  const block = fc.integer({ min: 1, max: 3 }).chain((width) =>
    fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 3,
    }),
  );
  fc.assert(
    fc.property(
      block,
      (rows) => void expect(readTabSeparated(writeTabSeparated(rows), 99)).toEqual(rows),
    ),
    { ...SEED, numRuns: 1000 },
  );
});

test.each([
  ['blank lines at the end clear nothing', 'a\tb\n\n \r\n', [['a', 'b']]],
  ['a blank line within leaves its row alone', 'a\tb\n\nc\td', [['a', 'b'], [], ['c', 'd']]],
  ['in one column a blank line is an empty cell', 'a\n\nb', [['a'], [''], ['b']]],
  [
    'quotes around every cell are no part of them',
    '"a"\t""\n"1"\t"b"',
    [
      ['a', ''],
      ['1', 'b'],
    ],
  ],
  ['quotes around only some stay', '"a"\tb', [['"a"', 'b']]],
])('%s', (_, text, rows) => expect(readTabSeparated(text, 99)).toEqual(rows));
