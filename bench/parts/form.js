import { checkPicture, heapOf, ROUNDS } from '../harness.js';
import { printRatio } from '../report.js';
import { scriptTime } from '../trace.js';

const CHANGES = 20;
const UNITS = {
  'first frame, script': 'ms',
  'first frame, whole': 'ms',
  'one change, script': 'ms',
  'added heap': 'MiB',
};

async function measure(page, name) {
  const before = await heapOf(page);
  let whole;
  const first = await scriptTime(
    page,
    async () => (whole = await page.evaluate(() => window.bench.run('build'))),
  );
  const change = await scriptTime(page, () =>
    page.evaluate((count) => window.bench.run('change', count), CHANGES),
  );
  await checkPicture(page, `form ${name}`, 0.01);
  return {
    'first frame, script': first,
    'first frame, whole': whole,
    'one change, script': change / CHANGES,
    'added heap': (await heapOf(page)) - before,
  };
}

export async function form({ compare }) {
  const subject = (name, kind, count = 10_000) => [name, 'form', { kind, count }];
  const ours = [subject('WebGL', 'webgl'), subject('Canvas 2D', 'canvas')];
  const times = await compare(
    '10,000 labelled views',
    UNITS,
    [...ours, subject('@pixi/layout', 'pixi'), subject('DOM', 'dom')],
    measure,
  );
  for (const [name] of ours) {
    for (const figure of ['first frame, script', 'first frame, whole'])
      times.ratio(figure, name, '@pixi/layout', 0.33);
    printRatio(
      `${name}: one change / first frame`,
      times('one change, script', name) / times('first frame, script', name),
      0.02,
    );
  }
  await compare(
    '100,000 labelled views',
    UNITS,
    [subject('WebGL', 'webgl', 100_000)],
    measure,
    Math.min(3, ROUNDS),
  );
}
