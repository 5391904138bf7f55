import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { build, preview } from 'vite';
import { median, print, printRatio } from './report.js';

export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

/** Subjects are left out whose title and name, as in "One keystroke: WebGL, 100 lines", match this. */
const SKIPPED = process.env.BENCH_SKIP && new RegExp(process.env.BENCH_SKIP);

const inBench = (path) => join(import.meta.dirname, path);

/** Another checkout, already built, can be measured in place of this one. */
const PACKAGE = process.env.BENCH_PACKAGE ?? inBench('..');

/** Makes a production build of one folder of pages, against the built package, and serves it. */
export async function serve(folder) {
  const settings = {
    configFile: false,
    root: inBench(folder),
    logLevel: 'error',
    resolve: {
      alias: { 'praline-ui': join(PACKAGE, 'dist/index.js') },
      dedupe: ['pixi.js', 'yoga-layout'],
    },
    build: {
      outDir: inBench(`out/${basename(folder)}`),
      emptyOutDir: true,
      minify: !process.env.BENCH_PROFILE,
    },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(settings);
  return preview(settings);
}

/** What drew nothing would be very fast, so each subject must leave a fitting share of dark pixels. */
export async function checkPicture(page, name, leastShare = 0.03, mostShare = 0.2) {
  const png = await page.screenshot();
  writeFileSync(inBench(`out/${name.replace(/\W+/g, '-')}.png`), png);
  const { data } = PNG.sync.read(Buffer.from(png));
  let dark = 0;
  for (let at = 1; at < data.length; at += 4) if (data[at] < 128) dark++;
  const share = dark / (data.length / 4);
  if (share < leastShare || share > mostShare) throw new Error(`${name} did not draw its page.`);
}

/** In mebibytes, after garbage collection. Typed arrays count, and WebAssembly's memory does not. */
export const heapOf = (page) =>
  page.evaluate(() => (window.gc(), performance.memory.usedJSHeapSize / 2 ** 20));

export async function openBench() {
  if (!process.env.BENCH_PACKAGE)
    execFileSync(process.execPath, ['scripts/build.js'], { cwd: PACKAGE, stdio: 'inherit' });
  const { launchBrowser } = await import(pathToFileURL(join(PACKAGE, 'dist/testing/index.js')));
  mkdirSync(inBench('out'), { recursive: true });
  const server = await serve('pages');
  const browser = await launchBrowser({
    args: [
      '--disable-frame-rate-limit',
      '--disable-gpu-vsync',
      '--js-flags=--expose-gc',
      '--enable-precise-memory-info',
    ],
  });
  console.log(`${await browser.version()}, software GL, ${cpus().length} × ${cpus()[0].model}`);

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

  /**
   * Runs subjects in turn, round after round, and prints medians and ranges. `measure` returns a figure
   * for each name in `units`. The result gives a median, and its `ratio` prints one against another.
   */
  async function compare(title, units, wanted, measure, rounds = ROUNDS) {
    const subjects = wanted.filter(([name]) => !SKIPPED || !SKIPPED.test(`${title}: ${name}`));
    const samples = new Map(subjects.map(([name]) => [name, []]));
    for (let round = 0; round < rounds; round++) {
      for (const [name, subject, options = {}] of subjects)
        samples.get(name).push(await withSubject(subject, options, (page) => measure(page, name)));
    }
    const all = (figure, name) => samples.get(name)?.map((sample) => sample[figure]) ?? [];
    for (const [figure, unit] of Object.entries(units)) {
      console.log(`\n${title}: ${figure}`);
      for (const name of samples.keys()) print(name, all(figure, name), unit);
    }
    const medianOf = (figure, name) => median(all(figure, name));
    const ratio = (figure, name, other, target) =>
      printRatio(
        `${figure}: ${name} / ${other}`,
        medianOf(figure, name) / medianOf(figure, other),
        target,
      );
    return Object.assign(medianOf, { ratio });
  }

  return {
    browser,
    withSubject,
    compare,
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
