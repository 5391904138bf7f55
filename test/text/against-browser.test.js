import { expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const { scene } = usePages();

// Each sample keeps to its font file, which has no Latin punctuation.
const SAMPLES = {
  latin: ['Waffle office, AVATAR: To 1,024 fjords!', 'Crème brûlée, naïve Ångström'],
  arabic: ['السَّلَامُ عَلَيْكُمْ ورحمة الله', 'لا إله مكتبة الشوكولاتة'],
  hebrew: ['שָׁלוֹם עוֹלָם', 'שוקולד מריר עם אגוזים'],
  devanagari: ['नमस्ते दुनिया क्षत्रिय', 'हिन्दी में श्रृंखला और कार्य'],
  thai: ['สวัสดีชาวโลก น้ำผึ้ง', 'ช็อกโกแลตที่ดีที่สุด'],
};

test('five scripts are as wide as the browser makes them from the same files', async () => {
  const page = await scene(
    async (samples) => {
      const labels = [];
      t.widths = [];
      for (const [script, texts] of Object.entries(samples)) {
        const family = script === 'latin' ? 'Inter' : await app.fonts.load(fontUrls[script]);
        document.fonts.add(await new FontFace(script, `url(${fontUrls[script]})`).load());
        for (const text of texts) {
          for (const size of [13, 24]) {
            const span = document.body.appendChild(document.createElement('span'));
            span.style.cssText = `position:fixed;white-space:pre;font:${size}px ${script};text-rendering:geometricPrecision`;
            span.textContent = text;
            const ours = app.window.contentView.measureText(text, { font: { family, size } }).width;
            t.widths.push({
              text,
              size,
              error: Math.abs(ours - span.getBoundingClientRect().width),
            });
            span.remove();
          }
          labels.push(
            new P.TextField({ value: text, font: { family, size: 16 }, isBordered: false }),
          );
        }
      }
      app.window.contentView = new P.View({ layout: { padding: 10, gap: 2 }, subviews: labels });
    },
    { argument: SAMPLES, pixelRatio: 2 },
  );
  const widths = await page.run(() => t.widths);
  expect(widths).toHaveLength(20);
  if (process.env.SHOW) console.log(Math.max(...widths.map((w) => w.error)));
  expect(widths.filter(({ error }) => !(error <= 0.5))).toEqual([]);
  await expect(page).toMatchScreenshot('five-scripts');
});
