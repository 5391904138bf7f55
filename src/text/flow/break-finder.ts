import { breakOpportunities, firstAbove } from '../wrap.js';

/** How far on either side of an offset a word's start is looked for. */
const REACH = 48;

/** Letters that are no marks, so that the rules for breaking see nothing of what precedes their space. */
const LETTER = /[\p{Lu}\p{Ll}]/u;

/** A line may always break after this space, and never among the letters. */
const PLAIN_WORD = /^[a-zà-öø-ÿа-я.,;:] [a-zà-öø-ÿа-я]+$/i;

const startsWord = (text: string, at: number): boolean =>
  text[at - 1] === ' ' && LETTER.test(text[at]);

/**
 * Returns the function that finds the last place, up to an offset, where a line may break, or 0.
 * Breaks are slow to find, so it looks only at the words around the offset wherever those settle it.
 */
export function breakFinder(text: string): (offset: number) => number {
  let all: number[] | undefined;
  const lastIn = (breaks: readonly number[], offset: number): number =>
    breaks[firstAbove(breaks, offset) - 1] ?? 0;

  /** Null if the words nearby do not tell. */
  const nearby = (offset: number): number | null => {
    const space = text.lastIndexOf(' ', offset);
    if (space > 0 && PLAIN_WORD.test(text.slice(space - 1, offset + 1))) return space + 1;
    let start = offset;
    let end = offset + 1;
    // Whether a line may break at the start of a word depends on the word before.
    for (let words = 0; start > 0 && offset - start < REACH; start--)
      if (startsWord(text, start) && ++words === 2) break;
    while (end < text.length && end - offset < REACH && !startsWord(text, end)) end++;
    if (offset - start === REACH || end - offset === REACH) return null;
    const found = lastIn(breakOpportunities(text.slice(start, end + 1)), offset - start);
    return found > 0 ? start + found : null;
  };

  return (offset) => {
    if (offset >= text.length) return text.length;
    return (all ? null : nearby(offset)) ?? lastIn((all ??= breakOpportunities(text)), offset);
  };
}
