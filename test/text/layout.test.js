import fc from 'fast-check';
import { Button, Label, PopUpButton, SegmentedControl, Switch, View } from 'praline-ui';
import { expect, test } from 'vitest';
import { compress } from 'woff2-encoder';
import { cffFont, fontFile, tablesIn } from '../support/fonts.js';
import { headlessApp, pralineError, SEED } from '../support/headless.js';

const ARABIC = 'node_modules/@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal';
const VARIABLE = 'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';

/** The lines that a label of some width draws. */
async function linesOf(headless, width, options) {
  await headless.show(new View({ subviews: [new Label({ layout: { width }, ...options })] }));
  return [...headless.texts];
}

test('text is kerned, and features change its shaping', async () => {
  const view = (await headlessApp()).app.window.contentView;
  const width = (text, font) => view.measureText(text, { font }).width;
  expect(width('AV')).toBeLessThan(width('A') + width('V'));
  expect(width('11')).toBeLessThan(width('00'));
  expect(width('11', { features: ['tnum'] })).toBe(width('00', { features: ['tnum'] }));
});

test('lines break at spaces, hyphens and line breaks, and inside a word only if they must', async () => {
  const headless = await headlessApp();
  const text = 'one two well-known\r\n\nabcdefghijklmn';
  expect(await linesOf(headless, 60, { text, maxLines: Infinity })).toEqual([
    'one two',
    'well-',
    'known',
    'abcdefgh',
    'ijklmn',
  ]);
  expect(headless.app.window.contentView.subviews[0].frame.height).toBe(6 * 16);
  expect(await linesOf(headless, 200, { text: 'a\nb\tc' })).toEqual(['a b c']);
});

test.each([
  ['end', 1, ['The quick b…']],
  ['middle', 1, ['The q…y dog']],
  ['start', 1, ['…he lazy dog']],
  ['end', 2, ['The quick', 'brown fox j…']],
  ['none', 2, ['The quick', 'brown fox']],
])('truncation at the %s in %d lines', async (truncation, maxLines, lines) => {
  const text = 'The quick brown fox jumps over the lazy dog';
  expect(await linesOf(await headlessApp(), 86, { text, truncation, maxLines })).toEqual(lines);
});

test('truncation keeps as much as fits', async () => {
  const headless = await headlessApp();
  const text = 'Pack my box with five dozen liquor jugs';
  for (let width = 30; width < 200; width += 7) {
    const [line] = await linesOf(headless, width, { text });
    const longer = text.slice(0, line.length + (text[line.length - 1] === ' ' ? 1 : 0));
    const widthOf = (shown) => headless.app.window.contentView.measureText(shown).width;
    expect(widthOf(line)).toBeLessThanOrEqual(width);
    expect(widthOf(`${longer}…`)).toBeGreaterThan(width - 1);
  }
});

test('wrapping loses nothing, fits, and never splits a grapheme', async () => {
  const headless = await headlessApp({ height: 5000 });
  const pieces = ['a', 'fi', 'W', ' ', ' ', '-', 'é', 'e\u0301', '漢', '👨‍👩‍👧', 'שלום', '12', '\n'];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 40 })
    .map((parts) => parts.join(''));
  const graphemes = (text) =>
    [...new Intl.Segmenter().segment(text)]
      .map(({ segment }) => segment)
      .filter((part) => part.trim());
  const property = fc.asyncProperty(
    texts,
    fc.integer({ min: 70, max: 200 }),
    async (text, width) => {
      const lines = await linesOf(headless, width, { text, maxLines: Infinity });
      expect(lines.flatMap(graphemes)).toEqual(graphemes(text));
      const view = headless.app.window.contentView;
      expect(view.measureText(text, { width, maxLines: Infinity }).width).toBeLessThanOrEqual(
        width + 0.01,
      );
      expect(view.measureText(text, { width }).width).toBeLessThanOrEqual(width + 0.01);
    },
  );
  await fc.assert(property, { ...SEED, numRuns: 200 });
});

test.each([1, 1.25, 1.5, 2])(
  'at pixel ratio %d, rounding never cuts a label that was measured to fit',
  async (pixelRatio) => {
    const { show, texts } = await headlessApp({ pixelRatio, width: 800 });
    const words = fc.stringMatching(/^[A-Za-z]{1,8}( [a-z]{1,8})?$/);
    const property = fc.asyncProperty(
      fc.array(words, { minLength: 1, maxLength: 4 }),
      fc.nat(40),
      async (labels, gap) => {
        const subviews = labels.map(
          (text, index) => new Label({ text, maxLines: index % 2 ? 1 : 3 }),
        );
        await show(
          new View({
            layout: { flexDirection: 'row', justifyContent: 'center', gap: gap / 7 },
            subviews,
          }),
        );
        expect(texts).toEqual(labels);
      },
    );
    await fc.assert(property, SEED);
  },
);

test.each([1, 1.25, 1.5, 2])(
  'at pixel ratio %d, no control cuts its own title',
  async (pixelRatio) => {
    const { show, texts } = await headlessApp({ pixelRatio, width: 900 });
    const titles = fc.stringMatching(/^[A-Za-z]{1,8}( [a-z]{1,8})?$/);
    const property = fc.asyncProperty(titles, fc.nat(40), async (title, gap) => {
      const subviews = [
        new Button({ title }),
        new Button({ title, type: 'checkbox' }),
        new Switch({ title }),
        new PopUpButton({ items: [title], selectedItem: title }),
        new SegmentedControl({ segments: [{ label: title }] }),
      ];
      const layout = { flexDirection: 'row', justifyContent: 'center', gap: gap / 7 };
      await show(new View({ layout, subviews }));
      expect(texts).toEqual(subviews.map(() => title));
    });
    await fc.assert(property, { ...SEED, numRuns: 25 });
  },
);

test('a megabyte on one line shows its start', async () => {
  expect(await linesOf(await headlessApp(), 60, { text: 'abc '.repeat(250_000) })).toEqual([
    'abc ab…',
  ]);
});

test('mixed directions are reordered, and carets and ranges follow', async () => {
  const view = (await headlessApp()).app.window.contentView;
  const line = view.shapeText('abc שלום 123');
  const leftOf = (offset) => line.spans({ start: offset, end: offset + 1 })[0].left;
  const order = [...Array(12).keys()].sort((a, b) => leftOf(a) - leftOf(b));
  expect(order).toEqual([0, 1, 2, 3, 9, 10, 11, 8, 7, 6, 5, 4]);
  expect(line.spans({ start: 2, end: 6 })).toHaveLength(2);
  expect([1, 5, 10].map((offset) => line.offsetAt(line.caretX(offset)))).toEqual([1, 5, 10]);
  expect(
    ['שלום abc', '😀 שלום', '12', 'abc'].map((text) => view.shapeText(text).direction),
  ).toEqual(['rtl', 'rtl', 'ltr', 'ltr']);
});

test.each(['woff', 'woff2'])(
  'a %s font loads by content, stands in for Inter, and joins Arabic',
  async (format) => {
    const { app, show } = await headlessApp();
    const label = new Label({ text: 'سلام' });
    await show(new View({ layout: { alignItems: 'flex-start' }, subviews: [label] }));
    expect(label.frame.width).toBe(4 * 13);
    const family = await app.fonts.load(new File([fontFile(`${ARABIC}.${format}`)], 'wrong.ttf'));
    await app.idle();
    expect([family, app.fonts.families.at(-1)]).toEqual(['Noto Sans Arabic', 'Noto Sans Arabic']);
    const apart = [...label.text].reduce((sum, letter) => sum + label.measureText(letter).width, 0);
    expect(label.frame.width).toBeLessThan(apart - 3);
  },
);

test.each([
  ['TTF', 'JetBrains Mono', () => fontFile('fonts/JetBrainsMono-Regular.ttf')],
  ['OTF', 'Cubic', cffFont],
  ['OTF inside WOFF2', 'Cubic', () => compress(cffFont())],
])('a font in %s loads by content, under any name', async (_, ownFamily, make) => {
  const { app } = await headlessApp();
  const file = new File([await make()], 'wrong.woff', { type: 'image/png' });
  expect(await app.fonts.load(file)).toBe(ownFamily);
  const font = { family: await app.fonts.load(file, { family: 'Loaded' }), size: 100 };
  expect(app.window.contentView.measureText('iWi', { font }).width).toBeCloseTo(180);
});

test('a variable font takes any weight, and bundled faces load when they are first used', async () => {
  const { app, show } = await headlessApp();
  const family = await app.fonts.load(fontFile(VARIABLE), { family: 'Variable' });
  const fonts = [300, 450, 800].map((weight) => ({ family, weight }));
  const labels = [...fonts, { family: 'JetBrains Mono' }].map(
    (font) => new Label({ text: 'illiillilli', font }),
  );
  await show(new View({ layout: { alignItems: 'flex-start' }, subviews: labels }));
  const widths = labels.map((label) => label.frame.width);
  expect(widths[0]).toBeLessThan(widths[1]);
  expect(widths[1]).toBeLessThan(widths[2]);
  expect(widths[3]).toBe(Math.ceil(11 * 13 * 0.6));
});

test('a corrupt or missing font is named, and text goes on in the fonts there are', async () => {
  const headless = await headlessApp();
  const { fonts } = headless.app;
  const inter = fontFile('fonts/Inter-Regular.ttf');
  const otf = cffFont();
  const [outlines] = tablesIn(otf).get('CFF ');
  const cases = [
    [otf.fill(0xff, outlines, outlines + 64), 'outlines are damaged'],
    [inter.subarray(0, 50_000), 'ends in the middle'],
    [new Uint8Array(3), 'only 3 bytes'],
    [new Uint8Array(500).fill(7), 'does not begin as'],
    [Buffer.from('<!doctype html>'.padEnd(99)), 'web page'],
    [Buffer.concat([inter.subarray(0, 400), Buffer.alloc(inter.length - 400)]), 'Cannot read'],
    [fontFile(`${ARABIC}.woff`).fill(1, 2000, 9000), 'Cannot read'],
    [fontFile(`${ARABIC}.woff2`).subarray(0, 3000), 'Cannot read'],
  ];
  for (const [bytes, cause] of cases) {
    const failure = await fonts
      .load(new File([bytes], 'bad.otf'), { family: 'Bad' })
      .catch((error) => error);
    expect(failure).toEqual(pralineError('font-corrupt', cause));
    expect(failure.message).toContain('"bad.otf"');
  }
  await expect(fonts.load('file:///no/such.ttf')).rejects.toEqual(
    pralineError('font-missing', '/no/such.ttf'),
  );
  await expect(fonts.load(42)).rejects.toEqual(pralineError('invalid-value', 'not 42'));
  expect(await linesOf(headless, 100, { text: 'ok', font: { family: 'Bad' } })).toEqual(['ok']);
});
