import * as P from 'praline-ui';
import { mountHeadless } from 'praline-ui/testing/headless';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { defaultsOver, HOLDERS, sample, sampleText } from '../formats/holders.js';
import { cffFont, fontFile, tablesIn } from '../support/fonts.js';
import { headlessApp, pralineError } from '../support/headless.js';
import { mutatedBytes, mutatedData, mutatedText } from '../support/mutations.js';
import { EFFORT, RUN_SEED, seededRandom } from '../support/random.js';

vi.setConfig({ testTimeout: 60_000 * EFFORT });
beforeEach(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => warn.mockRestore();
});

/**
 * Gives `use` inputs from `make`. It may throw only a `PralineError`, or return false for an input
 * that was refused. Both outcomes must occur, or the inputs reach too little.
 */
async function fuzz(count, make, use) {
  const random = seededRandom(RUN_SEED);
  const outcomes = new Set();
  for (let run = 0; run < count * EFFORT; run++) {
    const input = make(random);
    try {
      outcomes.add((await use(input, random)) !== false);
    } catch (cause) {
      const shown = ArrayBuffer.isView(input) ? `${input.length} bytes` : JSON.stringify(input);
      if (!(cause instanceof P.PralineError))
        throw new Error(`Seed ${RUN_SEED}, case ${run}: ${shown?.slice(0, 900)}`, { cause });
      outcomes.add(false);
    }
  }
  expect([...outcomes].sort()).toEqual([false, true]);
}

/** What has been accepted must also lay out, draw and be described. */
async function expectToWork({ app, errors }) {
  await app.idle();
  const all = (nodes) => nodes.flatMap((node) => [node, ...all(node.children)]);
  const sides = all(app.semanticTree()).flatMap(({ frame }) => Object.values(frame));
  expect(sides.filter((side) => !Number.isFinite(side))).toEqual([]);
  expect(errors).toEqual([]);
}

test('rich text is shown and can be edited, or is refused with the old text kept', async () => {
  const page = await mountHeadless({ width: 300, height: 200 });
  onTestFinished(() => page.close());
  const view = (page.app.window.contentView = new P.TextView());
  page.app.window.makeFirstResponder(view);
  await fuzz(
    100,
    (random) => mutatedData(sample('rich-text-1'), random),
    async (data) => {
      const before = view.richText;
      try {
        view.richText = data;
      } catch (error) {
        expect(view.richText).toEqual(before);
        throw error;
      }
      await page.press('Mod+Home', 'ArrowDown', 'Shift+End', 'ArrowRight', 'x', 'Mod+End');
      await expectToWork(page);
      const stored = JSON.stringify(view.richText);
      expect(JSON.stringify(new P.TextView({ richText: JSON.parse(stored) }).richText)).toBe(
        stored,
      );
    },
  );
});

test.each(Object.keys(HOLDERS))(
  'any savedState like %s gives a widget that works',
  async (name) => {
    const headless = await headlessApp({ width: 600, height: 200 });
    await fuzz(
      50,
      (random) => mutatedData(sample(name), random),
      async (state) => {
        let holder;
        expect(() => (holder = HOLDERS[name](headless.app, state))).not.toThrow();
        await expectToWork(headless);
        holder.close?.();
        return holder.savedState !== null;
      },
    );
  },
);

test('user defaults work over any stored text, and never write over what they cannot read', () =>
  fuzz(
    300,
    (random) =>
      random.pick([
        () => mutatedText(sampleText('user-defaults-1'), random),
        () => JSON.stringify(mutatedData(sample('user-defaults-1'), random)),
        () =>
          sampleText('user-defaults-1').replace('null', '['.repeat(20_000) + ']'.repeat(20_000)),
      ])(),
    (text) => {
      let opened;
      expect(() => (opened = defaultsOver(text))).not.toThrow();
      const { defaults, storage } = opened;
      const { problem } = defaults;
      expect(problem).toEqual(problem && expect.any(P.PralineError));
      expect(problem?.code ?? 'storage-').toMatch(/^storage-/);
      expect([typeof defaults.get('name'), storage.text]).toEqual(['string', text]);
      defaults.set('size', 3);
      expect(defaults.get('size')).toBe(3);
      if (problem?.message.includes('stays as it is')) expect(storage.text).toBe(text);
      return problem === null;
    },
  ));

test('a key path reads and writes the object, and reaches no prototype', () => {
  const inherited = () =>
    [Object, Array, String, Function].map(({ prototype }) => Reflect.ownKeys(prototype).length);
  const before = inherited();
  const names = [
    'a',
    'b',
    'list',
    '0',
    '7',
    'length',
    'text',
    'none',
    'run',
    'when',
    'frozen',
    'map',
    'push',
    'size',
    'x?',
    '4294967295',
  ];
  return fuzz(
    800,
    (random) => {
      const path = Array.from({ length: random.between(1, 3) }, () => random.pick(names)).join('.');
      return random.chance(0.7) ? path : mutatedText(path, random, ['.prototype', '.__proto__.']);
    },
    (path, random) => {
      const [frozen, when, map] = [Object.freeze({ a: 1 }), new Date(0), new Map()];
      const root = {
        a: { b: { a: 1 } },
        list: [{ a: 1 }],
        text: 'abc',
        none: null,
        run() {},
        frozen,
        when,
        map,
      };
      P.hasKeyPath(root, path);
      P.getValue(root, path);
      const value = random.pick([0, 'new']);
      try {
        P.setValue(root, path, value);
      } finally {
        expect(inherited()).toEqual(before);
      }
      expect(P.getValue(root, path)).toBe(value);
    },
  );
});

test('a colour is drawn or refused', async () => {
  const headless = await headlessApp();
  const view = new P.View();
  await headless.show(view);
  const colors = [
    '#f80',
    '#ff880080',
    'rebeccapurple',
    'accent',
    'rgb(1 2 3 / 50%)',
    'rgba(1, 2, 3, 0.5)',
    'hsl(1turn 50% 50%)',
    'hwb(9 9% 9%)',
    'oklch(0.7 0.1 none)',
    'lab(50 -20 1e2)',
    'color(display-p3 1 0 0)',
  ];
  await fuzz(
    400,
    (random) =>
      mutatedText(random.pick(colors), random, ['toString', 'calc(', 'color(xyz ', 'color(--hsv ']),
    async (color) => {
      view.background = color;
      await headless.app.idle();
      // Any name may be a token of some theme, so it is refused only as it is drawn.
      const refusals = headless.errors.splice(0);
      headless.clock.advance(10_000);
      if (refusals.length > 0) throw refusals[0];
    },
  );
});

const LOCALES = ['en-US', 'de', 'de-CH', 'fr', 'ar-EG', 'hi', 'ja', 'th', 'fa'];

test('a typed number is finite or refused, and what it is shown as reads back', () => {
  const styles = [
    { maximumFractionDigits: 20 },
    { style: 'percent' },
    { style: 'currency', currency: 'EUR' },
  ];
  const formatters = LOCALES.flatMap((locale) =>
    styles.map((style) => new P.NumberFormatter({ locale, ...style })),
  );
  let formatter;
  return fuzz(
    800,
    (random) =>
      mutatedText(
        (formatter = random.pick(formatters)).format(random.pick([0, 7, -1234.5, 98765432.1])),
        random,
      ),
    (text) => {
      const value = formatter.parse(text);
      if (value === null) return;
      expect(Number.isFinite(value)).toBe(true);
      const shown = formatter.format(value);
      if (Math.abs(value) < 1e9 && shown.length < 18)
        expect(() => formatter.parse(shown)).not.toThrow();
    },
  );
});

test('a typed date is valid or refused, and what it is shown as reads back', () => {
  const styles = [{ month: 'numeric' }, { month: 'long' }, { includesTime: true }];
  const formatters = LOCALES.flatMap((locale) =>
    styles.map((style) => new P.DateFormatter({ locale, ...style })),
  );
  let formatter;
  return fuzz(
    800,
    (random) =>
      mutatedText(
        (formatter = random.pick(formatters)).format(new Date(2026, 1, 28, 13, 5)),
        random,
      ),
    (text) => {
      const date = formatter.parse(text);
      if (date === null) return;
      expect(date.getTime()).not.toBeNaN();
      let again;
      expect(() => (again = formatter.parse(formatter.format(date)))).not.toThrow();
      expect(again.toDateString()).toBe(date.toDateString());
    },
  );
});

test('text pasted into a table changes cells that one undo restores, or none', async () => {
  const page = await mountHeadless({ width: 300, height: 120 });
  onTestFinished(() => page.close());
  const items = Array.from({ length: 4 }, () => ({ name: '-', count: 0, isOn: false }));
  const rows = new P.ArrayController(items, { undoManager: new P.UndoManager() });
  const types = { name: 'text', count: 'number', isOn: 'checkbox' };
  const columns = Object.entries(types).map(([key, type]) => ({
    id: key,
    key,
    type,
    isEditable: true,
  }));
  page.app.window.contentView = new P.TableView({ rows, columns, selectionMode: 'cells' });
  const before = JSON.stringify(items);
  await fuzz(
    50,
    (random) => mutatedText('"a ""b""\n\tc"\t1,200.5\tTRUE\r\n=1+1\t-3\tfalse\r\n', random),
    async (text) => {
      await page.click({ x: 20, y: 40 });
      await page.paste(text);
      expect(page.errors).toEqual([]);
      if (JSON.stringify(items) === before) return false;
      rows.undoManager.undo();
      expect(JSON.stringify(items)).toBe(before);
    },
  );
});

/** The header and each table, as `[start, length]`. Outlines in CFF have most of the chances. */
function regionsOf(font) {
  if (font[0] === 'w'.charCodeAt(0))
    return [
      [0, 48],
      [0, 400],
      [0, font.length],
    ];
  const tables = tablesIn(font);
  const outlines = tables.has('CFF ') ? Array(tables.size * 2).fill(tables.get('CFF ')) : [];
  return [[0, 12 + tables.size * 16], ...tables.values(), ...outlines];
}

const ARABIC = 'node_modules/@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal';

test.each([
  ['fonts/JetBrainsMono-Regular.ttf', 30],
  ['fonts/Inter-Regular.ttf', 15],
  ['an OTF with CFF outlines', 60, cffFont()],
  [`${ARABIC}.woff`, 15],
  [`${ARABIC}.woff2`, 15],
])('a damaged copy of %s draws text or is refused', (path, count, font = fontFile(path)) => {
  const regions = regionsOf(font);
  return fuzz(
    count,
    (random) => mutatedBytes(font, random, regions),
    async (bytes) => {
      const page = await mountHeadless();
      try {
        const family = await page.app.fonts.load(bytes, { family: 'Damaged' });
        const value = 'Office => 1/2 é́ مرحبا\nagain';
        const subviews = [
          new P.Label({ text: value, font: { family } }),
          new P.TextView({ value, font: { family } }),
        ];
        page.app.window.contentView = new P.View({ subviews });
        await expectToWork(page);
      } finally {
        page.close();
      }
    },
  );
});

test('a font whose character map claims four billion characters is refused at once', async () => {
  const { app } = await headlessApp();
  const font = fontFile('fonts/Inter-Regular.ttf');
  const view = new DataView(font.buffer);
  const cmap = tablesIn(font).get('cmap')[0];
  const lastMap = cmap + view.getUint32(cmap + view.getUint16(cmap + 2) * 8);
  expect(view.getUint16(lastMap)).toBe(12);
  view.setUint32(lastMap + 20, 0xffffffff);
  await expect(app.fonts.load(font)).rejects.toEqual(pralineError('font-corrupt', '"cmap" table'));
});

test('a font past 64 MiB is refused, also where it is packed into less', async () => {
  const { app } = await headlessApp();
  const packed = Buffer.from(fontFile(`${ARABIC}.woff2`));
  packed.writeUint32BE(2 ** 26 + 1, 16);
  for (const font of [packed, new Uint8Array(2 ** 26 + 1)])
    await expect(app.fonts.load(font)).rejects.toEqual(pralineError('font-corrupt', '64 MiB'));
});

test('inputs that longer runs have found are refused', () => {
  const richText = { version: 1, paragraphs: [{ runs: [], style: { lineSpacing: 1e308 } }] };
  expect(() => new P.TextView({ richText })).toThrow(pralineError('invalid-value', '10000 pixels'));
  expect(() => P.setValue({ list: [] }, 'list.length', 'x')).toThrow(
    pralineError('invalid-key-path', 'length'),
  );
  expect(defaultsOver('{"format":{"toString":1}}').defaults.problem.code).toBe('storage-corrupt');
});
