// The plain text that spreadsheets put on the clipboard. It is looser than CSV: a cell is quoted only
// where it must be, and a quote anywhere else is just a character. CSV parsers would eat those quotes.

export function writeTabSeparated(rows: readonly (readonly string[])[]): string {
  const quoted = (cell: string): string =>
    /^"|[\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text = rows.map((cells) => cells.map(quoted).join('\t')).join('\n');
  // A closing line break is dropped on reading, so an empty last row needs one more.
  return text.endsWith('\n') || text === '' ? `${text}\n` : text;
}

/** A cell as it was written, and what it holds if its quotes are taken for quoting. */
interface Field {
  readonly raw: string;
  readonly unquoted: string | null;
}

/** Stops, and returns null, once it has met more than `mostCells`. */
export function readTabSeparated(text: string, mostCells: number): string[][] | null {
  const lines = split(text, mostCells);
  if (!lines) return null;
  // Among several columns a spreadsheet writes tabs even for an empty row, so a blank line holds no cell.
  const isWide = lines.some(({ length }) => length > 1);
  const rows = lines.map((fields) =>
    isWide && fields.length === 1 && !fields[0].raw.trim() ? [] : fields,
  );
  while (rows.at(-1)?.length === 0) rows.pop();
  const isAllQuoted =
    isWide && rows.every((fields) => fields.every(({ unquoted }) => unquoted !== null));
  return rows.map((fields) =>
    fields.map(({ raw, unquoted }) =>
      unquoted !== null && (isAllQuoted || /["\t\r\n]/.test(unquoted)) ? unquoted : raw,
    ),
  );
}

function split(text: string, mostCells: number): Field[][] | null {
  const lines: Field[][] = [];
  const boundary = /\t|\r\n?|\n|$/g;
  let fields: Field[] = [];
  for (let at = Number(text.startsWith('\ufeff')), count = 1; count <= mostCells; count++) {
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
    boundary.lastIndex = Math.max(at, close);
    const { index, 0: separator } = boundary.exec(text) as RegExpExecArray;
    const unquoted = close < 0 ? null : text.slice(at + 1, close).replaceAll('""', '"');
    fields.push({ raw: text.slice(at, index), unquoted });
    at = index + separator.length;
    if (separator === '\t') continue;
    lines.push(fields);
    if (at === text.length) return lines;
    fields = [];
  }
  return null;
}

/** Where the quoted cell that opens at `start` closes, or -1 if it is no such cell. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at >= 0 && (at + 1 === text.length || '\t\r\n'.includes(text[at + 1])) ? at : -1;
}
