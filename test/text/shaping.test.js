import fc from 'fast-check';
import * as harfBuzz from 'harfbuzzjs';
import { Label } from 'praline-ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { decompress } from 'woff2-encoder';
import { resolveLevels } from '../../src/text/bidi.js';
import { graphemeBoundaries } from '../../src/text/segments.js';
import { printable } from '../../src/text/text-layout.js';
import { shapeLine } from '../../src/text/text-line.js';
import { ASCII, cffFont, fontFile } from '../support/fonts.js';
import { headlessApp, SEED } from '../support/headless.js';
import { EFFORT } from '../support/random.js';

const fromPackage = (name, file) => () =>
  decompress(fontFile(`node_modules/${name}/files/${file}`));
const bundled = (name) => () => fontFile(`fonts/${name}.ttf`);
const variableInter = (part) =>
  fromPackage('@fontsource-variable/inter', `inter-${part}-wght-normal.woff2`);
const noto = (script, part = script) =>
  fromPackage(`@fontsource/noto-sans-${script}`, `noto-sans-${script}-${part}-400-normal.woff2`);

/** A name, the file, and the settings to try it with. */
const FONTS = [
  ['Inter', bundled('Inter-Regular'), [{}, { features: ['tnum'] }, { features: ['-calt'] }]],
  [
    'Inter with alternates',
    bundled('Inter-SemiBold'),
    [{ features: ['frac', 'dlig', 'cpsp', 'salt'] }],
  ],
  ['Inter Italic', bundled('Inter-Italic'), [{ features: ['ss01', 'case', 'ordn'] }]],
  ['JetBrains Mono', bundled('JetBrainsMono-Regular'), [{}]],
  ['variable Inter', variableInter('latin'), [{ weight: 333 }, { weight: 850 }]],
  ['variable Cyrillic Inter', variableInter('cyrillic'), [{ weight: 620 }]],
  ['Noto Sans', noto('thai', 'latin'), [{}, { features: ['-liga', '-kern'] }]],
  ['Noto Sans Arabic', noto('arabic'), [{}]],
  ['Noto Sans Devanagari', noto('devanagari'), [{}]],
  ['a font with no rules', cffFont, [{}]],
];

/** Characters that fonts have rules about. Few at a time, so that long rules match too. */
const ALPHABETS = [
  ASCII,
  '0123456789:-x ./',
  'AZaz09()[]{}@-–:+ ',
  '-<>=!|/*:.&#_',
  'fijlt T.',
  'AVTWYaovy.,\'" ',
  'aeiÅéñøłİıß\u0301\u0308\u0323',
  'АГТУаоуд.,-() йё',
  'ΑΤΥαοςά ,',
  '12/⁄½ \u00a0\u00ad\u200d\u2011',
];

async function loadBoth(bytes) {
  const { app, show } = await headlessApp();
  await app.fonts.load(bytes, { family: 'Tried' });
  const label = new Label();
  await show(label);
  const face = new harfBuzz.Face(new harfBuzz.Blob(bytes));
  const runsOf = (text, font) =>
    label.shapeText(text, { font: { ...font, family: 'Tried' } }).line.runs;
  return { face, runsOf };
}

/** Shapes with HarfBuzz alone. */
function referenceFor(face, { weight = 400, features = [] }) {
  const font = new harfBuzz.Font(face);
  font.setVariations([new harfBuzz.Variation('wght', weight)]);
  const buffer = new harfBuzz.Buffer();
  const parsed = features.map((tag) => harfBuzz.Feature.fromString(tag));
  return (text, level) => {
    buffer.clearContents();
    buffer.addText(text);
    buffer.setDirection(level % 2 ? harfBuzz.Direction.RTL : harfBuzz.Direction.LTR);
    buffer.guessSegmentProperties();
    harfBuzz.shape(font, buffer, parsed);
    const [infos, places] = [buffer.getGlyphInfos(), buffer.getGlyphPositions()];
    let pen = 0;
    const positions = places.flatMap(({ xAdvance, xOffset, yOffset }) => [
      ((pen += xAdvance) - xAdvance + xOffset) / face.upem,
      yOffset / face.upem,
    ]);
    return {
      ids: infos.map(({ codepoint }) => codepoint),
      positions,
      clusters: infos.map(({ cluster }) => cluster),
      advances: places.map(({ xAdvance }) => xAdvance / face.upem),
      width: Math.max(0, pen) / face.upem,
    };
  };
}

function countShapings() {
  const spy = vi.spyOn(harfBuzz.Buffer.prototype, 'addText');
  onTestFinished(() => spy.mockRestore());
  return (work) => (spy.mockClear(), work(), spy.mock.calls.length);
}

const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 12 });

test.each(FONTS)('text in %s is shaped exactly as HarfBuzz shapes it', async (_, read, fonts) => {
  const { face, runsOf } = await loadBoth(await read());
  const covered = [...face.collectUnicodes()].map((code) => String.fromCodePoint(code));
  const texts = fc.oneof(
    ...ALPHABETS.map(textOf),
    { arbitrary: textOf(covered), weight: 2 },
    // Mostly plain text, in which any one character of the font may have a rule.
    fc
      .tuple(textOf('aA1 f'), fc.constantFrom(...covered), textOf('aA1 f'))
      .map((all) => all.join('')),
  );
  const shapingsIn = countShapings();
  for (const font of fonts) {
    const reference = referenceFor(face, font);
    const [{ typeface: tried }] = runsOf(
      covered.findLast((each) => /\p{L}/u.test(each)),
      font,
    );
    let compared = 0;
    const check = (text) => {
      // What is new goes through HarfBuzz the first time.
      runsOf(text, font);
      for (const { start, end, level, glyphs, typeface } of runsOf(text, font)) {
        if (typeface !== tried) continue;
        const expected = reference(
          text.slice(start, end).replace(/[\p{Cc}\u2028\u2029]/gu, ' '),
          level,
        );
        if (JSON.stringify(glyphs) !== JSON.stringify(expected)) expect(glyphs).toEqual(expected);
        compared++;
      }
    };
    fc.assert(fc.property(texts, check), { ...SEED, numRuns: 1000 * EFFORT });
    expect(compared).toBeGreaterThan(150);

    // A rule that is misread sends a whole script to HarfBuzz, which the above would not notice.
    for (const pair of ['36', 'nm', 'пш', 'πμ'].filter((pair) => covered.includes(pair[0]))) {
      runsOf(pair.repeat(20), font);
      expect(
        shapingsIn(() => runsOf(pair.repeat(21), font)),
        pair,
      ).toBe(0);
    }
  }
});

const RECORDS = [
  '2024-03-04 12:30:02 ',
  '(415) 555-0141 ',
  'office.fiona@fix.example ',
  'Zoë Müller-Núñez ',
  'Фёдор Щербаков ',
  'a <= b && c ',
];

test.each([
  ['Inter', bundled('Inter-Regular')],
  ['variable Inter', variableInter('latin')],
  ['JetBrains Mono', bundled('JetBrainsMono-Regular')],
  ['a font with ligatures', noto('thai', 'latin')],
])('new text in %s needs no HarfBuzz once its pairs are known', async (_, read) => {
  const { runsOf } = await loadBoth(await read());
  const shapingsIn = countShapings();
  expect(shapingsIn(() => RECORDS.forEach((text) => runsOf(text.repeat(2))))).toBeGreaterThan(0);
  expect(shapingsIn(() => RECORDS.forEach((text) => runsOf(text.repeat(3))))).toBe(0);
});

test('graphemes are those that the segmenter finds in the whole text', () => {
  const segmenter = new Intl.Segmenter(undefined, { granularity: 'grapheme' });
  const parts = [
    ...'ab é字가각\u1100\u1161\u11a8\u0301\u200d\ufe0f👩👧🏽🇩🇪©#\u20e3क\u094dषि\u0d4eกำ\uff76\uff9e',
    '\ud83d',
  ];
  const anyUnit = fc.integer({ min: 0xa0, max: 0xd7ff }).map((code) => String.fromCharCode(code));
  const unit = fc.oneof({ arbitrary: fc.constantFrom(...parts), weight: 4 }, anyUnit);
  const texts = fc.array(unit, { maxLength: 24, size: 'max' }).map((all) => all.join(''));
  const check = (text) => {
    const expected = [...segmenter.segment(text)].map(({ index }) => index);
    expect(graphemeBoundaries(text)).toEqual([...expected, text.length]);
  };
  fc.assert(fc.property(texts, check), { ...SEED, numRuns: 3000 * EFFORT });
});

test('the shortcut for a line of one item gives what splitting it gives', async () => {
  const { show } = await headlessApp();
  const label = new Label();
  await show(label);
  const texts = fc.oneof(textOf('aZ 1-é'), textOf('aя1 α字\t\u0301\ufe0f#א\u200f\u00ad☺⌚'));
  const check = (text) => {
    const { line } = label.shapeText(text);
    const shown = printable(text);
    const split = shapeLine(shown, line.font, resolveLevels(shown, 'auto', 'ltr'));
    const summary = ({ runs, ...rest }) =>
      JSON.stringify([
        { ...rest, font: null },
        runs.map((run) => ({ ...run, typeface: run.typeface?.id })),
      ]);
    expect(summary(line)).toBe(summary(split));
  };
  fc.assert(fc.property(texts, check), { ...SEED, numRuns: 1000 * EFFORT });
});
