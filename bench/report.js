export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const verdict = (value, target) =>
  target ? `  target ${target}: ${value <= target ? 'met' : 'MISSED'}` : '';

/** The median and the range. A target must hold for the worst value. */
export function print(name, values, unit, target) {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => value.toFixed(value < 10 ? 2 : 1),
  );
  const range = values.length > 1 ? `  (${least} to ${most})` : '';
  console.log(
    `  ${name.padEnd(34)}${middle.padStart(9)} ${unit}${range}${verdict(Math.max(...values), target)}`,
  );
}

/** The ratio of a subject that was left out is NaN. */
export function printRatio(name, ratio, target) {
  if (Number.isNaN(ratio)) return;
  console.log(`  ${name} = ${ratio.toFixed(ratio < 0.1 ? 3 : 2)}${verdict(ratio, target)}`);
}
