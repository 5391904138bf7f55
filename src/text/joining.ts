/** Has no width, and gives the letter beside it a joined form. The browser's own text honours it too. */
export const JOINER = '\u200d';

/** Enough for a letter and the marks on it. */
const REACH = 8;

const LAST_LETTER = /((?=\p{L})\p{scx=Arab})\p{Mn}*$/u;
const FIRST_LETTER = /^\p{Mn}*((?=\p{L})\p{scx=Arab})/u;

/** Hamza, the small letters and the presentation forms: Unicode's joining type U. */
const NEVER_JOINS = /[\u0621\u0674\u06e5\u06e6\u0887\u08ad\ufb50-\ufefc]/;

/** Alef, dal, reh, waw and their like: Unicode's joining type R. */
const JOINS_ONLY_BACKWARD =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0673\u0675-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5\u06ee\u06ef\u0759-\u075b\u076b\u076c\u0771\u0773\u0774\u0778\u0779\u0870-\u0882\u088e\u08aa-\u08ac\u08ae\u08b1\u08b2\u08b9]/;

/** Whether Arabic letters on the two sides of an offset are written as one stroke. */
export function joinsAt(text: string, offset: number): boolean {
  if (!(text.charCodeAt(offset - 1) >= 0x600 && text.charCodeAt(offset) >= 0x600)) return false;
  const before = LAST_LETTER.exec(text.slice(Math.max(0, offset - REACH), offset))?.[1];
  const after = FIRST_LETTER.exec(text.slice(offset, offset + REACH))?.[1];
  if (!before || !after) return false;
  return !NEVER_JOINS.test(before + after) && !JOINS_ONLY_BACKWARD.test(before);
}
