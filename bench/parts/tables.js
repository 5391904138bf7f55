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

/** The whole frame is timed apart from the trace, which slows it. `step` is pixels, or by default a page. */
const scrollBy = (step) => async (page, name) => {
  const scroll = (frames) => page.evaluate((...args) => window.bench.scroll(...args), frames, step);
  await scroll(FRAMES / 2);
  const whole = await scroll(FRAMES);
  const script = (await scriptTime(page, () => scroll(FRAMES))) / FRAMES;
  await checkPicture(page, name);
  return { script, 'whole frame': whole };
};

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
    const subjects = [...OURS, PEERS[0]].map(([name, subject, options]) => [
      name,
      subject,
      { ...options, texts },
    ]);
    const other = await compare(`A new page of ${title} a frame`, UNITS, subjects, scrollBy());
    for (const [name] of OURS) other.ratio('script', name, 'Glide Data Grid', target);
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
      await page.evaluate(() => window.bench.scroll(400));
      print(`After ${pages} pages`, [await heapOf(page)], 'MiB');
    }
  });
}
