import { countUp, inSteps, slicedSort, within, type Work } from './sliced-sort.js';

/** A double holds this many seven-bit symbols exactly. */
const SYMBOLS_A_WORD = 7;
const WORDS = 3;
const OTHER = 0x7f;

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** A Latin letter's plain lower-case form. ASCII stays as it is. */
const symbolTable = (): Uint8Array =>
  Uint8Array.from({ length: 0x250 }, (_, code) =>
    Math.min(OTHER, String.fromCharCode(code).normalize('NFD').toLowerCase().charCodeAt(0)),
  );

/**
 * Sorts values by the start of their text, nearly as a collator would, and far faster: without case
 * or accents, and with the shorter of two numbers first.
 */
export function* roughOrder(values: readonly unknown[]): Work<Uint32Array> {
  const symbols = symbolTable();
  const words = new Float64Array(values.length * WORDS);
  const encodeSome = (start: number, end: number): void => {
    for (let index = start; index < end; index++)
      encode(String(values[index]), symbols, words, index * WORDS);
  };
  yield* within(0, 0.3, inSteps(values.length, encodeSome));
  const compare = (a: number, b: number): number => {
    for (let word = 0; word < WORDS; word++) {
      const difference = words[a * WORDS + word] - words[b * WORDS + word];
      if (difference !== 0) return difference > 0 ? 1 : -1;
    }
    return roughCompare(String(values[a]), String(values[b]));
  };
  return yield* within(0.3, 1, slicedSort(countUp(values.length), compare));
}

/** Settles what the symbols leave open: other scripts, and long paths or addresses. */
const roughCompare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** A run of digits is led by a symbol for its length. */
function encode(text: string, symbols: Uint8Array, words: Float64Array, offset: number): void {
  let at = 0;
  let numberEnd = 0;
  for (let word = 0; word < WORDS && at < text.length; word++) {
    let packed = 0;
    for (let place = 0; place < SYMBOLS_A_WORD; place++) {
      const code = at < text.length ? text.charCodeAt(at) : 0;
      if (at >= numberEnd && isDigit(code)) {
        for (numberEnd = at; isDigit(text.charCodeAt(numberEnd));) numberEnd++;
        packed = packed * 128 + 0x2f + Math.min(numberEnd - at, 16);
      } else {
        packed = packed * 128 + (code < symbols.length ? symbols[code] : OTHER);
        // Letters of other scripts all share one symbol, so what follows them tells nothing.
        if (code >= symbols.length) at = text.length;
        at++;
      }
    }
    words[offset + word] = packed;
  }
}
