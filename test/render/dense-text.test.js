import { expect, test } from 'vitest';
import { countDifferences, pixelsOf, usePages } from '../support/pages.js';
import { RUN_SEED, seededRandom } from '../support/random.js';

const { scene } = usePages();

const WORDS = ['ffi Wave', 'AVATAR', 'Ẫễ_jg/', 'Щётка', '(12:30)', 'a字💌b'];
const COLORS = ['#111', '#c00', '#0000ff80', '#0806'];

test.each([
  [1, 60],
  [1.5, 120],
  [1, 900],
])(
  'at ratio %d, Canvas 2D draws %i texts at once exactly as it draws them one by one',
  async (pixelRatio, count) => {
    const { next, pick, chance } = seededRandom(RUN_SEED + count);
    const marks = Array.from({ length: count }, () => ({
      rect: { x: next() * 260, y: 10 + next() * 100, width: 90, height: 16 },
      // Emoji and fills are drawn at once, so too many would leave nothing to gather.
      text: pick(chance(0.05) ? WORDS : WORDS.slice(0, -1)),
      color: pick(COLORS),
      size: pick([9, 13, 13, 30]),
      isCovered: chance(0.03),
    }));
    const page = await scene(
      (marks) => {
        t.view = new P.View();
        t.view.draw = (context) => {
          for (const { rect, text, color, size, isCovered } of marks) {
            context.withClip({ x: 20, y: 15, width: 270, height: 100 }, () =>
              context.drawText(text, rect, { color, font: { size } }),
            );
            if (isCovered) context.fillRect(rect, '#ff08', { radius: size - 9 });
            // Text is never held back across a layer.
            if (t.isOneByOne)
              context.withOpacity(0.5, () =>
                context.fillRect({ x: 0, y: 0, width: 1, height: 1 }, 'windowBackground'),
              );
          }
          context.fillRect({ x: 0, y: 0, width: 2, height: 2 }, '#000');
        };
        app.window.contentView = t.view;
      },
      { renderer: 'canvas', pixelRatio, argument: marks },
    );
    const redraw = async (isOneByOne) => {
      const sheets = await page.run(async (isOneByOne) => {
        const { prototype } = CanvasRenderingContext2D;
        const { drawImage } = prototype;
        let calls = 0;
        prototype.drawImage = function (...args) {
          if (args.length === 9 && args[3] > 100) calls++;
          drawImage.apply(this, args);
        };
        t.isOneByOne = isOneByOne;
        t.view.invalidateDisplay();
        await app.idle();
        prototype.drawImage = drawImage;
        return calls;
      }, isOneByOne);
      return { sheets, pixels: await pixelsOf(page) };
    };
    const [together, apart] = [await redraw(false), await redraw(true)];
    expect(together.sheets).toBeGreaterThan(0);
    expect(apart.sheets).toBe(0);
    expect(countDifferences(together.pixels, apart.pixels)).toBe(0);
  },
);
