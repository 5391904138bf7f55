/**
 * Cuts a list at line breaks and separators, but not inside double quotes. Cells of a table are cut at
 * tabs alone. It stops once it has `most` entries.
 */
export function splitList(text: string, separators: readonly string[], most = Infinity): string[] {
  const marks = ['\n', '\r', ...(text.includes('\t') ? ['\t'] : separators)];
  const entries: string[] = [];
  const lastQuote = text.lastIndexOf('"');
  let [start, offset] = [0, 0];
  let state: 'blank' | 'quoted' | 'closed' | 'plain' = 'blank';
  const endEntry = (): void => {
    if (state === 'blank') return;
    const entry = unquote(
      text
        .slice(start, offset)
        .replace(/[\r\n]/g, ' ')
        .trim(),
    );
    if (entry) entries.push(entry);
  };
  for (const character of text) {
    if (state === 'quoted') {
      if (character === '"') state = 'closed';
    } else if (marks.includes(character)) {
      endEntry();
      if (entries.length === most) return entries;
      [start, state] = [offset + character.length, 'blank'];
    } else if (state !== 'plain') {
      // A quote opens only at the start of an entry or as the second of two, and only if it can close.
      if (character === '"' && offset < lastQuote) state = 'quoted';
      else if (state === 'closed' || character.trim()) state = 'plain';
    }
    offset += character.length;
  }
  endEntry();
  return entries;
}

function unquote(entry: string): string {
  const inside = entry.slice(1, -1);
  const isQuoted =
    entry.length > 1 &&
    entry[0] === '"' &&
    entry.endsWith('"') &&
    !inside.replaceAll('""', '').includes('"');
  return isQuoted ? inside.replaceAll('""', '"') : entry;
}

/** Writes a list that `splitList` reads back. */
export function joinList(entries: readonly string[], separators: readonly string[]): string {
  const needsQuotes = (entry: string): boolean =>
    /^["\s]|\s$|[\t\r\n]/.test(entry) || separators.some((separator) => entry.includes(separator));
  return entries
    .map((entry) => (needsQuotes(entry) ? `"${entry.replaceAll('"', '""')}"` : entry))
    .join(separators.length > 0 ? `${separators[0]} ` : '\t');
}
