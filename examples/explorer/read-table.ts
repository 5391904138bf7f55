import Papa from 'papaparse';
import type { DataColumn, Dataset } from './dataset.js';
import { decodeText } from './decode-text.js';
import { nextTask } from './next-task.js';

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

  finish(title: string): DataColumn {
    const codes = Uint32Array.from(this.#codes);
    const texts = [...this.#known.keys()];
    return {
      title,
      distinctCount: texts.length,
      codeAt: (row) => codes[row],
      textOf: (code) => texts[code],
    };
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

/** Lines of one cell above a table of three or more columns are a title, not its header. */
function countTitleRows(rows: readonly string[][]): number {
  const header = rows.findIndex((row) => filledCount(row) > 1);
  return header > 0 && filledCount(rows[header]) > 2 ? header : 0;
}

/** Hands over a piece of the text at a time, and lets the page breathe in between. */
function forEachRow(text: string, delimiter: string, take: (row: string[]) => void): Promise<void> {
  let rowsBefore = 0;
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
        rowsBefore += data.length;
        for (const row of data) if (!isBlank(row)) take(row);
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
 * Reads a CSV or TSV file whose first row is its header. Every cell stays the text that it was.
 * Rejects with an error whose message completes "Cannot open the file: …".
 */
export async function readTable(name: string, bytes: Uint8Array): Promise<Dataset> {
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
  await forEachRow(text, delimiter, (row) => {
    const isData = top.length > titleRows;
    const width =
      isData || top.length === titleRows ? row.findLastIndex((cell) => cell.trim()) + 1 : 0;
    while (builders.length < width) builders.push(new ColumnBuilder(rowCount));
    if (!isData) return void top.push(row);
    builders.forEach((builder, index) => builder.add(row[index] ?? ''));
    rowCount++;
  });

  const header = top.pop();
  if (!header) throw new Error('it is empty');
  const title = top.map((row) => row.join(' ').trim()).join(' ');
  return {
    name,
    rowCount,
    columns: builders.map((builder, index) =>
      builder.finish(header[index]?.trim() || `Column ${index + 1}`),
    ),
    notes: [decoded.note, title && `titled “${title}”`].filter((note): note is string =>
      Boolean(note),
    ),
  };
}
