// Each limit is tried far past itself, in a page whose memory and time are capped. The caps catch
// hangs and blow-ups, and measure no speed.
import { crc32, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { useCappedPages } from '../support/caps.js';
import { cffFont, tablesIn } from '../support/fonts.js';
import { pixelsOf } from '../support/pages.js';

const { scene } = useCappedPages();

function helpers() {
  t.outcome = async (work) => {
    try {
      return (await work(), 'taken');
    } catch (error) {
      return `${error.code}: ${error.message}`;
    }
  };
  t.show = (view) => app.window.makeFirstResponder((app.window.contentView = t.view = view));
  t.file = (base64, name) =>
    new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name);
  t.paste = (data) => {
    const clipboardData = new DataTransfer();
    for (const [type, text] of Object.entries(data)) clipboardData.setData(type, text);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  };
}

const open = (options) => scene(helpers, { renderer: 'canvas', collectsErrors: true, ...options });
const base64 = (bytes) => Buffer.from(bytes).toString('base64');
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test('views, outlines and user defaults of endless depth, and layout with no end, are refused', async () => {
  const page = await open();
  const outcomes = await page.run(async () => {
    const layout = { flexDirection: 'row', alignItems: 'baseline', padding: '1%', flexGrow: 1 };
    const source = { loadChildren: () => [{}], isExpandable: () => true };
    const outline = new P.OutlineView({ source, columns: [{ id: 'a', value: () => 'a' }] });
    const defaults = new P.UserDefaults({ name: 'deep', defaults: { list: [] } });
    const restless = new P.View();
    restless.layoutSubviews = () => (restless.layout = { height: restless.frame.height + 1 });
    const works = [
      () => {
        for (let view = app.window.contentView; ; view = view.subviews[0])
          view.addSubview(new P.View({ layout }));
      },
      () => {
        for (let view = new P.View(); ;) view = new P.View({ subviews: [view] });
      },
      () => (t.show(outline), outline.expand(null, { isDeep: true })),
      () =>
        defaults.set(
          'list',
          Array(1e6)
            .fill()
            .reduce((inner) => [inner], []),
        ),
      () => t.show(new P.View({ subviews: [restless] })),
    ];
    const results = [];
    for (const work of works) results.push(await t.outcome(work).finally(() => app.idle()));
    return [...results, ...new Set(t.errors)];
  });
  expect(outcomes).toEqual(
    matching(
      /^view-too-deep: .*200/,
      /^view-too-deep/,
      /^tree-cycle: .*1000/,
      /^invalid-value: .*200/,
      /^taken/,
      /^layout-loop/,
    ),
  );
});

test('too much text is refused by every control, which keeps what it had', async () => {
  const page = await open();
  const kinds = [
    'TextField',
    'SecureTextField',
    'SearchField',
    'ComboBox',
    'TokenField',
    'TextView',
  ];
  const outcomes = await page.run(async (kinds) => {
    const [long, lines] = ['x'.repeat(2 ** 26 + 1), '\n'.repeat(2 ** 24 + 1)];
    const results = [];
    for (const kind of kinds) {
      t.show(new P[kind]({ value: 'kept' }));
      results.push(await t.outcome(() => (t.view.value = long)), t.view.value);
    }
    results.push(await t.outcome(() => (t.view.value = lines)), t.view.value);
    for (const formatter of [new P.NumberFormatter(), new P.DateFormatter()])
      results.push(await t.outcome(() => formatter.parse('1'.repeat(2 ** 26))));
    return results;
  }, kinds);
  expect(outcomes).toEqual([
    ...[...kinds, 'lines'].flatMap(() => matching(/^text-too-long/, /^kept$/)),
    ...matching(/^invalid-input/, /^invalid-input/),
  ]);
});

test('a token field takes a list of 10,000 entries, however it is quoted, and refuses a longer one', async () => {
  const page = await open();
  await page.run(() => t.show(new P.TokenField({ value: 'kept' })));
  await page.run(() => t.paste({ 'text/plain': 'a,'.repeat(2 ** 22) }));
  expect(await page.run(() => [t.view.value, t.view.validationError])).toEqual([
    'kept',
    'That is more text than fits here.',
  ]);
  const counts = [];
  for (const [part, times] of [
    ['a,', 10_000],
    ['"a"', 300_000],
    [',', 2 ** 20],
  ])
    counts.push(
      await page.run(
        (part, times) => ((t.view.value = part.repeat(times)), t.view.tokens.length),
        part,
        times,
      ),
    );
  expect(counts).toEqual([10_000, 1, 0]);
});

test('text at the limit is shown and edited, and a label and a cell show its start', async () => {
  const page = await open();
  await page.run(() => {
    t.text = 'word '.repeat(Math.floor(2 ** 26 / 5));
    t.show(new P.TextView({ value: t.text }));
  });
  await page.type('!');
  expect(await page.run(() => t.view.value.length - t.text.length)).toBe(1);
  await page.run(() => {
    const table = new P.TableView({ rows: [t.text], columns: [{ id: 'a', value: String }] });
    t.show(new P.View({ subviews: [new P.Label({ text: t.text }), table] }));
  });
  const lengths = await page.run(() =>
    [...document.querySelectorAll('[data-praline-mirror] :empty, [role=gridcell]')].map(
      ({ textContent }) => textContent.length,
    ),
  );
  expect([
    Math.max(...lengths) <= 10_000,
    Math.max(...lengths) >= 2000,
    await page.run(() => t.errors),
  ]).toEqual([true, true, []]);
});

test('pasted markup that is too long or too deep goes in as plain text', async () => {
  const page = await open();
  const value = await page.run(async () => {
    t.show(new P.TextView());
    await app.idle();
    const all = [
      `<b>${'x'.repeat(2 ** 23)}</b>`,
      `${'<div></i>'.repeat(200_000)}x`,
      `${'<div>'.repeat(512)}deep`,
    ];
    for (const html of all) t.paste({ 'text/html': html, 'text/plain': 'plain ' });
    return t.view.value;
  });
  expect(value).toBe('plain plain deep');
});

test('a table refuses to paste, fill, copy or clear more than a million cells, and says so', async () => {
  const page = await open();
  await page.run(() => {
    const setValue = () => t.log.push('written');
    const columns = ['a', 'b'].map((id) => ({ id, value: String, setValue, isEditable: true }));
    const rows = { count: 1e8, itemAt: (row) => row };
    t.show(new P.TableView({ rows, columns, selectionMode: 'cells', selectedRow: 0 }));
  });
  await page.run(() => t.paste({ 'text/plain': 'a\tb\n'.repeat(10_000_000) }));
  expect((await page.find({ role: 'alert' })).name).toContain('At most 1,000,000');
  await page.press('Mod+a');
  await page.run(() => t.paste({ 'text/plain': 'one' }));
  await page.press('Mod+c', 'Delete');
  expect(await page.run(() => [t.errors, t.log])).toEqual([Array(4).fill('too-many-cells'), []]);
});

/** A WOFF file of one table, which says that it unpacks to `claimed` bytes. */
function woffOf(table, claimed) {
  const packed = deflateSync(table);
  const head = Buffer.alloc(64);
  head.write('wOFF\0\x01\0\0');
  head.writeUint16BE(1, 12);
  head.writeUint32BE(28 + claimed, 16);
  head.write('glyf', 44);
  [64, packed.length, claimed].forEach((value, at) => head.writeUint32BE(value, 48 + at * 4));
  return Buffer.concat([head, packed]);
}

/** An OTF file whose CFF table lists 30,000 names, each as long as the rest of the file. */
function otfOfRepeats() {
  const original = cffFont();
  const font = Buffer.concat([original, Buffer.alloc(2 ** 20)]);
  font.set([1, 0, 4, 4, 0xea, 0x60, 4], original.length);
  for (let at = 0; at <= 60_000; at++)
    font.writeUint32BE(at % 2 ? 700_000 : 1, original.length + 7 + at * 4);
  const record = 12 + [...tablesIn(original).keys()].indexOf('CFF ') * 16;
  font.writeUint32BE(original.length, record + 8);
  font.writeUint32BE(2 ** 20, record + 12);
  return font;
}

test('a font that is too large, unpacks to more than it says or repeats its data is refused by name', async () => {
  const page = await open();
  const zeros = Buffer.alloc(2 ** 24);
  const files = [woffOf(zeros.subarray(0, 99), 2 ** 31), woffOf(zeros, 2 ** 20), otfOfRepeats()];
  const outcomes = await page.run(async (files) => {
    const all = files.map((file) => t.file(file, 'big.otf'));
    const results = [];
    for (const file of [new File([new Uint8Array(2 ** 26 + 1)], 'big.otf'), ...all])
      results.push(await t.outcome(() => app.fonts.load(file)));
    return results;
  }, files.map(base64));
  expect(outcomes).toEqual(
    ['64 MiB', '64 MiB', '', 'outlines'].map((cause) =>
      expect.stringMatching(new RegExp(`^font-corrupt: .*"big.otf".*${cause}`)),
    ),
  );
});

/** A black PNG of one bit a pixel, which is small however large it is. */
function blackPng(width, height) {
  const long = (value) => Buffer.from([24, 16, 8, 0].map((shift) => value >>> shift));
  const chunk = (name, ...parts) => {
    const body = Buffer.concat([Buffer.from(name), ...parts]);
    return Buffer.concat([long(body.length - 4), body, long(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', long(width), long(height), Buffer.from([1, 0, 0, 0, 0])),
    chunk('IDAT', deflateSync(Buffer.alloc((1 + Math.ceil(width / 8)) * height))),
    chunk('IEND'),
  ]);
}

test('an image past the limit is refused by name before it is decoded, and one at the limit loads', async () => {
  const page = await open();
  const outcomes = await page.run(
    (files) =>
      Promise.all(files.map((file) => t.outcome(() => app.loadImage(t.file(file, 'wide.png'))))),
    [blackPng(8192, 1), blackPng(8193, 1), blackPng(20_000, 20_000)].map(base64),
  );
  const refusal = /^image-failed: .*wide\.png.*over 8192 pixels/;
  expect(outcomes).toEqual(matching(/^taken$/, refusal, refusal));
});

test.each(['webgl', 'canvas'])(
  'a canvas past the limit keeps its size and still draws, at a lower pixel ratio (%s)',
  async (renderer) => {
    const page = await open({ renderer });
    await page.run(() => {
      app.window.contentView = new P.View({ background: '#f00' });
      t.canvas = document.querySelector('canvas');
      Object.assign(t.canvas.style, { width: '16384px', height: '524288px' });
    });
    expect(
      await page.run(() => [
        t.canvas.width,
        t.canvas.height,
        app.pixelRatio,
        app.window.frame.height,
      ]),
    ).toEqual([256, 8192, 1 / 64, 524_288]);
    expect((await pixelsOf(page)).at(50, 50)).toBe('#ff0000');
  },
);
