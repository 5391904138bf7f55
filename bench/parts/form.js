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
  // This also ends the garbage collection that building starts, whose steps would count as the changes' script.
  const heap = (await heapOf(page)) - before;
  const change = await scriptTime(page, () =>
    page.evaluate((count) => window.bench.run('change', count), CHANGES),
  );
  await checkPicture(page, `form ${name}`, 0.01);
  return {
    'first frame, script': first,
    'first frame, whole': whole,
    'one change, script': change / CHANGES,
    'added heap': heap,
  };
}

const subject = (name, kind, options) => [name, 'form', { kind, count: 10_000, ...options }];
const ours = (options, suffix = '') => [
  subject(`WebGL${suffix}`, 'webgl', options),
  subject(`Canvas 2D${suffix}`, 'canvas', options),
];

export async function form({ compare }) {
  const peers = [subject('@pixi/layout', 'pixi'), subject('DOM', 'dom')];
  const times = await compare('10,000 labelled boxes', UNITS, [...ours(), ...peers], measure);
  for (const [name] of ours()) {
    times.ratio('first frame, whole', name, 'DOM', 2);
    for (const figure of ['first frame, script', 'first frame, whole'])
      times.ratio(figure, name, '@pixi/layout', 0.33);
    const change = times('one change, script', name) / times('first frame, script', name);
    printRatio(`${name}: one change / first frame`, change, 0.02);
    printRatio(`${name}: KiB a box`, (times('added heap', name) * 1024) / 10_000, 1.5);
  }

  const rounds = Math.min(3, ROUNDS);
  const fitted = [...ours({ isFitted: true }), subject('DOM', 'dom', { isFitted: true })];
  const fits = await compare('10,000 boxes that fit their labels', UNITS, fitted, measure, rounds);
  for (const [name] of ours()) fits.ratio('first frame, whole', name, 'DOM', 2);

  const many = ours({ count: 100_000 });
  const large = await compare('100,000 labelled boxes', UNITS, many, measure, rounds);
  for (const [name] of many)
    for (const figure of Object.keys(UNITS)) {
      const most = figure.startsWith('one change') ? 1.5 : 10;
      printRatio(
        `${name}, ${figure}: 100,000 / 10,000`,
        large(figure, name) / times(figure, name),
        most,
      );
    }
}
