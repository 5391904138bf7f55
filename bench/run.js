// Runs the benchmarks side by side and prints the figures. docs/performance.md gives the method.
// Usage: npm run bench [-- part ...]. BENCH_ROUNDS sets the rounds, BENCH_PACKAGE names another built
// checkout to measure, BENCH_SKIP is a pattern of subjects to leave out, and BENCH_PROFILE=1
// prints the hottest functions.
import { arranging, sorting } from './parts/arranging.js';
import { form } from './parts/form.js';
import { moving } from './parts/moving.js';
import { paths, shapes } from './parts/paths.js';
import { size } from './parts/size.js';
import {
  changing,
  growing,
  paging,
  resorting,
  scrolling,
  sideways,
  tenfold,
} from './parts/tables.js';
import { typing } from './parts/typing.js';
import { openBench } from './harness.js';

const parts = {
  scrolling,
  paging,
  sideways,
  changing,
  resorting,
  growing,
  tenfold,
  paths,
  shapes,
  sorting,
  arranging,
  form,
  typing,
  moving,
  size,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = wanted.find((name) => !(name in parts));
if (unknown)
  throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(parts).join(', ')}.`);

const bench = await openBench();
try {
  for (const name of wanted) await parts[name](bench);
} finally {
  await bench.close();
}
