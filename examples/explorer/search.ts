import type { DataColumn, Dataset } from './dataset.js';
import { nextTask } from './next-task.js';

const SLICE_MILLISECONDS = 8;
const CELLS_A_STEP = 20_000;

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

/**
 * The rows that hold every word of a query in some cell. It works in slices, so typing and
 * scrolling go on meanwhile, and gives null if it is aborted.
 */
export async function findRows(
  { columns, rowCount }: Dataset,
  query: string,
  signal: AbortSignal,
): Promise<Uint32Array | null> {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const matchers = words.map((word) => columns.map((column) => matcher(column, word)));
  const found = new Uint32Array(rowCount);
  const step = Math.ceil(CELLS_A_STEP / columns.length);
  let count = 0;
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  for (let row = 0; row < rowCount; row++) {
    if (matchers.every((cells) => cells.some((matches) => matches(row)))) found[count++] = row;
    if (row % step === 0 && performance.now() > sliceEnd) {
      await nextTask();
      if (signal.aborted) return null;
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
  }
  return found.slice(0, count);
}
