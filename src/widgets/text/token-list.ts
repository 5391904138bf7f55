/** Cuts a list at line breaks and separators, but not inside double quotes. Cells of a table are cut at tabs alone. */
export function splitList(text: string, separators: readonly string[]): string[] {
  const marks = text.includes('\t') ? ['\t'] : separators;
  const entries = [''];
  let isQuoted = false;
  let offset = 0;
  const lastQuote = text.lastIndexOf('"');
  for (const character of text) {
    const isBreak = character === '\n' || character === '\r';
    // A quote opens only at the start of an entry, and only if it can close.
    if (character === '"')
      isQuoted = !isQuoted
        ? offset < lastQuote && /^\s*("[^]*")?$/.test(entries[entries.length - 1])
        : false;
    if (!isQuoted && (isBreak || marks.includes(character))) entries.push('');
    else entries[entries.length - 1] += isBreak ? ' ' : character;
    offset += character.length;
  }
  return entries.map((entry) => unquote(entry.trim())).filter(Boolean);
}

function unquote(entry: string): string {
  return /^"([^"]|"")*"$/.test(entry) ? entry.slice(1, -1).replaceAll('""', '"') : entry;
}

/** Writes a list that `splitList` reads back. */
export function joinList(entries: readonly string[], separators: readonly string[]): string {
  const needsQuotes = (entry: string): boolean =>
    /^["\s]|\s$|[\t\r\n]/.test(entry) || separators.some((separator) => entry.includes(separator));
  return entries
    .map((entry) => (needsQuotes(entry) ? `"${entry.replaceAll('"', '""')}"` : entry))
    .join(separators.length > 0 ? `${separators[0]} ` : '\t');
}
