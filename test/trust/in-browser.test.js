import { expect, test } from 'vitest';
import { useCappedPages } from '../support/caps.js';
import { ASCII, cffFont, fontFile, tablesIn } from '../support/fonts.js';
import { mutatedBytes, mutatedText } from '../support/mutations.js';
import { countDifferences, pixelsOf, RENDERERS } from '../support/pages.js';
import { EFFORT, RUN_SEED, seededRandom } from '../support/random.js';

const { scene } = useCappedPages();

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

test.each(RENDERERS)(
  'a font whose CFF or TrueType outlines are damaged is drawn or refused (%s)',
  async (renderer) => {
    const page = await scene(() => {}, { renderer, width: 200, height: 60 });
    const random = seededRandom(RUN_SEED + renderer.length);
    const [otf, ttf] = [cffFont(), fontFile('fonts/JetBrainsMono-Regular.ttf')];
    let drawn = 0;
    for (let run = 0; run < 12 * EFFORT; run++) {
      const [font, tag] = run % 3 ? [otf, 'CFF '] : [ttf, 'glyf'];
      const outlines = tablesIn(font).get(tag);
      let bytes = font;
      // One change seldom hits a glyph of the text.
      for (let round = 0; round < 10; round++) {
        const start = outlines[0] + random.below(outlines[1]);
        const changed = mutatedBytes(bytes, random, [[start, 512]]);
        if (changed.length === font.length) bytes = changed;
      }
      const outcome = await page.run(
        async (text, family, sample) => {
          try {
            await app.fonts.load(
              Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0)),
              { family },
            );
          } catch (error) {
            return error.code;
          }
          app.window.contentView = new P.Label({ text: sample, font: { family }, maxLines: 4 });
          return 'drawn';
        },
        Buffer.from(bytes).toString('base64'),
        `Damaged ${run}`,
        ASCII,
      );
      expect(outcome).toMatch(/^(drawn|font-corrupt)$/);
      if (outcome === 'drawn') drawn++;
    }
    expect(drawn).toBeGreaterThan(4 * EFFORT);
  },
  60_000 * EFFORT,
);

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
