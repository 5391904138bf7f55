import { expect, test } from 'vitest';
import { controlScene } from '../../support/editing.js';
import { usePages } from '../../support/pages.js';

const { scene } = usePages();
const richTextOf = (...paragraphs) => ({
  version: 1,
  paragraphs: paragraphs.map((runs) => ({
    runs: runs.map(([text, attributes]) => ({ text, attributes })),
  })),
});

/** The offset that a click gives, for every third pixel of the first line. */
async function offsetsAcross(page, from, to) {
  const offsets = [];
  for (let x = from; x < to; x += 3) {
    await page.advanceTime(1000);
    await page.puppeteer.mouse.click(x, 25);
    offsets.push(await page.run(() => t.control.selectedRange.start));
  }
  return offsets;
}

test('Arabic letters keep their joined forms and their places across a change of colour', async () => {
  const value = 'مستشفى دار';
  const page = await controlScene(scene, 'TextView', { value }, { height: 120 });
  await page.run(() => app.fonts.load(fontUrls.arabic));
  const plain = await offsetsAcross(page, 305, 378);
  await page.run(() => {
    for (const start of [1, 3, 8])
      t.control.setAttributes({ color: 'red' }, { start, end: start + 1 });
  });
  expect(await offsetsAcross(page, 305, 378)).toEqual(plain);
  expect(new Set(plain).size).toBeGreaterThan(8);
});

test('bold italic, joined letters, a wrapped link and the scroller all look right', async () => {
  const red = { color: '#c00', size: 24 };
  const richText = richTextOf(
    [
      ['Bold ', { weight: 700 }],
      ['italic ', { isItalic: true }],
      ['both', { weight: 700, isItalic: true }],
    ],
    [
      ['مس', { size: 24 }],
      ['تش', red],
      ['فى دا', { size: 24 }],
      ['ر', red],
    ],
    [['a link that is long enough to wrap', { link: 'help:', highlight: 'textHighlight' }]],
    [['m'.repeat(200)]],
  );
  const options = { richText, selectedRange: { start: 0, end: 0 } };
  const page = await controlScene(scene, 'TextView', options, {
    width: 200,
    height: 180,
    pixelRatio: 2,
  });
  await page.run(() => app.fonts.load(fontUrls.arabic));
  await expect(page).toMatchScreenshot('details');
});

test('the caret shows where a click put it, also at a number among Hebrew words', async () => {
  const page = await controlScene(scene, 'TextView');
  const misses = await page.run(async () => {
    await app.fonts.load(fontUrls.hebrew);
    const line = t.control.shapeText('abc שלום 123 עולם def');
    const xs = Array.from({ length: Math.floor(line.width) }, (_, x) => x);
    return xs.filter((x) => Math.abs(line.caretX(line.offsetAt(x)) - x) > 6);
  });
  expect(misses).toEqual([]);
});
