import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Label } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, SEED } from '../support/headless.js';

const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const PLAIN = ASCII.filter((character) => !'-()[]{}@:<>=+~*'.includes(character));
const FACES = [
  ['Regular', 400, false],
  ['SemiBold', 600, false],
  ['Italic', 400, true],
  ['SemiBoldItalic', 600, true],
];
const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 14 });

// A font that the app loads itself always goes through HarfBuzz, and opentype.js gives its metrics.
test.each(FACES)(
  'the bundled Inter %s shapes as the same file does when it is loaded',
  async (name, weight, isItalic) => {
    const { app, show } = await headlessApp();
    const file = readFileSync(new URL(`../../fonts/Inter-${name}.ttf`, import.meta.url));
    await app.fonts.load(file, { family: 'Loaded' });
    const label = new Label({ text: 'Fetch it', font: { weight, isItalic } });
    await show(label);
    for (const features of [[], ['tnum']]) {
      const shape = (text, family) => {
        const shaped = label.shapeText(text, { font: { family, weight, isItalic, features } });
        const { height, baseline, line } = shaped;
        return JSON.stringify([height, baseline, line.runs.map((run) => run.glyphs)]);
      };
      const check = (text) => void expect(shape(text, 'Inter'), text).toBe(shape(text, 'Loaded'));
      for (const first of PLAIN)
        check(
          `a${PLAIN.filter((c) => c !== 'x')
            .map((second) => first + second)
            .join('')}`,
        );
      const texts = fc.oneof(...[ASCII, PLAIN, '017 xX.,/', 'AVTfijlL1 .,\'"_'].map(textOf));
      fc.assert(fc.property(texts, check), { ...SEED, numRuns: 3000 });
    }
  },
);
