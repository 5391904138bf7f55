// Runs every benchmark side by side and prints the figures. docs/performance.md gives the method.
// Usage: npm run bench [-- scrolling growing moving arranging typing]
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { build, preview } from 'vite';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7);
const FRAMES = 100;
const MOVES = 5000;
const KEYS = 60;

const inBench = (path) => join(import.meta.dirname, path);
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

execFileSync(process.execPath, ['scripts/build.js'], { cwd: inBench('..'), stdio: 'inherit' });
const { launchBrowser } = await import('../dist/testing/index.js');
const settings = {
  configFile: false,
  root: inBench('pages'),
  logLevel: 'error',
  resolve: { alias: { 'praline-ui': inBench('../dist/index.js') } },
  build: { outDir: inBench('out/site'), emptyOutDir: true, minify: !process.env.BENCH_READABLE },
  preview: { host: '127.0.0.1', port: 0 },
};
await build(settings);
mkdirSync(inBench('out'), { recursive: true });
const server = await preview(settings);
const browser = await launchBrowser({
  args: [
    '--disable-frame-rate-limit',
    '--disable-gpu-vsync',
    '--js-flags=--expose-gc',
    '--enable-precise-memory-info',
  ],
});

/** Opens a subject in a page of its own, so that no other subject is running meanwhile. */
async function withSubject(subject, options, measure) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(server.resolvedUrls.local[0]);
  await page.evaluate((...args) => window.bench.load(...args), subject, options);
  const result = await measure(page);
  await page.close();
  return result;
}

/** A table that drew nothing would be very fast, so each must leave a page of dark text. */
async function checkPicture(page, name) {
  const png = await page.screenshot();
  writeFileSync(inBench(`out/${name.replace(/\W+/g, '-')}.png`), png);
  const { data } = PNG.sync.read(Buffer.from(png));
  const darkShare =
    data.filter((value, index) => index % 4 === 1 && value < 128).length / (data.length / 4);
  if (darkShare < 0.03 || darkShare > 0.2) throw new Error(`${name} did not draw a page of text.`);
}

const verdict = (value, target) =>
  target ? `  target ${target}: ${value <= target ? 'met' : 'MISSED'}` : '';

function print(name, values, unit, target) {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => value.toFixed(value < 1 ? 2 : 1),
  );
  console.log(
    `  ${name.padEnd(26)}${middle.padStart(8)} ${unit}  (${least} to ${most})${verdict(Math.max(...values), target)}`,
  );
}

/** Runs the subjects in turn, round after round, and prints each one's median and range. */
async function compare(title, unit, subjects, measure) {
  const samples = new Map(subjects.map(([name]) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, subject, options = {}] of subjects) {
      samples.get(name).push(await withSubject(subject, options, (page) => measure(page, name)));
    }
  }
  console.log(`\n${title}`);
  for (const [name, values] of samples) print(name, values, unit);
  return (name, other, target) => {
    const ratio = median(samples.get(name)) / median(samples.get(other));
    console.log(`  ${name} / ${other} = ${ratio.toFixed(2)}${verdict(ratio, target)}`);
  };
}

async function scrolling() {
  const tables = await compare(
    'A new page of 360 cells in each frame at 1280 × 800, whole frame',
    'ms',
    [
      ['Praline, WebGL', 'praline', { renderer: 'webgl' }],
      ['Praline, Canvas 2D', 'praline', { renderer: 'canvas' }],
      ['Pixi Text', 'pixi'],
      ['Glide Data Grid', 'glide'],
    ],
    async (page, name) => {
      await page.evaluate(() => window.bench.scroll(30));
      const milliseconds = await page.evaluate((frames) => window.bench.scroll(frames), FRAMES);
      await checkPicture(page, name);
      return milliseconds;
    },
  );
  tables('Praline, WebGL', 'Pixi Text', 0.5);
  tables('Praline, WebGL', 'Glide Data Grid');
  tables('Praline, Canvas 2D', 'Glide Data Grid');
}

async function growing() {
  const sizes = (renderer) =>
    [1000, 100_000_000].map((count) => [
      `${renderer}, ${count.toLocaleString('en')} rows`,
      'praline',
      { renderer, count },
    ]);
  const frames = await compare(
    'A new page in each frame, at the end of a table',
    'ms',
    [...sizes('webgl'), ...sizes('canvas')],
    async (page, name) => {
      await page.evaluate(() => window.bench.scroll(30));
      const milliseconds = await page.evaluate((count) => window.bench.scroll(count), FRAMES);
      await checkPicture(page, name);
      return milliseconds;
    },
  );
  for (const renderer of ['webgl', 'canvas'])
    frames(`${renderer}, 100,000,000 rows`, `${renderer}, 1,000 rows`, 1.1);

  console.log('\nThe heap while scrolling through 100,000,000 rows');
  await withSubject('praline', { renderer: 'webgl', count: 100_000_000 }, async (page) => {
    for (const pages of [500, 1000, 1500, 2000]) {
      await page.evaluate(() => window.bench.scroll(500));
      const bytes = await page.evaluate(() => (window.gc(), performance.memory.usedJSHeapSize));
      print(`After ${pages} pages`, [bytes / 2 ** 20], 'MiB');
    }
  });
}

async function moving() {
  const moves = await compare(
    'One mouse move over sibling views with tracking areas',
    'µs',
    [
      ['1,000 views', 'moves', { count: 1000 }],
      ['100,000 views', 'moves', { count: 100_000 }],
    ],
    (page) => page.evaluate((count) => (window.bench.run(count), window.bench.run(count)), MOVES),
  );
  moves('100,000 views', '1,000 views', 3);
}

async function arranging() {
  for (const sorting of ['a number', 'a city, then a date', 'a unique name']) {
    const rounds = [];
    while (rounds.length < ROUNDS) {
      rounds.push(
        await withSubject('arrange', {}, (page) =>
          page.evaluate((by) => window.bench.run(by), sorting),
        ),
      );
    }
    const all = (figure) => rounds.map((round) => round[figure]);
    console.log(`\nFiltering 1,000,000 rows, and sorting them by ${sorting}`);
    print('The whole arrange', all('whole'), 'ms');
    print('Longest hold of the thread', all('longestHold'), 'ms', 50);
    print('Changing one row', all('oneRow'), 'ms');
    print(
      '… as a share of the whole',
      rounds.map(({ oneRow, whole }) => (100 * oneRow) / whole),
      '%',
      1,
    );
    print('Memory for each row', all('bytesPerRow'), 'bytes', 32);
  }
}

/** The main thread's processor time for some real keys, each with the frames that show it. */
async function mainThreadTime(page, presses, growth, clip) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  };
  const shown = () =>
    page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  const length = await page.evaluate((size) => window.bench.run(size), clip);
  await shown();
  const start = await busy();
  for (const press of presses) await press().then(shown);
  const time = (await busy()) - start;
  if ((await page.evaluate(() => window.bench.run())) !== length + growth)
    throw new Error('An editor lost some input.');
  return time / presses.length;
}

async function typing() {
  const editors = (size, options) => [
    [`WebGL, ${size}`, 'typing', { editor: 'praline', renderer: 'webgl', ...options }],
    [`Canvas 2D, ${size}`, 'typing', { editor: 'praline', renderer: 'canvas', ...options }],
    [`CodeMirror, ${size}`, 'typing', { editor: 'codemirror', ...options }],
  ];
  const keys = await compare(
    'One keystroke, time of the main thread',
    'ms',
    [
      ...editors('100 lines', { lines: 100 }),
      ...editors('100,000 lines', { lines: 100_000 }),
      ...editors('one long line', { characters: 100_000 }),
    ],
    async (page) => {
      const presses = Array.from(
        { length: KEYS },
        (_, index) => () => page.keyboard.press('praline '[index % 8]),
      );
      await mainThreadTime(page, presses, KEYS);
      return mainThreadTime(page, presses, KEYS);
    },
  );
  for (const renderer of ['WebGL', 'Canvas 2D']) {
    keys(`${renderer}, 100,000 lines`, `${renderer}, 100 lines`, 1.5);
    keys(`${renderer}, 100,000 lines`, 'CodeMirror, 100,000 lines', 1);
  }
  await compare(
    'Pasting 1 MB, time of the main thread',
    'ms',
    editors('100 lines', { lines: 100 }),
    async (page) => {
      await page.keyboard.down('Control');
      return mainThreadTime(page, [() => page.keyboard.press('v')], 1e6, 1e6);
    },
  );
}

try {
  console.log(`${await browser.version()}, software GL, ${cpus().length} × ${cpus()[0].model}`);
  const parts = { scrolling, growing, moving, arranging, typing };
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts))
    await parts[name]();
} finally {
  await browser.close();
  await server.close();
}
