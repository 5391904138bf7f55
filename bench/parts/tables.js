import { checkPicture, heapOf } from '../harness.js';
import { print } from '../report.js';
import { scriptTime } from '../trace.js';

const FRAMES = 100;
const UNITS = { script: 'ms', 'whole frame': 'ms' };
const OURS = [
  ['WebGL', 'praline', { renderer: 'webgl' }],
  ['Canvas 2D', 'praline', { renderer: 'canvas' }],
];
const PEERS = [
  ['Glide Data Grid', 'glide'],
  ['AG Grid', 'agGrid'],
  ['Pixi Text', 'pixi'],
];

/** The whole frame is timed apart from the trace, which slows it. `work` names one in table-work.js. */
const doing =
  (work, amount, frames = FRAMES) =>
  async (page, name) => {
    const call = (method, count) =>
      page.evaluate(
        (method, ...args) => window.bench[method](...args),
        method,
        count,
        work,
        amount,
      );
    await call('runTable', frames / 2);
    const whole = await call('timeTable', frames);
    const script = (await scriptTime(page, () => call('runTable', frames))) / frames;
    await page.evaluate(() => window.bench.checkTable());
    await checkPicture(page, name);
    return { script, 'whole frame': whole };
  };

const scrollBy = (pixels) => doing('down', pixels);

/** The same subjects with more options, and with more to their names. */
const withOptions = (subjects, more, suffix = '') =>
  subjects.map(([name, subject, options]) => [name + suffix, subject, { ...options, ...more }]);

const OURS_LIVE = OURS.map(([name, , options]) => [name, 'live', options]);

export async function scrolling({ compare }) {
  const small = await compare(
    'Records scrolled 30 px down a frame',
    UNITS,
    [...OURS, PEERS[0]],
    scrollBy(30),
  );
  for (const [name] of OURS) small.ratio('script', name, 'Glide Data Grid', 0.75);
}

export async function paging({ compare }) {
  const pages = await compare(
    'A new page of records a frame',
    UNITS,
    [...OURS, ...PEERS],
    scrollBy(),
  );
  for (const [name] of OURS) pages.ratio('script', name, 'Glide Data Grid', 0.5);
  pages.ratio('whole frame', 'WebGL', 'Pixi Text', 0.33);
  pages.ratio('whole frame', 'WebGL', 'AG Grid', 0.5);
  const [[better]] = OURS.toSorted(([a], [b]) => pages('whole frame', a) - pages('whole frame', b));
  pages.ratio('whole frame', better, 'Glide Data Grid', 1);

  for (const [texts, title, target] of [
    ['ascii', 'plain ASCII', 0.5],
    ['chinese', 'Chinese', 0.75],
  ]) {
    const subjects = withOptions([...OURS, PEERS[0]], { texts });
    const other = await compare(`A new page of ${title} a frame`, UNITS, subjects, scrollBy());
    for (const [name] of OURS) other.ratio('script', name, 'Glide Data Grid', target);
  }
}

export async function sideways({ compare }) {
  for (const [frozen, title] of [
    [0, '200 columns'],
    [2, '200 columns, two of them frozen,'],
  ]) {
    const subjects = withOptions([...OURS, PEERS[0]], { columns: 200, frozen });
    const step = await compare(
      `${title} scrolled 30 px sideways a frame`,
      UNITS,
      subjects,
      doing('across', 30),
    );
    for (const [name] of OURS) step.ratio('script', name, 'Glide Data Grid', 0.75);
  }
}

export async function changing({ compare }) {
  const subjects = [
    ...withOptions(OURS, {}, ', reloadCells'),
    ...withOptions(OURS_LIVE, { count: 50_000 }, ', observed'),
  ];
  const title = 'Five visible cells change a frame';
  const cells = await compare(title, UNITS, [...subjects, PEERS[0]], doing('cells', 5));
  for (const [name] of subjects) cells.ratio('script', name, 'Glide Data Grid', 1);
}

export async function resorting({ compare }) {
  const subjects = withOptions([...OURS_LIVE, ['AG Grid', 'live', { isPeer: true }]], {
    count: 50_000,
    isSorted: true,
  });
  const title = '200 of 50,000 sorted rows change a frame';
  const rows = await compare(title, UNITS, subjects, doing('rows', 200, 60));
  for (const [name] of OURS) rows.ratio('script', name, 'AG Grid', 0.1);
}

/** Each job is measured at its usual size and at ten times that. `most` is how much the job grows. */
export async function tenfold({ compare }) {
  const sorted = (count) => ({ count, isSorted: true });
  const jobs = [
    [
      '200 and 2,000 columns scrolled sideways',
      1.25,
      OURS,
      'across',
      [{ columns: 200 }, 30],
      [{ columns: 2000 }, 30],
    ],
    ['5 and 50 cells changed', 10, OURS, 'cells', [{}, 5], [{}, 50]],
    [
      '200 of 50,000 and 2,000 of 500,000 sorted rows changed',
      10,
      OURS_LIVE,
      'rows',
      [sorted(50_000), 200],
      [sorted(500_000), 2000],
    ],
  ];
  for (const [title, most, ours, work, [usual, amount], [large, largeAmount]] of jobs) {
    const subjects = [...withOptions(ours, usual), ...withOptions(ours, large, ', tenfold')];
    const measure = async (page, name) => ({
      ...(await doing(work, name.endsWith('tenfold') ? largeAmount : amount, 60)(page, name)),
      heap: await heapOf(page),
    });
    const sizes = await compare(title, { ...UNITS, heap: 'MiB' }, subjects, measure, 1);
    for (const figure of ['script', 'heap'])
      for (const [name] of ours) sizes.ratio(figure, `${name}, tenfold`, name, most);
  }
}

export async function growing({ compare, withSubject }) {
  const sizes = OURS.flatMap(([name, subject, options]) =>
    [1000, 100_000_000].map((count) => [
      `${name}, ${count.toLocaleString('en')} rows`,
      subject,
      { ...options, count },
    ]),
  );
  const frames = await compare(
    'A new page a frame, at the end of a table',
    UNITS,
    sizes,
    scrollBy(),
  );
  for (const figure of Object.keys(UNITS))
    for (const [name] of OURS)
      frames.ratio(figure, `${name}, 100,000,000 rows`, `${name}, 1,000 rows`, 1.1);

  console.log('\nThe heap while scrolling through 100,000,000 rows');
  await withSubject('praline', { renderer: 'webgl', rows: 100_000_000 }, async (page) => {
    for (const pages of [400, 800, 1200, 1600]) {
      await page.evaluate(() => window.bench.runTable(400, 'down'));
      print(`After ${pages} pages`, [await heapOf(page)], 'MiB');
    }
  });
}
