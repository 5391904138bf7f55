import { describe, expect, test } from 'vitest';
import { FIGURES, randomFigure, setUpFigures, SIDE } from '../support/figures.js';
import { loseContext } from '../support/lost-context.js';
import { countDifferences, pixelsOf, RENDERERS, usePages } from '../support/pages.js';
import { needsChromium } from '../support/firefox.js';
import { EFFORT, RUN_SEED, seededRandom } from '../support/random.js';

const { blank, scene } = usePages();

const open = (options) =>
  scene(setUpFigures, { width: SIDE, height: SIDE, argument: SIDE, ...options });

function randomFigures(count) {
  const random = seededRandom(RUN_SEED);
  return Array.from({ length: count * EFFORT }, () => randomFigure(random));
}

// Over the pixels that either has inked, out of 255: the mean difference, and the share that differ by more than 64.
// The browser's own smoothing is coarse, so WebGL is also held to its drawing at 4 times the size, scaled down.
const AGAINST_BROWSER = { zoom: 1, mean: 16, farShare: 0.03 };
const AGAINST_ENLARGED = { zoom: 4, mean: 6, farShare: 0.01 };
const TOLERANCES = { webgl: [AGAINST_BROWSER, AGAINST_ENLARGED], canvas: [AGAINST_BROWSER] };

async function expectLikeBrowser(page, renderer, name, figure) {
  for (const { zoom, mean, farShare } of TOLERANCES[renderer]) {
    const found = await page.puppeteer.evaluate((...args) => t.compare(...args), figure, zoom);
    expect.soft(found.inked, `${name}: inked pixels`).toBeGreaterThan(50);
    expect.soft(found.mean, `${name}: mean at zoom ${zoom}`).toBeLessThanOrEqual(mean);
    expect.soft(found.farShare, `${name}: far off at zoom ${zoom}`).toBeLessThanOrEqual(farShare);
  }
}

describe.each(RENDERERS)('%s', (renderer) => {
  test('joins, caps, dashes, fill rules, gradients and clips look as the browser draws them', async () => {
    const page = await open({ renderer });
    for (const [name, figure] of Object.entries(FIGURES))
      await expectLikeBrowser(page, renderer, name, figure);
  });

  test('so do random paths, at a pixel ratio of 2', async () => {
    const page = await open({ renderer, pixelRatio: 2 });
    for (const figure of randomFigures(15))
      await expectLikeBrowser(page, renderer, JSON.stringify(figure), figure);
  });

  test('a translucent stroke is no darker where it crosses itself, and has no seams', async () => {
    const page = await open({ renderer });
    for (const name of ['a translucent star', 'a translucent loop', 'miter joins, butt caps']) {
      const figure = { ...FIGURES[name], alpha: 0.5 };
      const narrow = {
        ...figure,
        alpha: 1,
        stroke: { width: figure.stroke.width - 4, join: 'bevel' },
      };
      const reds = await page.run(
        async (figures) => {
          const pictures = [];
          for (const figure of figures) {
            await t.show((context) => t.drawFigure(context, figure));
            pictures.push((await t.pixels()).filter((_, at) => at % 4 === 0));
          }
          const [all, core] = pictures;
          const inside = all.filter((_, at) => core[at] === 0);
          return { darkest: Math.min(...all), lightestInside: Math.max(...inside) };
        },
        [figure, narrow],
      );
      expect(reds.darkest, name).toBeGreaterThanOrEqual(126);
      expect(reds.lightestInside, name).toBeLessThanOrEqual(140);
    }
  });

  test('a path a trillion pixels away looks as it does at the origin', async () => {
    const page = await open({ renderer });
    const drawAt = (far) =>
      page.run(async (far) => {
        const path = new P.Path().polyline(
          [10, 20, 150, 40.5, 30, 90, 80.25, 140].map((n) => n + far),
        );
        const ring = new P.Path().ellipse({ x: far + 100, y: far + 100, width: 21, height: 21 });
        await t.show((context) =>
          context.withTransform({ translate: { x: -far, y: -far } }, () => {
            context.fillPath(path, '#f008');
            context.strokePath(path, '#000', { width: 3, dash: [9, 4] });
            context.strokePath(ring, '#000', { width: 2 });
          }),
        );
        t.log.push(await t.pixels());
      }, far);
    await drawAt(0);
    await drawAt(1e12);
    expect((await pixelsOf(page)).at(70, 50)).toMatch(/^#ff7.7.$/);
    expect(await page.run(() => t.differences(...t.log))).toBe(0);
  });

  test('a path keeps the points that it had when it was drawn', async () => {
    const page = await open({ renderer });
    await page.run(() =>
      t.show((context) => {
        const points = Float32Array.of(40, 40, 80, 40, 80, 80, 40, 80);
        const path = new P.Path().polyline(points);
        points.fill(0);
        context.fillPath(path, '#000');
        path.lineTo(40, 150).lineTo(20, 150).lineTo(20, 40);
      }),
    );
    const pixels = await pixelsOf(page);
    expect({ inside: pixels.at(60, 60), addedLater: pixels.at(39, 60) }).toEqual({
      inside: '#000000',
      addedLater: '#ffffff',
    });
  });
});

describe('webgl', () => {
  const crowd = [...Object.values(FIGURES), ...randomFigures(10)];

  /** Runs in the page. Shows the figures in a scroll view, four in a row, and some of them faded. */
  function showCrowd(figures, side) {
    const frame = { x: 0, y: 0, width: side * 4, height: (figures.length * side) / 4 };
    t.view = new P.View({ frame, background: '#fff' });
    t.view.draw = (context) =>
      figures.forEach((figure, at) => {
        const translate = { x: (at % 4) * side * 0.83, y: (at >> 2) * side * 0.71 };
        context.withOpacity(at % 7 ? 1 : 0.7, () =>
          context.withTransform({ translate }, () => t.drawFigure(context, figure)),
        );
      });
    t.scroller = new P.ScrollView({ axes: 'both', scrollers: 'none', documentView: t.view });
    app.window.contentView = t.scroller;
    t.redrawn = async () => {
      const before = await t.pixels();
      t.view.invalidateDisplay();
      return t.differences(before, await t.pixels());
    };
  }

  test('pixels that a scroll moved, and parts that were redrawn, equal a full redraw', async () => {
    const page = await open({ renderer: 'webgl', width: 320, height: 300, pixelRatio: 1.5 });
    await page.puppeteer.evaluate(showCrowd, crowd, SIDE);
    const random = seededRandom(RUN_SEED);
    for (let y = 0; y < 1100; y += 110) {
      const steps = [0, 36, 74].map((down) => ({ x: random.below(40) * 2, y: y + down }));
      const part = { x: random.below(300), y: y + random.below(300), width: 90, height: 70 };
      const differences = await page.run(
        async (steps, part) => {
          for (const offset of steps) {
            t.scroller.scrollOffset = offset;
            await app.idle();
          }
          t.view.invalidateDisplay(part);
          return t.redrawn();
        },
        steps,
        part,
      );
      expect(differences, `at ${y}`).toBe(0);
    }
  });

  test('paths are drawn again after the context has been lost', async () => {
    const page = await open({ renderer: 'webgl', width: 320, height: 300 });
    await page.puppeteer.evaluate(showCrowd, crowd.slice(12, 28), SIDE);
    const before = await pixelsOf(page);
    await loseContext(page, () => t.view.invalidateDisplay());
    expect(countDifferences(await pixelsOf(page), before)).toBe(0);
  });

  test('without float blending or float targets, fills still look right', async () => {
    needsChromium('needs WebGL');
    for (const missing of ['EXT_float_blend', 'EXT_color_buffer_float']) {
      const page = await blank({ width: SIDE, height: SIDE });
      await page.puppeteer.evaluate(async (missing) => {
        const { prototype } = WebGL2RenderingContext;
        const { getExtension } = prototype;
        prototype.getExtension = function (name) {
          return name === missing ? null : getExtension.call(this, name);
        };
        window.app = await P.mount(document.querySelector('canvas'), { renderer: 'webgl' });
      }, missing);
      await page.run(setUpFigures, SIDE);
      await expectLikeBrowser(page, 'webgl', missing, FIGURES['an area chart']);
    }
  });

  test('lines that end a trillion pixels away are in the right place', async () => {
    const page = await open({ renderer: 'webgl' });
    const differences = await page.run(async () => {
      const pictures = [];
      for (const far of [256, 2 ** 40]) {
        const path = new P.Path().polyline([-far, -far + 20, far, far + 20, -far, far]);
        await t.show((context) => {
          context.fillPath(path, '#f008');
          context.strokePath(path, '#000', { width: 3 });
        });
        pictures.push(await t.pixels());
      }
      return pictures[0].filter((value, at) => Math.abs(value - pictures[1][at]) > 1).length;
    });
    expect((await pixelsOf(page)).at(60, 80)).toBe('#000000');
    expect(differences).toBe(0);
  });

  test('more paths and points than one batch of masks holds are all drawn', async () => {
    const page = await open({ renderer: 'webgl', width: 400, height: 400 });
    await page.run(() =>
      t.show((context) => {
        for (let row = 0; row < 12; row++) {
          const y = 10 + row * 30;
          const path = new P.Path().moveTo(0, 0).lineTo(0, 400).moveTo(0, y);
          // It goes to and fro in small steps, and then across.
          for (let at = 0; at < (row === 5 ? 40_000 : 0); at++) path.lineTo(20 + (at % 2), y);
          context.strokePath(path.lineTo(400, y), '#0008', { width: 2 });
        }
      }),
    );
    const pixels = await pixelsOf(page);
    const colorsAt = (offset) => [
      ...new Set(Array.from({ length: 12 }, (_, row) => pixels.at(300, offset + row * 30))),
    ];
    expect({ on: colorsAt(10), between: colorsAt(25) }).toEqual({
      on: ['#777777'],
      between: ['#ffffff'],
    });
  });

  test('a path that was drawn before is not mistaken for one with the same bounds', async () => {
    const page = await open({ renderer: 'webgl' });
    await page.run(() =>
      t.show((context) => {
        [40, 40, 100].forEach((tip, row) =>
          context.withTransform({ translate: { x: 0, y: row * 50 } }, () =>
            context.fillPath(new P.Path().polyline([40, 45, tip, 5, 100, 45]), '#000'),
          ),
        );
      }),
    );
    const pixels = await pixelsOf(page);
    expect({
      first: pixels.at(43, 15),
      equal: pixels.at(43, 65),
      other: pixels.at(43, 115),
    }).toEqual({
      first: '#000000',
      equal: '#000000',
      other: '#ffffff',
    });
  });

  test('changing lines and circles read no pixels back, and take a few draw calls', async () => {
    const page = await open({ renderer: 'webgl' });
    const counts = await page.run(async () => {
      await t.show((context) => {
        const [line, dots] = [new P.Path(), new P.Path()];
        for (let at = 0; at < 500; at++) {
          const rect = { x: at / 4, y: 70 + 60 * Math.sin(at), width: 5, height: 5 };
          line.lineTo(rect.x, rect.y);
          dots.ellipse(rect);
          context.fillPath(new P.Path().ellipse(rect), '#00f');
          context.fillRect(rect, '#0f0', { radius: 2.5 });
          context.strokeLine(rect, { x: 80, y: 80.5 }, '#000', { cap: 'round' });
        }
        context.fillPath(line, '#f008');
        context.strokePath(line, '#000');
        context.fillPath(dots, '#000');
      });
      return app.stats;
    });
    expect(counts.atlasBytes).toBe(0);
    expect(counts.drawCalls).toBeLessThanOrEqual(4);
  });
});
