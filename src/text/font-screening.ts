// opentype.js believes every count and range in a file, and a damaged one can keep it busy until
// memory runs out. So it sees only the tables that Praline reads from it, after their counts have
// been checked. HarfBuzz, which reads the rest, has checks of its own.
import { fontOf, hasCffOutlines, tablesOf, viewOf } from './font-data.js';

const CODE_POINTS = 0x110000;
const MOST_CHARACTER_MAPS = 256;
const MOST_NAME_BYTES = 2 ** 22;

/** Each says whether a table's counts are believable. Reading past its end means that they are not. */
const CHECKS = new Map<string, (table: DataView) => boolean>([
  ['cmap', isSoundCharacterMap],
  ['name', areSoundNames],
  ['fvar', areSoundAxes],
]);

/** It insists on outlines and their widths, though nothing reads them from it. */
const OTHERS_NEEDED = ['head', 'hhea', 'maxp', 'OS/2', 'hmtx', 'loca', 'glyf'];

/** It copies all that a CFF table lists, however often the same bytes are. So it gets empty glyphs instead. */
const STAND_INS = ['loca', 'glyf'];
const STAND_IN_BYTES = 4 * (2 ** 16 + 1);

function sum(count: number, termAt: (index: number) => number): number {
  let total = 0;
  for (let index = 0; index < count; index++) total += termAt(index);
  return total;
}

function isSoundCharacterMap(table: DataView): boolean {
  const count = table.getUint16(2);
  if (count > MOST_CHARACTER_MAPS) return false;
  const starts = Array.from({ length: count }, (_, index) => table.getUint32(8 + index * 8));
  return starts.every((start) => charactersIn(table, start) <= CODE_POINTS);
}

/** How many entries the subtable at some offset expands to. */
function charactersIn(table: DataView, start: number): number {
  const short = (offset: number): number => table.getUint16(start + offset);
  const long = (offset: number): number => table.getUint32(start + offset);
  const span = (first: number, last: number): number =>
    last < CODE_POINTS ? Math.max(0, last - first + 1) : Infinity;
  const lengthOfList = (offset: number): number => offset && long(offset);
  switch (short(0)) {
    case 4: {
      const segments = short(6) >> 1;
      return sum(segments, (at) => span(short(16 + (segments + at) * 2), short(14 + at * 2)));
    }
    case 12:
    case 13:
      return sum(long(12), (at) => span(long(16 + at * 12), long(20 + at * 12)));
    case 14:
      return sum(
        long(6),
        (at) => lengthOfList(long(13 + at * 11)) + lengthOfList(long(17 + at * 11)),
      );
    default:
      return 0;
  }
}

function areSoundNames(table: DataView): boolean {
  return sum(table.getUint16(2), (at) => table.getUint16(14 + at * 12)) <= MOST_NAME_BYTES;
}

function areSoundAxes(table: DataView): boolean {
  const [start, axes, axisSize, instances, instanceSize] = [4, 8, 10, 12, 14].map((offset) =>
    table.getUint16(offset),
  );
  const end = start + axes * axisSize + instances * instanceSize;
  return end <= table.byteLength && (instances === 0 || instanceSize >= axes * 4);
}

function passes(check: (table: DataView) => boolean, table: Uint8Array): boolean {
  try {
    return check(viewOf(table));
  } catch {
    return false;
  }
}

/** A copy of an unpacked font that is safe to parse. Throws an `Error` that names a damaged table. */
export function screenFont(font: Uint8Array): ArrayBuffer {
  const tables = new Map<string, Uint8Array>();
  for (const { tag, start, length } of tablesOf(font)) {
    const check = CHECKS.get(tag);
    if (tables.has(tag) || !(check || OTHERS_NEEDED.includes(tag))) continue;
    const table = font.subarray(start, start + length);
    if (check && !passes(check, table)) throw new Error(`its "${tag}" table is damaged`);
    tables.set(tag, table);
  }
  if (hasCffOutlines(font))
    for (const tag of STAND_INS) tables.set(tag, new Uint8Array(STAND_IN_BYTES));
  return fontOf(tables);
}
