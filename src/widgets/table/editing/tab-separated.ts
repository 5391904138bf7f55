// The plain text that spreadsheets put on the clipboard. It is looser than CSV: a cell is quoted only
// where it must be, and a quote anywhere else is just a character. CSV parsers would eat those quotes.

export function writeTabSeparated(rows: readonly (readonly string[])[]): string {
  const quoted = (cell: string): string =>
    /^"|[\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text = rows.map((cells) => cells.map(quoted).join('\t')).join('\n');
  // A closing line break is dropped on reading, so an empty last row needs one more.
  return text.endsWith('\n') || text === '' ? `${text}\n` : text;
}

/** Stops, and returns null, once it has met more than `mostCells`. */
export function readTabSeparated(text: string, mostCells: number): string[][] | null {
  const rows: string[][] = [];
  const boundary = /\t|\r\n?|\n|$/g;
  let cells: string[] = [];
  for (let at = Number(text.startsWith('\ufeff')), count = 1; count <= mostCells; count++) {
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
    const isQuoted = close >= 0;
    boundary.lastIndex = isQuoted ? close : at;
    const { index, 0: separator } = boundary.exec(text) as RegExpExecArray;
    cells.push(isQuoted ? text.slice(at + 1, close).replaceAll('""', '"') : text.slice(at, index));
    at = index + separator.length;
    if (separator === '\t') continue;
    rows.push(cells);
    if (at === text.length) return rows;
    cells = [];
  }
  return null;
}

/** Where the quoted cell that opens at `start` closes, or -1 if it is no such cell. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  if (at < 0) return -1;
  const endsCell = at + 1 === text.length || '\t\r\n'.includes(text[at + 1]);
  return endsCell && /["\t\r\n]/.test(text.slice(start + 1, at)) ? at : -1;
}
