import { checkPicture, heapOf } from '../harness.js';
import { scriptTime } from '../trace.js';

const KEYS = 60;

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

const editors = (size, options) => [
  [`WebGL, ${size}`, 'typing', { editor: 'praline', renderer: 'webgl', ...options }],
  [`Canvas 2D, ${size}`, 'typing', { editor: 'praline', renderer: 'canvas', ...options }],
  [`CodeMirror, ${size}`, 'typing', { editor: 'codeMirror', ...options }],
];

export async function typing({ compare }) {
  const keys = await compare(
    'One keystroke',
    { 'main thread': 'ms', script: 'ms', heap: 'MiB' },
    [
      ...editors('100 lines', { lines: 100 }),
      ['A bare textarea, 100 lines', 'typing', { editor: 'textarea', lines: 100 }],
      ...editors('100,000 lines', { lines: 100_000 }),
      editors('1,000,000 lines', { lines: 1_000_000 })[0],
      ...editors('one long line', { characters: 100_000 }),
    ],
    async (page, name) => {
      const count = name.includes('long') ? KEYS / 4 : KEYS;
      const presses = Array.from(
        { length: count },
        (_, index) => () => page.keyboard.press('praline '[index % 8]),
      );
      const type = () => mainThreadTime(page, presses, count);
      await type();
      const whole = await type();
      const script = (await scriptTime(page, type)) / count;
      await checkPicture(page, name, 0.01);
      return { 'main thread': whole, script, heap: await heapOf(page) };
    },
  );
  for (const renderer of ['WebGL', 'Canvas 2D']) {
    keys.ratio('main thread', `${renderer}, 100,000 lines`, `${renderer}, 100 lines`, 1.5);
    for (const [figure, target] of Object.entries({ 'main thread': 0.75, script: 1 }))
      keys.ratio(figure, `${renderer}, 100,000 lines`, 'CodeMirror, 100,000 lines', target);
  }
  await compare(
    'Pasting 1 MB',
    { 'main thread': 'ms' },
    editors('100 lines', { lines: 100 }),
    async (page) => {
      await page.keyboard.down('Control');
      return {
        'main thread': await mainThreadTime(page, [() => page.keyboard.press('v')], 1e6, 1e6),
      };
    },
  );
}
