import Papa from 'papaparse';
import type { Dataset } from './dataset.js';
import { decodeText } from './decode-text.js';
import { nextTask } from './next-task.js';
import { readNumbers } from './read-numbers.js';

export const MOST_FILE_BYTES = 500 * 2 ** 20;

const DELIMITERS = ['\t', ',', ';', '|'];
const SAMPLE_ROWS = 50;
const CHUNK_CHARACTERS = 2 ** 19;

const isBlank = (row: readonly string[]): boolean => row.every((cell) => cell.trim() === '');
const filledCount = (row: readonly string[]): number => row.filter((cell) => cell.trim()).length;

class ColumnBuilder {
  readonly #codes: number[];
  readonly #known = new Map<string, number>([['', 0]]);

  /** A column that turns up late is empty in the rows before. */
  constructor(rowsBefore: number) {
    this.#codes = new Array<number>(rowsBefore).fill(0);
  }

  add(text: string): void {
    let code = this.#known.get(text);
    if (code === undefined) this.#known.set(text, (code = this.#known.size));
    this.#codes.push(code);
  }

  get texts(): string[] {
    return [...this.#known.keys()];
  }

  get codes(): Uint32Array {
    return Uint32Array.from(this.#codes);
  }
}

function sample(text: string, delimiter: string): string[][] {
  const { data } = Papa.parse<string[]>(text.slice(0, CHUNK_CHARACTERS), {
    delimiter,
    preview: SAMPLE_ROWS,
  });
  return data.filter((row) => !isBlank(row));
}

/** The delimiter that splits the most rows into the same number of cells, and then into more cells. */
function findDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const lengths = sample(text, delimiter).map((row) => row.length);
    const score = (length: number): number =>
      length < 2 ? 0 : lengths.filter((other) => other === length).length + 1 - 1 / length;
    return Math.max(0, ...lengths.map(score));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Lines of one cell above the table are a title, not its header. A header may leave out the name of its first column. */
function countTitleRows(rows: readonly string[][]): number {
  const header = rows.findIndex((row) => filledCount(row) > 1);
  if (header <= 0) return 0;
  const isWide = filledCount(rows[header]) > 2;
  return isWide || (rows[0][0].trim() !== '' && !rows[header].some((cell) => /^\W*\d/.test(cell)))
    ? header
    : 0;
}

export interface ReadOptions {
  /** Hears of the share that is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
  readonly signal?: AbortSignal;
}

/** Hands over a piece of the text at a time, and lets the page breathe in between. */
function forEachRow(
  text: string,
  delimiter: string,
  take: (row: string[], line: number) => void,
  { onProgress, signal }: ReadOptions,
): Promise<void> {
  let [rowsBefore, chunks] = [0, 0];
  return new Promise((resolve, reject) => {
    const config: Papa.ParseLocalConfig<string[], File> = {
      delimiter,
      newline: '\n',
      chunkSize: CHUNK_CHARACTERS,
      chunk({ data, errors }, parser) {
        const unclosed = errors.find((error) => error.code === 'MissingQuotes');
        if (unclosed) {
          reject(
            new Error(`a quote in row ${rowsBefore + (unclosed.row ?? 0) + 1} is never closed`),
          );
          return parser.abort();
        }
        if (signal?.aborted) {
          reject(signal.reason);
          return parser.abort();
        }
        data.forEach((row, index) => isBlank(row) || take(row, rowsBefore + index + 1));
        rowsBefore += data.length;
        onProgress?.(Math.min(1, (++chunks * CHUNK_CHARACTERS) / text.length));
        parser.pause();
        void nextTask().then(() => parser.resume());
      },
      complete: () => resolve(),
    };
    // Papa Parse reads strings in chunks too, though its types allow only files.
    Papa.parse(text as unknown as File, config);
  });
}

/**
 * Reads a CSV or TSV file whose first row is its header. Every cell stays the text that it was,
 * except that numbers get a decimal point and lose their grouping.
 * Rejects with an error whose message completes "Cannot open the file: …".
 */
export async function readTable(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<Dataset> {
  const decoded = decodeText(bytes);
  const lines = decoded.text.replace(/\r\n?/g, '\n');
  // Excel reads and writes a first line that names the delimiter.
  const declared = /^"?sep=(.)"?\n/.exec(lines);
  const text = lines.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? findDelimiter(text);

  const titleRows = countTitleRows(sample(text, delimiter));
  const top: string[][] = [];
  const builders: ColumnBuilder[] = [];
  let rowCount = 0;
  let longRow: string | undefined;
  let isSpaced: boolean | undefined;
  const take = (row: string[], line: number): void => {
    const isData = top.length > titleRows;
    const width =
      isData || top.length === titleRows ? row.findLastIndex((cell) => cell.trim()) + 1 : 0;
    if (isData && width > top[titleRows].length)
      longRow ??= `row ${line} has more cells than the header`;
    while (builders.length < width) builders.push(new ColumnBuilder(rowCount));
    if (!isData) return void top.push(row);
    // A header written as "a, b" shows that the space belongs to the delimiter.
    isSpaced ??= top[titleRows].slice(1).every((cell) => cell.startsWith(' '));
    builders.forEach((builder, index) =>
      builder.add(isSpaced && index > 0 ? (row[index] ?? '').trimStart() : (row[index] ?? '')),
    );
    rowCount++;
  };
  await forEachRow(text, delimiter, take, options);

  const header = top.pop();
  if (!header) throw new Error('it is empty');
  const title = top.map((row) => row.join(' ').trim()).join(' ');
  const numbers = readNumbers(
    builders.map(({ texts }, index) => ({
      title: header[index]?.trim() || `Column ${index + 1}`,
      texts,
    })),
    delimiter,
  );
  const columns = numbers.columns.map(({ texts, ...column }, index) => {
    const { codes } = builders[index];
    return {
      ...column,
      distinctCount: texts.length,
      codeAt: (row: number) => codes[row],
      textOf: (code: number) => texts[code],
    };
  });
  const notes = [decoded.note, title && `titled “${title}”`, longRow, ...numbers.notes];
  return { name, rowCount, columns, notes: notes.filter((note): note is string => Boolean(note)) };
}
