export interface DecodedText {
  readonly text: string;
  /** Set where the encoding had to be assumed, or the text is damaged. */
  readonly note?: string;
}

/** UTF-16 is known by its byte-order mark or, in mostly Latin text, by its zero bytes. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  const isMostlyZero = (parity: number): boolean =>
    head.filter((byte, index) => index % 2 === parity && byte === 0).length > head.length / 4;
  if (isMostlyZero(0) === isMostlyZero(1)) return null;
  return isMostlyZero(1) ? 'utf-16le' : 'utf-16be';
}

/** Reads the bytes of a text file. Throws for a file that is not text. */
export function decodeText(bytes: Uint8Array): DecodedText {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    throw new Error('it is a workbook or an archive. Save it as CSV first');
  }
  const order = utf16Order(bytes);
  const text = new TextDecoder(order ?? 'utf-8').decode(bytes);
  const head = text.slice(0, 4096);
  if (count(head, /\0/g) > Math.max(1, head.length / 100)) throw new Error('it is not a text file');

  // Text in a code page almost never holds valid UTF-8 beyond ASCII, so some of that means damage.
  const damaged = count(text, /\ufffd/g);
  if (damaged === 0) return { text };
  if (order || count(text, /[\x80-\ufffc]/g) >= damaged) {
    return { text, note: `unreadable characters (${damaged}) show as \ufffd` };
  }
  return {
    text: new TextDecoder('windows-1252').decode(bytes),
    note: 'not UTF-8, so read as Windows-1252',
  };
}

function count(text: string, pattern: RegExp): number {
  let found = 0;
  while (pattern.test(text)) found++;
  return found;
}
