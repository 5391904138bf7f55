import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Label } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, SEED } from '../support/headless.js';

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const FACES = [
  ['Regular', 400, false],
  ['SemiBold', 600, false],
  ['Italic', 400, true],
  ['SemiBoldItalic', 600, true],
];
const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 14 });

const fileOf = (name) => readFileSync(new URL(`../../fonts/Inter-${name}.ttf`, import.meta.url));

/** A cut of a font numbers its glyphs anew, so they are told apart by their outlines. */
const outlines = new Map();
function shapeOf(view, text, font) {
  const numberOf = ({ data }) => outlines.get(data) ?? outlines.set(data, outlines.size).get(data);
  const glyphsOf = ({ glyphs, typeface }) =>
    glyphs && { ...glyphs, ids: glyphs.ids.map((id) => numberOf(typeface.outline(id))) };
  const { height, baseline, line } = view.shapeText(text, { font });
  return JSON.stringify([height, baseline, line.runs.map(glyphsOf)]);
}

// opentype.js gives the metrics of a font that the app loads itself.
test.each(FACES)(
  'the bundled Inter %s shapes as the same file does when it is loaded',
  async (name, weight, isItalic) => {
    const { app, show, errors } = await headlessApp();
    await app.fonts.load(fileOf(name), { family: 'Loaded' });
    const label = new Label({ text: 'Fetch it', font: { weight, isItalic } });
    await show(label);
    // Without the bundled face, the loaded one would stand in and be compared with itself.
    expect(errors).toEqual([]);
    for (const features of [[], ['tnum']]) {
      const shape = (text, family) => shapeOf(label, text, { family, weight, isItalic, features });
      const check = (text) => void expect(shape(text, 'Inter'), text).toBe(shape(text, 'Loaded'));
      fc.assert(fc.property(textOf(ASCII), check), { ...SEED, numRuns: 200 });
    }
  },
);

async function besideWholeInter() {
  const { app, show } = await headlessApp();
  await app.fonts.load(fileOf('Regular'), { family: 'Loaded' });
  const label = new Label();
  await show(label);
  const both = (text, features = []) =>
    ['Inter', 'Loaded'].map((family) => shapeOf(label, text, { family, features }));
  return { app, label, both };
}

test('the cut of Inter that an app starts with shapes common text as the whole font does', async () => {
  const { both } = await besideWholeInter();
  const ranges = [
    [0x20, 0x24f],
    [0x300, 0x52f],
    [0x1e00, 0x1eff],
    [0x2010, 0x23ff],
  ];
  const inRange = ([min, max]) => fc.integer({ min, max }).map((code) => String.fromCharCode(code));
  const unit = fc.oneof(fc.constantFrom(...ASCII), ...ranges.map(inRange));
  const check = (text) => void expect(new Set(both(text)).size, text).toBe(1);
  fc.assert(fc.property(fc.string({ unit, maxLength: 8 }), check), { ...SEED, numRuns: 2000 });
});

test.each([
  ['a rare character', 'aʃ①', []],
  ['another feature', 'Pecan 1046', ['ss01', 'zero']],
])('%s brings the whole font', async (_, text, features) => {
  const { app, both } = await besideWholeInter();
  expect(new Set(both(text, features)).size).toBe(2);
  await app.idle();
  expect(new Set(both(text, features)).size).toBe(1);
});
