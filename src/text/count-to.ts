const SHORT = 256;
const shortLists: (readonly number[])[] = [];

function list(length: number): number[] {
  const numbers: number[] = [];
  for (let number = 0; number < length; number++) numbers.push(number);
  return numbers;
}

/** The numbers from 0 up to, but without, a length. Short lists are shared, as most texts need one. */
export function countTo(length: number): readonly number[] {
  return length < SHORT ? (shortLists[length] ??= list(length)) : list(length);
}
