import { describe, expect, test } from 'vitest';
import { countDifferences, pixelsOf, RENDERERS, usePages } from '../support/pages.js';

const { scene } = usePages();

/** The rows of the smallest rectangle that holds all that differs from the first pixel, by how much in red. */
function inkOf({ data, width, height }, { left = 0, top = 0, bottom = height } = {}) {
  const rows = Array.from({ length: bottom - top }, (_, y) =>
    Array.from({ length: width - left }, (_, x) =>
      Math.abs(data[0] - data[((top + y) * width + left + x) * 4]),
    ),
  );
  const inked = rows.filter((row) => row.some(Boolean));
  const start = Math.min(...inked.map((row) => row.findIndex(Boolean)));
  const end = Math.max(...inked.map((row) => row.findLastIndex(Boolean)));
  return inked.map((row) => row.slice(start, end + 1));
}

describe.each(RENDERERS)('%s', (renderer) => {
  test('as the pixel ratio changes live, text is drawn afresh and a separator covers whole pixels', async () => {
    const page = await scene(
      () => {
        t.label = new P.Label({ text: 'Hamburg', color: '#000' });
        const subviews = [t.label, new P.Separator()];
        const layout = { paddingTop: 3.3, gap: 12.3 };
        app.window.contentView = new P.View({ background: '#fff', layout, subviews });
      },
      { renderer, width: 160, height: 80 },
    );
    const textRows = (ratio) => ({ bottom: Math.ceil(22 * ratio) });
    // Text that is twice as large at ratio 1 has the very pixels that ratio 2 should give.
    const expected = new Map();
    for (const ratio of [1.25, 1.5, 2, 1]) {
      await page.run((size) => void (t.label.font = { size }), 12 * ratio);
      expected.set(ratio, inkOf(await pixelsOf(page), textRows(ratio)));
    }
    for (const [ratio, ink] of expected) {
      await page.resize({ width: 160, height: 80, pixelRatio: ratio });
      await page.puppeteer.waitForFunction((wanted) => app.pixelRatio === wanted, {}, ratio);
      const pixels = await pixelsOf(page);
      expect(ink[0].length).toBeGreaterThan(45 * ratio);
      expect(inkOf(pixels, textRows(ratio))).toEqual(ink);
      const line = inkOf(pixels, { top: textRows(ratio).bottom });
      expect(new Set(line.flat())).toEqual(new Set([0xff - 0xdf]));
    }
  });

  test('a trillion pixels along, a scroll view moves its views by just one pixel', async () => {
    const page = await scene(
      () => {
        const marks = [0, 1e12].map(
          (at) =>
            new P.Button({
              title: 'Mark',
              frame: { x: at + 21, y: at + 21, width: 80, height: 28 },
            }),
        );
        const frame = { x: 0, y: 0, width: 2e12, height: 2e12 };
        const documentView = new P.View({ frame, subviews: marks });
        t.view = new P.ScrollView({ axes: 'both', scrollers: 'none', documentView });
        app.window.contentView = t.view;
      },
      { renderer, width: 160, height: 80 },
    );
    const at = async (offset) => {
      await page.run((x) => void (t.view.scrollOffset = { x, y: x }), offset);
      return pixelsOf(page);
    };
    const [near, far] = [
      [await at(0), await at(1)],
      [await at(1e12), await at(1e12 + 1)],
    ];
    expect(countDifferences(...near)).toBeGreaterThan(100);
    expect(far.map((pixels, step) => countDifferences(pixels, near[step]))).toEqual([0, 0]);
  });

  test("with the network blocked, the first frame has the system's own glyphs", async () => {
    const page = await scene(() => {}, { renderer, width: 160, height: 120 });
    const requests = [];
    await page.puppeteer.setRequestInterception(true);
    page.puppeteer.on('request', (request) => (requests.push(request.url()), request.abort()));
    const frames = await page.run(async () => {
      const before = app.stats.frames;
      const label = new P.Label({ text: 'A漢💌', color: '#fff', font: { size: 32 } });
      app.window.contentView = new P.View({ background: '#000', subviews: [label] });
      await app.idle();
      t.left = label.measureText('A', { font: label.font }).width;
      return app.stats.frames - before;
    });
    const left = await page.run(() => {
      const own = Object.assign(document.createElement('canvas'), { width: 160, height: 60 });
      own.style = 'position: fixed; top: 60px; width: 160px; height: 60px';
      const context = document.body.appendChild(own).getContext('2d');
      Object.assign(context, { font: '32px system-ui, sans-serif', fillStyle: '#fff' });
      context.fillText('漢💌', Math.round(t.left), 40);
      return Math.floor(t.left);
    });
    const pixels = await pixelsOf(page);
    const [ours, theirs] = [{ bottom: 60 }, { top: 60 }].map((rows) => {
      const ink = inkOf(pixels, { left, ...rows });
      return {
        height: ink.length,
        width: ink[0].length,
        amount: ink.flat().reduce((a, b) => a + b),
      };
    });
    expect([frames, requests, ours.height]).toEqual([1, [], theirs.height]);
    // The two may start on different parts of a pixel.
    expect(Math.abs(ours.width - theirs.width)).toBeLessThanOrEqual(1);
    expect(ours.amount / theirs.amount).toBeCloseTo(1, 1);
  });
});
