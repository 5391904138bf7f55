import Papa from 'papaparse';
import { cellText, PLAIN_NUMBER, type DataColumn } from './dataset.js';
import { nextTask } from './next-task.js';
import type { ReadOptions } from './read-table.js';

const CELLS_AT_A_TIME = 50_000;

/** How a formula can begin, also after spaces and in full-width forms. */
const FORMULA = /^(\s*[-=+@＝＋－＠]|[\t\r])/;

/** An apostrophe is how spreadsheets are told that a cell is text. */
const guarded = (text: string): string =>
  FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text;

/** Some rows as the pieces of a CSV file. It begins with a byte-order mark, without which Excel misreads UTF-8. */
export async function writeTable(
  columns: readonly DataColumn[],
  rows: readonly number[],
  { onProgress, signal }: ReadOptions = {},
): Promise<string[]> {
  // Where a spreadsheet splits at semicolons or tabs, what follows one would be a cell of its own.
  const quotes = (cell: string): boolean =>
    /[;\t]/.test(cell) || (cell === '' && columns.length === 1);
  const lines = (cells: string[][]): string =>
    `${Papa.unparse(cells, { quotes, newline: '\r\n' })}\r\n`;
  const pieces = ['\ufeff', lines([columns.map(({ title }) => guarded(title))])];
  const step = Math.ceil(CELLS_AT_A_TIME / columns.length);
  for (let start = 0; start < rows.length; start += step) {
    pieces.push(
      lines(
        rows
          .slice(start, start + step)
          .map((row) => columns.map((column) => guarded(cellText(column, row)))),
      ),
    );
    onProgress?.(Math.min(1, (start + step) / rows.length));
    await nextTask();
    signal?.throwIfAborted();
  }
  return pieces;
}
