/**
 * A column holds each distinct text once, and a code for each row. That keeps a million rows
 * small, and lets a search or a sort look at each text once.
 */
export interface DataColumn {
  readonly title: string;
  /** Its numbers are written as JavaScript reads them. It may have some other texts too. */
  readonly isNumeric: boolean;
  readonly distinctCount: number;
  codeAt(row: number): number;
  textOf(code: number): string;
}

export interface Dataset {
  readonly name: string;
  readonly rowCount: number;
  readonly columns: readonly DataColumn[];
  /** What the user should know of how a file was read. */
  readonly notes: readonly string[];
}

export const PLAIN_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function cellText(column: DataColumn, row: number): string {
  return column.textOf(column.codeAt(row));
}

/** A column with the user's edits laid over it. */
export class EditedColumn implements DataColumn {
  readonly title: string;
  readonly isNumeric: boolean;
  readonly #base: DataColumn;
  readonly #codes = new Map<number, number>();
  readonly #texts: string[] = [];

  constructor(base: DataColumn) {
    this.#base = base;
    this.title = base.title;
    this.isNumeric = base.isNumeric;
  }

  get distinctCount(): number {
    return this.#base.distinctCount + this.#texts.length;
  }

  codeAt(row: number): number {
    return this.#codes.get(row) ?? this.#base.codeAt(row);
  }

  textOf(code: number): string {
    const added = code - this.#base.distinctCount;
    return added < 0 ? this.#base.textOf(code) : this.#texts[added];
  }

  setText(row: number, text: string): void {
    if (text === cellText(this.#base, row)) return void this.#codes.delete(row);
    this.#codes.set(row, this.distinctCount);
    this.#texts.push(text);
  }
}
