/**
 * A column holds each distinct text once, and a code for each row. That keeps a million rows
 * small, and lets a search test each text once.
 */
export interface DataColumn {
  readonly title: string;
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

export function cellText(column: DataColumn, row: number): string {
  return column.textOf(column.codeAt(row));
}
