import type { DataColumn, Dataset } from './dataset.js';

/** Lower case, without accents, so that "zurich" finds Zürich. */
function fold(text: string): string {
  return /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .toLowerCase()
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '');
}

function matcher(column: DataColumn, word: string): (row: number) => boolean {
  // 0 while a text has not been tested, then 1 for a match and -1 for none.
  const verdicts = new Int8Array(column.distinctCount);
  return (row) => {
    const code = column.codeAt(row);
    return (verdicts[code] ||= fold(column.textOf(code)).includes(word) ? 1 : -1) > 0;
  };
}

/** A test for the rows that hold every word of a query in some cell, or null if it has no words. */
export function rowFilter({ columns }: Dataset, query: string): ((row: number) => boolean) | null {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const matchers = words.map((word) => columns.map((column) => matcher(column, word)));
  return words.length > 0
    ? (row) => matchers.every((cells) => cells.some((matches) => matches(row)))
    : null;
}
