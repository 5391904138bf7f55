import { checkPicture, heapOf } from '../harness.js';
import { printRatio } from '../report.js';
import { scriptTime } from '../trace.js';

const UNITS = { script: 'ms', 'whole frame': 'ms' };
const BARE = 'A bare 2D canvas';
const RENDERERS = { WebGL: 'webgl', 'Canvas 2D': 'canvas' };

/** Each stage of a measurement draws this many frames, or as many as fit in this many milliseconds. */
const MOST_FRAMES = 100;
const STAGE_TIME = 3000;

const LINES = { scene: 'lines', count: 2000 };
const CIRCLES = { scene: 'circles', count: 2000 };

/** The whole frame is timed apart from the trace, which slows it. */
async function measure(page, name) {
  const draw = (...args) => page.evaluate((...args) => window.bench.run(...args), ...args);
  await draw(2, true);
  const frames = Math.min(MOST_FRAMES, Math.ceil(STAGE_TIME / (await draw(3, true))));
  await draw(frames, true);
  const whole = await draw(frames, true);
  const script = (await scriptTime(page, () => draw(frames, false))) / frames;
  await checkPicture(page, name, 0.005, 0.95);
  return { script, 'whole frame': whole, heap: await heapOf(page) };
}

async function againstBare(compare, title, options, units = UNITS) {
  const subjects = Object.entries({ ...RENDERERS, [BARE]: 'bare' }).map(([name, renderer]) => [
    name,
    'paths',
    { ...options, renderer },
  ]);
  const figures = await compare(title, units, subjects, measure);
  for (const name in RENDERERS) figures.ratio('script', name, BARE, 5);
  return figures;
}

/** Lines and circles that change in every frame, and ten times as many. */
export async function paths({ compare }) {
  const units = { ...UNITS, heap: 'MiB' };
  for (const [options, titleOf] of [
    [LINES, (count) => `4 lines of ${count} points`],
    [CIRCLES, (count) => `${count} small circles`],
  ]) {
    const usual = await againstBare(compare, titleOf('2,000'), options, units);
    const large = await againstBare(
      compare,
      titleOf('20,000'),
      { ...options, count: 20_000 },
      units,
    );
    for (const name in RENDERERS)
      for (const figure in units)
        printRatio(
          `${figure}, ${name}: ten times the size`,
          large(figure, name) / usual(figure, name),
          10,
        );
  }
}

/** Other ways to draw those lines and circles. */
export async function shapes({ compare }) {
  for (const [title, options] of Object.entries({
    'Lines from typed arrays': { ...LINES, way: 'polyline' },
    'Lines with strokeLine for each segment': { ...LINES, way: 'strokeLine' },
    'Noisy lines': { ...LINES, noise: 1 },
    'Wide translucent lines': { ...LINES, width: 8, alpha: 'c0' },
    'Dashed lines': { ...LINES, dash: [6, 4] },
    'Area charts': { ...LINES, way: 'area', alpha: 'c0' },
    'Circles with fillRect': { ...CIRCLES, way: 'fillRect' },
    'Circles in one path': { ...CIRCLES, way: 'onePath' },
  }))
    await againstBare(compare, title, options);
}
