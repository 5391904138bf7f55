import { MAX_FONT_BYTES } from '../core/limits.js';

const HEADER_BYTES = 12;
const RECORD_BYTES = 16;
const WOFF_HEADER_BYTES = 44;
const WOFF_RECORD_BYTES = 20;
const PLAIN_SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];

/**
 * Turns a TTF, OTF, WOFF or WOFF2 file, told apart by content, into plain OpenType tables in a
 * buffer of their own. Throws an `Error` whose message says what is wrong with the file.
 */
export async function unpackFont(file: Uint8Array): Promise<Uint8Array> {
  if (file.length < WOFF_HEADER_BYTES) throw new Error(`it is only ${file.length} bytes long`);
  const signature = tagAt(file, 0);
  const isPacked = signature === 'wOFF' || signature === 'wOF2';
  requireSize(isPacked ? viewOf(file).getUint32(16) : file.length);

  let font: Uint8Array;
  if (signature === 'wOFF') font = await unpackWoff(file);
  else if (signature === 'wOF2') font = await unpackWoff2(file);
  else if (PLAIN_SIGNATURES.includes(signature)) font = new Uint8Array(file);
  else if (signature === 'ttcf') throw new Error('it is a collection of fonts, not a single one');
  else if (/^\s*</.test(signature)) throw new Error('it is a web page, so check the URL');
  else throw new Error('it does not begin as a TTF, OTF, WOFF or WOFF2 file does');
  requireSize(font.length);
  requireWholeTables(font);
  return font;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function tagAt(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + 4));
}

function requireSize(bytes: number): void {
  if (bytes > MAX_FONT_BYTES) {
    throw new Error(`it is larger than the limit of ${MAX_FONT_BYTES / 2 ** 20} MiB`);
  }
}

export interface FontTable {
  readonly tag: string;
  readonly start: number;
  readonly length: number;
}

export function tablesOf(font: Uint8Array): FontTable[] {
  const view = viewOf(font);
  return Array.from({ length: view.getUint16(4) }, (_, index) => {
    const record = HEADER_BYTES + index * RECORD_BYTES;
    const [start, length] = [view.getUint32(record + 8), view.getUint32(record + 12)];
    return { tag: tagAt(font, record), start, length };
  });
}

export function hasCffOutlines(font: Uint8Array): boolean {
  return tablesOf(font).some(({ tag }) => tag === 'CFF ' || tag === 'CFF2');
}

/** A file of some tables, by tag. It has no checksums. */
export function fontOf(tables: ReadonlyMap<string, Uint8Array>): ArrayBuffer {
  let offset = HEADER_BYTES + tables.size * RECORD_BYTES;
  const font = new Uint8Array(
    [...tables.values()].reduce((sum, { length }) => sum + length, offset),
  );
  const view = viewOf(font);
  view.setUint32(0, 0x10000);
  view.setUint16(4, tables.size);
  for (const [index, [tag, table]] of [...tables].entries()) {
    const record = HEADER_BYTES + index * RECORD_BYTES;
    font.set(new TextEncoder().encode(tag), record);
    view.setUint32(record + 8, offset);
    view.setUint32(record + 12, table.length);
    font.set(table, offset);
    offset += table.length;
  }
  return font.buffer;
}

/** Parsing is lazy, so a file that was cut short would otherwise fail only when drawn. */
function requireWholeTables(font: Uint8Array): void {
  const isWhole =
    HEADER_BYTES + viewOf(font).getUint16(4) * RECORD_BYTES <= font.length &&
    tablesOf(font).every(({ start, length }) => start + length <= font.length);
  if (!isWhole) throw new Error('it ends in the middle of its tables');
}

/** The WOFF2 decoder makes functions from text as it starts, and never answers if it may not. */
export function isBarredByPolicy(file: Uint8Array): boolean {
  if (tagAt(file, 0) !== 'wOF2') return false;
  try {
    new Function('');
    return false;
  } catch {
    return true;
  }
}

async function unpackWoff2(file: Uint8Array): Promise<Uint8Array> {
  const { default: decompress } = await import('woff2-encoder/decompress');
  return new Uint8Array(await decompress(file));
}

/** opentype.js reads WOFF by itself, but HarfBuzz needs the tables unpacked. */
async function unpackWoff(file: Uint8Array): Promise<Uint8Array> {
  const source = viewOf(file);
  const count = source.getUint16(12);
  const font = new Uint8Array(source.getUint32(16));
  const target = viewOf(font);
  target.setUint32(0, source.getUint32(4));
  target.setUint16(4, count);

  let offset = HEADER_BYTES + count * RECORD_BYTES;
  for (let table = 0; table < count; table++) {
    const field = (index: number): number =>
      source.getUint32(WOFF_HEADER_BYTES + table * WOFF_RECORD_BYTES + index * 4);
    const [tag, start, packedLength, length, checksum] = [0, 1, 2, 3, 4].map(field);
    if (start + packedLength > file.length || offset + length > font.length) {
      throw new Error('it ends in the middle of its tables');
    }
    const packed = file.slice(start, start + packedLength);
    if (packedLength < length) await inflate(packed, font.subarray(offset, offset + length));
    else font.set(packed, offset);
    [tag, checksum, offset, length].forEach((value, index) =>
      target.setUint32(HEADER_BYTES + table * RECORD_BYTES + index * 4, value),
    );
    offset += Math.ceil(length / 4) * 4;
  }
  return font;
}

/** Throws as soon as the data outgrows `target`. */
async function inflate(packed: Uint8Array<ArrayBuffer>, target: Uint8Array): Promise<void> {
  const reader = new Blob([packed])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  for (let offset = 0; ;) {
    const { value } = await reader.read();
    if (!value) return;
    target.set(value, offset);
    offset += value.length;
  }
}
