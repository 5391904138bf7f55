import { expect, test } from 'vitest';
import { controlScene, randomFrom } from '../../support/editing.js';
import { countDifferences, pixelsOf, RENDERERS, usePages } from '../../support/pages.js';

const { scene } = usePages();

const TEXTS = ['f', 'AV', ' ', 'word ', '->', 'j', 'ệ', 'שלום', 'سلام', '漢', '\t', '\n'];
const ACTIONS = [
  ...['deleteBackward', 'deleteBackward', 'deleteWordBackward', 'deleteForward'],
  ...['moveLeft', 'moveWordLeft', 'moveUp', 'moveDown', 'selectWordLeft'],
  ...['toggleItalic', 'toggleUnderline', 'toggleHighlight', 'increaseFontSize', 'alignEnd'],
];

test.each(RENDERERS)(
  'a text view that repaints only what an edit changed leaves no stale pixel (%s)',
  async (renderer) => {
    const value = 'Toast the nuts until deep gold\nthen melt the sugar\nand let it set';
    const options = { value, isBordered: false, selectedRange: { start: 40, end: 40 } };
    const page = await controlScene(scene, 'TextView', options, { renderer, width: 300 });
    await page.run(() =>
      Promise.all([fontUrls.hebrew, fontUrls.arabic].map((url) => app.fonts.load(url))),
    );
    const random = randomFrom(7);
    for (let round = 0; round < 15; round++) {
      const steps = Array.from({ length: 4 }, () =>
        random(2) ? { text: random.pick(TEXTS) } : { action: random.pick(ACTIONS) },
      );
      await page.run(async (steps) => {
        for (const { text, action } of steps) {
          if (text) t.control.insertText(text);
          else app.sendAction(action);
          await app.idle();
        }
      }, steps);
      const partial = await pixelsOf(page);
      await page.run(() => ((app.appearance = 'dark'), (app.appearance = 'light')));
      expect(countDifferences(partial, await pixelsOf(page)), JSON.stringify(steps)).toBe(0);
    }
  },
);
