import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEED } from '../support/headless.js';
import { countDifferences, pixelsOf, RENDERERS, usePages } from '../support/pages.js';
import { buildTree, treeSpecs } from '../support/random-trees.js';

const { open, scene } = usePages();

/** Makes `t.sketch(draw, options)` fill the window with a white view that draws with a function. */
function setUpSketch() {
  t.sketch = (draw, options) => {
    app.window.contentView = Object.assign(new P.View({ background: '#fff', ...options }), {
      draw,
    });
  };
}

const inkIn = (pixels, left, top, right, bottom) => {
  let count = 0;
  for (let y = top; y < bottom; y++)
    for (let x = left; x < right; x++) if (pixels.at(x, y) !== '#ffffff') count++;
  return count;
};

describe.each(RENDERERS)('%s', (renderer) => {
  test('fills, borders and lines land on whole device pixels at every ratio, changed live', async () => {
    const page = await scene(setUpSketch, { renderer, width: 80, height: 80 });
    await page.run(() =>
      t.sketch((context) => {
        context.fillRect({ x: 3.3, y: 3.3, width: 20.5, height: 10.2 }, '#000');
        context.strokeRect({ x: 30.4, y: 3.1, width: 21, height: 21 }, '#000');
        context.strokeLine({ x: 3, y: 41 }, { x: 61, y: 41 }, '#000');
      }),
    );
    for (const ratio of [1, 1.25, 1.5, 2]) {
      await page.resize({ width: 80, height: 80, pixelRatio: ratio });
      await page.puppeteer.waitForFunction((wanted) => app.pixelRatio === wanted, {}, ratio);
      const pixels = await pixelsOf(page);
      expect(await page.run(() => document.querySelector('canvas').width)).toBe(80 * ratio);
      expect([...new Set(pixels.data)].sort()).toEqual([0, 255]);
      expect(inkIn(pixels, 20, (30 * ratio) | 0, 21, 80 * ratio)).toBe(Math.floor(ratio));
    }
  });

  test('a faded view is faded as one picture', async () => {
    const page = await scene(
      () => {
        const square = (x, background) =>
          new P.View({ frame: { x, y: 0, width: 40, height: 40 }, background });
        const group = new P.View({
          opacity: 0.5,
          subviews: [square(0, '#f00'), square(20, '#00f')],
        });
        app.window.contentView = new P.View({ background: '#fff', subviews: [group] });
      },
      { renderer },
    );
    const pixels = await pixelsOf(page);
    expect(pixels.at(30, 20)).toBe(pixels.at(50, 20));
    // Half of blue over white, with no trace of the red under it.
    expect(pixels.at(30, 20)).toMatch(/^#(7e|7f|80)\1ff$/);
  });

  test('text, icons and images stay upright in an unflipped view', async () => {
    const page = await scene(setUpSketch, { renderer, width: 120, height: 40 });
    const show = (isFlipped) => {
      const image = Object.assign(document.createElement('canvas'), { width: 20, height: 20 });
      image.getContext('2d').fillRect(0, 0, 20, 5);
      const y = isFlipped ? 4 : 16;
      t.sketch(
        (context) => {
          context.drawText('Top', { x: 4, y, width: 40, height: 20 });
          context.drawIcon(icons.Search, { x: 50, y, width: 20, height: 20 });
          context.drawImage(image, { x: 80, y, width: 20, height: 20 });
        },
        { isFlipped },
      );
    };
    await page.run(show, true);
    const flipped = await pixelsOf(page);
    await page.run(show, false);
    expect(flipped.at(90, 5)).toBe('#000000');
    expect(countDifferences(await pixelsOf(page), flipped)).toBe(0);
  });

  test('a canvas that is drawn again shows its new pixels', async () => {
    const page = await scene(setUpSketch, { renderer });
    await page.run(() => {
      t.source = new OffscreenCanvas(8, 8).getContext('2d');
      t.source.fillRect(0, 0, 8, 8);
      t.sketch((context) =>
        context.drawImage(t.source.canvas, { x: 0, y: 0, width: 20, height: 20 }),
      );
    });
    await page.run(() => {
      Object.assign(t.source, { fillStyle: '#0f0' }).fillRect(0, 0, 8, 8);
      app.window.contentView.invalidateDisplay();
    });
    expect((await pixelsOf(page)).at(10, 10)).toBe('#00ff00');
  });

  test('characters that no font covers are drawn by the browser in the first frame', async () => {
    const page = await scene(setUpSketch, { renderer });
    const frames = await page.run(async () => {
      const before = app.stats.frames;
      t.sketch((context) =>
        context.drawText('A漢💌', { x: 0, y: 0, width: 200, height: 40 }, { font: { size: 30 } }),
      );
      await app.idle();
      return app.stats.frames - before;
    });
    const edges = await page.run(() =>
      [1, 2, 4].map((offset) =>
        Math.round(
          app.window.contentView.shapeText('A漢💌', { font: { size: 30 } }).caretX(offset),
        ),
      ),
    );
    const pixels = await pixelsOf(page);
    expect(frames).toBe(1);
    expect(inkIn(pixels, edges[0], 0, edges[1], 40)).toBeGreaterThan(20);
    expect(inkIn(pixels, edges[1], 0, edges[2], 40)).toBeGreaterThan(20);
  });

  test('the atlas keeps to its budget, and evicting changes no pixel', async () => {
    const page = await scene(setUpSketch, { renderer, width: 300, height: 200 });
    await page.run(() => {
      const letters = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
      const rect = { x: 0, y: 0, width: 300, height: 200 };
      // The sizes are drawn and then painted over, so that they fill the atlas and leave no trace.
      t.crowd = (from, count) =>
        t.sketch((context) => {
          context.drawText('First', rect);
          context.withClip({ ...rect, y: 20 }, () => {
            for (let size = from; size < from + count; size++) {
              for (const letter of letters)
                context.drawText(letter, { ...rect, y: 30 }, { font: { size: 50 + size / 16 } });
            }
            context.fillRect(rect, '#fff');
          });
          context.drawText('Last', { ...rect, x: 100 });
        });
      t.crowd(0, 0);
    });
    const expected = await pixelsOf(page);
    // First more than fits over several frames, then more than fits in a single one.
    for (const [from, count] of [
      [0, 30],
      [30, 30],
      [60, 30],
      [90, 110],
    ]) {
      await page.run((...range) => t.crowd(...range), from, count);
      expect(countDifferences(await pixelsOf(page), expected)).toBe(0);
    }
    expect(await page.run(() => app.stats.atlasBytes)).toBe(2048 * 2048);
  });

  test('paths and glyphs larger than a tile have no seams', async () => {
    const page = await scene(setUpSketch, { renderer, width: 700, height: 600 });
    await page.run(() =>
      t.sketch((context) => {
        context.fillPath(
          new P.Path().ellipse({ x: -200, y: -200, width: 800, height: 1000 }),
          '#000',
        );
        context.drawText(
          'I',
          { x: 520, y: -240, width: 900, height: 900 },
          { font: { size: 900 }, color: '#000' },
        );
      }),
    );
    const pixels = await pixelsOf(page);
    const colors = new Set();
    for (let step = 10; step < 480; step++)
      colors.add(pixels.at(step, step)).add(pixels.at(640, step + 60));
    expect([...colors]).toEqual(['#000000']);
  });

  test('redrawing only what changed gives the same pixels as redrawing everything', async () => {
    const page = await scene(() => {}, { renderer, width: 240, height: 180, pixelRatio: 1.5 });
    await page.puppeteer.evaluate(`window.buildTree = ${buildTree}`);
    const changes = fc.array(fc.tuple(fc.nat(9), fc.nat(50), fc.nat(50)), {
      minLength: 6,
      maxLength: 12,
    });
    const property = fc.asyncProperty(
      fc.array(treeSpecs, { minLength: 2, maxLength: 4 }),
      changes,
      async (specs, steps) => {
        await page.run(
          async (specs, steps) => {
            const { root, views } = window.buildTree(P.View, specs);
            // Canvas 2D smooths a curved or slanted edge differently where a redrawn area cuts it.
            const isLevel = app.renderer === 'canvas';
            if (isLevel)
              for (const view of views)
                Object.assign(view, { rotation: view.rotation && 90, cornerRadius: 0 });
            app.window.contentView = root;
            for (const [kind, a, b] of steps) {
              await app.idle();
              const [view, other] = [views[a % views.length], views[b % views.length]];
              if (kind === 0) view.frame = { ...view.frame, x: a * 2, width: 20 + b };
              if (kind === 1) view.isHidden = !view.isHidden;
              if (kind === 2) view.bounds = { ...view.bounds, y: b - 25 };
              if (kind === 3) view.rotation = b * (isLevel ? 90 : 7);
              if (kind === 4) view.removeFromSuperview();
              if (kind === 5 && !other.isDescendantOf(view)) other.addSubview(view);
              if (kind === 6)
                view.addSubview(
                  new P.Label({ text: 'Wide text', frame: { x: a, y: b, width: 60, height: 5 } }),
                );
              if (kind === 7) view.isFlipped = !view.isFlipped;
              if (kind === 8) view.opacity = b / 50;
              if (kind === 9) {
                view.draw = (context) =>
                  b % 2 &&
                  context.drawShadow(view.bounds, '#000', { spread: 4, blur: isLevel ? 0 : a / 2 });
                view.invalidateDisplay();
              }
            }
          },
          specs,
          steps,
        );
        const partial = await pixelsOf(page);
        await page.run(() => ((app.appearance = 'dark'), (app.appearance = 'light')));
        expect(countDifferences(partial, await pixelsOf(page))).toBe(0);
      },
    );
    await fc.assert(property, { ...SEED, numRuns: 20, endOnFailure: true });
  });
});

test('both back ends draw the same picture', async () => {
  const pictures = [];
  for (const renderer of RENDERERS) {
    const page = await open(`examples/gallery/?section=drawing&renderer=${renderer}`);
    expect(await page.run(() => app.renderer)).toBe(renderer);
    pictures.push(await pixelsOf(page));
  }
  // They smooth the edges of curves in different ways, and differ in nothing else.
  expect(countDifferences(...pictures, 8)).toBeLessThan(800 * 600 * 0.002);
  expect(countDifferences(...pictures, 96)).toBe(0);
});

test('five hundred buttons take a few draw calls', async () => {
  const page = await scene(
    () => {
      const subviews = Array.from(
        { length: 500 },
        (_, index) => new P.Button({ title: `${index}`, icon: icons.Star }),
      );
      app.window.contentView = new P.View({
        layout: { flexDirection: 'row', flexWrap: 'wrap' },
        subviews,
      });
    },
    { width: 1280, height: 800 },
  );
  expect(await page.run(() => app.stats.drawCalls)).toBeLessThanOrEqual(8);
});

test('Arabic and Hebrew join, reorder and wrap in fonts that stand in for Inter', async () => {
  const page = await scene(
    async () => {
      await Promise.all(Object.values(fontUrls).map((url) => app.fonts.load(url)));
      const label = (text, options) => new P.Label({ text, font: { size: 18 }, ...options });
      app.window.contentView = new P.View({
        layout: { padding: 12, gap: 8 },
        subviews: [
          label('abc שלום עולם 123 (def)'),
          label('مرحبا بالعالم 2026', { alignment: 'right' }),
          label('אחת שתיים שלוש (Praline) ארבע חמש שש שבע שמונה', {
            maxLines: 2,
            layout: { direction: 'rtl' },
          }),
          label('אחת שתיים שלוש ארבע חמש שש שבע שמונה', { layout: { direction: 'rtl' } }),
        ],
      });
    },
    { width: 300, height: 170, pixelRatio: 2 },
  );
  await expect(page).toMatchScreenshot('scripts');
});
