import { describe, expect, test } from 'vitest';
import { mutatedText } from '../support/mutations.js';
import { countDifferences, pixelsOf, usePages } from '../support/pages.js';
import { EFFORT, RUN_SEED, seededRandom } from '../support/random.js';

const { blank, scene } = usePages();

const HTML =
  '<h1 dir="rtl" align="center">Nuts</h1><p style="margin-left: 20px; text-indent: -8pt; line-height: calc(1em + 4px)">' +
  '<b style="font-size: 18px; font-weight: 650">a</b> <a href="https://example.com/">b</a><br>' +
  '<span style="color: #c00; background-color: oklch(0.9 0.1 90); font-family: \'Inter\'">c &amp; d</span></p>' +
  '<ol><li>e<ul><li><i>f</i></li></ul></li></ol><pre>g\n\th</pre><table><tr><th>i</th><td><p>j</p></td></tr></table>';
const MARKUP = [
  ...[
    '<div>',
    '</p>',
    '<table>',
    '<td>',
    '<li>',
    '<pre>',
    '<svg>',
    '<math>',
    '<template>',
    '<!--',
    '<frameset>',
  ],
  ...[
    '<form><input name="childNodes"><input name="getAttribute">',
    '<plaintext>',
    '&#13;',
    '&#0;',
    '\u2028',
  ],
  ...['<img src="/fetched" onerror="t.log.push(1)">', '<script>t.log.push(1)</script>'],
  ...['1e30px', '.5', '; font-weight: 1000.5;', '; color: currentcolor;', '; font-family: " ";'],
];

test(
  'any pasted HTML gives rich text that can be stored, and runs and loads nothing',
  async () => {
    const page = await scene(() => {
      app.window.makeFirstResponder((app.window.contentView = t.view = new P.TextView()));
    });
    const requests = [];
    page.puppeteer.on(
      'request',
      (request) => request.url().endsWith('.ttf') || requests.push(request.url()),
    );
    const random = seededRandom(RUN_SEED);
    const cases = Array.from({ length: 150 * EFFORT }, () => mutatedText(HTML, random, MARKUP));
    const { failures, formatted } = await page.run(async (all) => {
      const outcome = { failures: [], formatted: 0 };
      for (const [index, html] of all.entries()) {
        t.view.value = '';
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/html', html);
        clipboardData.setData('text/plain', 'plain');
        document.activeElement.dispatchEvent(
          new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
        );
        try {
          const copy = new P.TextView({ richText: JSON.parse(JSON.stringify(t.view.richText)) });
          if (!copy.value || copy.value !== t.view.value) throw new Error('the text is lost');
          if (copy.value !== 'plain') outcome.formatted++;
          app.semanticTree();
        } catch (error) {
          outcome.failures.push(`${error.message} ${html}`);
        }
        if (index % 10 === 0) await app.idle();
      }
      return outcome;
    }, cases);
    expect([failures, requests, await page.takeLog()]).toEqual([[], [], []]);
    expect(formatted).toBeGreaterThan(cases.length * 0.8);
  },
  60_000 * EFFORT,
);

describe('past its limit', () => {
  test('pasted markup, by length or by depth, goes in as plain text', async () => {
    const page = await scene(() => {
      app.window.makeFirstResponder((app.window.contentView = t.view = new P.TextView()));
    });
    for (const html of [
      `<b>${'x'.repeat(2 ** 23)}</b>`,
      `${'<div></i>'.repeat(200_000)}x`,
      `${'<div>'.repeat(512)}deep`,
    ]) {
      await page.paste({ 'text/html': html, 'text/plain': 'plain ' });
    }
    expect(await page.run(() => t.view.value)).toBe('plain plain deep');
  });

  test('an image is refused by name, and one at the limit loads', async () => {
    const page = await scene(() => {});
    const outcomes = await page.run(async () => {
      const load = async (width) => {
        const canvas = Object.assign(document.createElement('canvas'), { width, height: 1 });
        const file = new File([await new Promise((done) => canvas.toBlob(done))], 'wide.png');
        return app.loadImage(file).then(
          (image) => image.width,
          (error) => `${error.code}: ${error.message}`,
        );
      };
      return [await load(8192), await load(8193)];
    });
    expect(outcomes).toEqual([
      8192,
      expect.stringMatching(/^image-failed: .*wide\.png.*over 8192 pixels/),
    ]);
  });

  test('a canvas keeps its size and still draws, at a lower pixel ratio', async () => {
    const page = await scene(() => {
      app.window.contentView = new P.View({ background: '#f00' });
      t.canvas = document.querySelector('canvas');
      Object.assign(t.canvas.style, { width: '100px', height: '32768px' });
    });
    await page.idle();
    expect(
      await page.run(() => [t.canvas.height, app.pixelRatio, app.window.frame.height]),
    ).toEqual([8192, 0.25, 32768]);
    expect((await pixelsOf(page)).at(50, 50)).toBe('#ff0000');
  });
});

/** What the page holds once its garbage has been collected. */
async function holdings(page) {
  const session = await page.puppeteer.createCDPSession();
  // Finalisers run between the two.
  await session.send('HeapProfiler.collectGarbage');
  await page.puppeteer.evaluate(() => new Promise(requestAnimationFrame));
  await session.send('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  return {
    nodes,
    listeners: jsEventListeners,
    heap: (await session.send('Runtime.getHeapUsage')).usedSize,
  };
}

test('200 mounts and destroys leave no app, element, listener, Yoga node or WebGL context', async () => {
  const page = await blank();
  await page.run(() => {
    Object.assign(t, {
      title: P.signal('Title'),
      strings: new P.Localization(),
      refs: [],
      kept: [],
    });
    t.rows = new P.ArrayController([{ name: 'a' }]);
    t.cycle = async (count) => {
      for (let done = 0; done < count; done++) {
        const canvas = document.body.appendChild(document.createElement('canvas'));
        canvas.style = 'position: fixed; top: 0; width: 64px; height: 64px';
        // Software WebGL is slow to start, so it gets a share.
        const renderer = done % 20 === 0 ? 'webgl' : 'canvas';
        const app = await P.mount(canvas, { renderer, localization: t.strings });
        const field = new P.TextField({ placeholder: t.title });
        const table = new P.TableView({ rows: t.rows, columns: [{ id: 'name', key: 'name' }] });
        app.window.contentView = new P.View({
          subviews: [field, Object.assign(table, { layout: { flex: 1 } })],
        });
        app.window.makeFirstResponder(field);
        await app.idle();
        const gl = renderer === 'webgl' ? [canvas.getContext('webgl2')] : [];
        app.destroy();
        canvas.remove();
        if (app.stats.layoutNodes > 0) t.kept.push('Yoga nodes');
        t.refs.push(...[app, field, table, canvas, ...gl].map((each) => new WeakRef(each)));
      }
      // The test kit's own list of mounts would keep them.
      window[Symbol.for('praline-ui.testing')].mounts.length = 0;
    };
  });
  await page.run(() => t.cycle(20));
  const before = await holdings(page);
  await page.run(() => t.cycle(180));
  const after = await holdings(page);
  const kept = await page.run(() => [
    ...t.kept,
    ...t.refs.flatMap((ref) => ref.deref()?.toString() ?? []),
  ]);
  expect(kept).toEqual([]);
  expect(after).toEqual({ ...before, heap: expect.any(Number) });
  expect(after.heap - before.heap).toBeLessThan(2 ** 21);
}, 120_000);

test('100,000 views that are shown and dropped are collected, with their Yoga nodes', async () => {
  const page = await scene(
    () => {
      Object.assign(t, { text: P.signal('Text'), collected: 0 });
      t.registry = new FinalizationRegistry(() => t.collected++);
      t.cycle = async (rounds) => {
        for (let round = 0; round < rounds; round++) {
          const subviews = Array.from({ length: 5000 }, (_, at) =>
            at % 50 === 0
              ? new P.Label({ text: t.text })
              : new P.View({ layout: { height: 5, flexShrink: 0 } }),
          );
          for (const view of subviews) t.registry.register(view);
          app.window.contentView = new P.View({ subviews });
          await app.idle();
        }
        app.window.contentView = new P.View();
      };
    },
    { renderer: 'canvas' },
  );
  const nodeCount = () => page.run(() => app.stats.layoutNodes);
  const nodes = await nodeCount();
  await page.run(() => t.cycle(2));
  const before = await holdings(page);
  await page.run(() => t.cycle(18));
  const after = await holdings(page);
  await expect.poll(() => page.run(() => t.collected), { timeout: 10_000 }).toBe(100_000);
  expect([await nodeCount(), after.nodes, after.listeners]).toEqual([
    nodes,
    before.nodes,
    before.listeners,
  ]);
  expect(after.heap - before.heap).toBeLessThan(2 ** 21);
}, 120_000);

test('20,000 distinct glyphs stay within 8 MiB of atlas, and draw the same after eviction', async () => {
  const page = await scene(
    () => {
      // Inter has these 200 letters, so a hundred sizes of them are 20,000 pictures on any machine.
      t.letters = Array.from({ length: 200 }, (_, at) => String.fromCodePoint(0xd8 + at));
      const view = (app.window.contentView = new P.View({ background: '#fff' }));
      t.draw = (first, count) => {
        view.draw = (context) => {
          for (let step = first; step < first + count; step++) {
            const font = { size: 20 + step / 8 };
            t.letters.forEach((letter, at) => {
              const rect = {
                x: (at % 20) * 20,
                y: Math.floor(at / 20) * 28,
                width: 60,
                height: 60,
              };
              context.drawText(letter, rect, { font });
            });
          }
        };
        view.invalidateDisplay();
      };
      t.draw(0, 1);
    },
    { renderer: 'webgl' },
  );
  const first = await pixelsOf(page);
  let most = 0;
  for (let step = 0; step < 100; step += 20) {
    await page.run((from) => t.draw(from, 20), step);
    most = Math.max(most, await page.run(() => app.stats.atlasBytes));
  }
  expect(countDifferences(await pixelsOf(page), first)).toBeGreaterThan(10_000);
  await page.run(() => t.draw(0, 1));
  expect(countDifferences(await pixelsOf(page), first)).toBe(0);
  expect(most).toBeGreaterThan(0);
  expect(most).toBeLessThanOrEqual(8 * 2 ** 20);
}, 120_000);
