const SHORT = 256;
const shortLists: (readonly number[])[] = [];

const list = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** The numbers from 0 up to, but without, a length. Short lists are shared, as most texts need one. */
export function countTo(length: number): readonly number[] {
  return length < SHORT ? (shortLists[length] ??= list(length)) : list(length);
}
