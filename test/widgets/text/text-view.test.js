import { expect, test } from 'vitest';
import { controlScene } from '../../support/editing.js';
import { axeViolations } from '../../support/gallery.js';
import {
  countDifferences,
  pixelsOf,
  focusedName,
  RENDERERS,
  touchscreen,
  usePages,
} from '../../support/pages.js';

const { scene } = usePages();
const textView = (...args) => controlScene(scene, 'TextView', ...args);
const runsOf = async (page) =>
  (await page.get('richText')).paragraphs.map(({ runs }) =>
    runs.map(({ text, attributes }) => (attributes ? [text, attributes] : text)),
  );

/** The middle of a line, at a distance from the start of its text. */
const at = (x, line) => ({ x: 19 + x, y: 25 + 16 * line });

test('formatting keys act on the selection, or on what is typed next', async () => {
  const page = await textView();
  await page.type('a');
  await page.press('Control+b');
  await page.type('aa');
  await page.press('Enter');
  await page.type('b');
  await page.press('Control+b');
  await page.type('cd');
  await page.press('Shift+ArrowLeft', 'Control+i', 'Control+u');
  const bold = { weight: 700 };
  expect(await runsOf(page)).toEqual([
    ['a', ['aa', bold]],
    [['b', bold], 'c', ['d', { isItalic: true, isUnderlined: true }]],
  ]);
  expect(
    await page.run(() =>
      ['toggleItalic', 'toggleBold'].map((name) => app.validateAction(name).isChecked),
    ),
  ).toEqual([true, false]);
  await page.press('Control+z', 'Control+z', 'Control+z');
  expect(await page.state()).toBe('[]');
});

test('clicks select by word and paragraph, Shift extends, and a drag scrolls on', async () => {
  const page = await textView({ value: `one two\nthree four\n${'more\n'.repeat(100)}` });
  await page.click(at(35, 0), { clickCount: 2 });
  expect(await page.state()).toMatch(/^one \[two\]\n/);
  await page.click(at(5, 1), { clickCount: 3 });
  expect(await page.state()).toMatch(/^one two\n\[three four\n\]/);
  await page.click(at(0, 0));
  await page.puppeteer.keyboard.down('Shift');
  await page.click(at(200, 1));
  await page.puppeteer.keyboard.up('Shift');
  expect(await page.state()).toMatch(/^\[one two\nthree four\]/);

  await page.advanceTime(1000);
  await page.hover(at(0, 1));
  await page.puppeteer.mouse.down();
  await page.hover({ x: 100, y: 295 });
  await page.advanceTime(3000, { inFrames: true });
  await page.puppeteer.mouse.up();
  expect(await page.get('selectedRange')).toEqual({ start: 8, end: 519 });
});

test('formatting survives copy and paste, and goes out as HTML in which text stays text', async () => {
  const attributes = {
    family: 'JetBrains Mono',
    size: 18,
    weight: 700,
    isItalic: true,
    isUnderlined: true,
    isStruckThrough: true,
    color: 'rgb(200, 0, 0)',
    highlight: 'rgb(255, 255, 0)',
    link: 'https://example.com/?a="1"&b',
  };
  const style = {
    alignment: 'center',
    direction: 'rtl',
    lineSpacing: 6,
    indent: 20,
    firstLineIndent: -10,
    endIndent: 8,
  };
  const richText = {
    version: 1,
    paragraphs: [
      { style, runs: [{ text: '<b>  =1+1', attributes }] },
      { runs: [] },
      { runs: [{ text: 'a\tb &amp;' }] },
    ],
  };
  const page = await textView({ richText });
  await page.press('Control+a', 'Control+x');
  expect(await page.state()).toBe('[]');
  await page.press('Control+v');
  expect(await page.get('richText')).toEqual(richText);

  const { 'text/plain': text, 'text/html': html } = await page.clipboard();
  expect(text).toBe('<b>  =1+1\n\na\tb &amp;');
  await page.set({ richText: { version: 1, paragraphs: [] } });
  await page.paste({ 'text/html': html });
  expect(await page.get('richText')).toEqual(richText);
});

test("the context menu's Paste keeps formatting, unless the view allows none", async () => {
  const page = await textView();
  const origin = await page.run(() => location.origin);
  const permissions = ['clipboardReadWrite', 'clipboardSanitizedWrite'];
  const { id: browserContextId } = page.puppeteer.browserContext();
  await page.send('Browser.grantPermissions', { origin, permissions, browserContextId });
  await page.paste({ 'text/html': 'a <b>bold</b> nut', 'text/plain': 'plain nut' });
  const pasteByMenu = async (properties) => {
    await page.set({ value: '', ...properties });
    await page.click(at(5, 0), { button: 'right' });
    await page.click({ role: 'menuitem', name: 'Paste' });
    return runsOf(page);
  };
  expect(await pasteByMenu()).toEqual([['a ', ['bold', { weight: 700 }], ' nut']]);
  expect(await pasteByMenu({ allowsFormatting: false })).toEqual([['plain nut']]);
});

test('a paragraph that is emptied keeps its look for what is typed next', async () => {
  const page = await textView();
  await page.press('Control+b', 'a', 'Backspace', 'b');
  expect(await runsOf(page)).toEqual([[['b', { weight: 700 }]]]);
});

test('text that cannot be edited shows a caret once keys move through it', async () => {
  const page = await textView({ value: 'one two', isEditable: false });
  const before = await pixelsOf(page);
  await page.press('ArrowLeft');
  expect(countDifferences(before, await pixelsOf(page))).toBe(16);
});

test('pasted HTML runs nothing, loads nothing, and keeps what the view can show', async () => {
  const page = await textView();
  const requests = [];
  page.puppeteer.on(
    'request',
    (request) => request.url().includes('probe') && requests.push(request.url()),
  );
  await page.paste({
    'text/html': `<link rel=stylesheet href=/probe.css><style>p{background:url(/probe.png)}</style><script>t.log.push('ran')</script>
      <h2>Title</h2><p style="color:#000;background:#fff url(/probe.png)">one  <b>two <i>three</i></b><br><a href="javascript:t.log.push('link')">bad</a>
      <img src=/probe.png onerror="t.log.push('ran')"><iframe src=/probe.html></iframe></p>
      <b style="font-weight:normal"><ol><li><p>first</p><li>second</ol></b><table><tr><td><p>a</p><td><td>c</table>`,
  });
  expect(await runsOf(page)).toEqual([
    [['Title', { weight: 700, size: 20 }]],
    ['one ', ['two ', { weight: 700 }], ['three', { weight: 700, isItalic: true }]],
    ['bad'],
    ['1. first'],
    ['2. second'],
    ['a\t\tc'],
  ]);
  expect([await page.takeLog(), requests]).toEqual([[], []]);

  await page.set({ value: '', allowsFormatting: false });
  await page.paste({ 'text/html': '<b>rich</b>', 'text/plain': 'plain\r\ntext' });
  await page.press('Control+a', 'Control+b');
  expect(await runsOf(page)).toEqual([['plain'], ['text']]);
});

test('in a long text, typing, composing and copying reach past what the input element holds', async () => {
  const value = Array.from({ length: 20_000 }, (_, index) => `line ${index}`).join('\n');
  const page = await textView({ value, selectedRange: { start: 100_000, end: 100_000 } });
  await page.type('ab');
  await page.compose('ㄱ');
  await page.insert('가');
  expect(
    (await page.get('value')) === `${value.slice(0, 100_000)}ab가${value.slice(100_000)}`,
  ).toBe(true);
  expect(await page.run(() => document.activeElement.value.length)).toBeLessThan(4000);
  await page.press('Control+z', 'Control+a', 'Control+c');
  expect((await page.clipboard())['text/plain'] === value).toBe(true);
  await page.type('x');
  expect(await page.state()).toBe('x[]');
});

test('a composition can replace a selection that reaches past the input element', async () => {
  const page = await textView();
  for (const keys of [['Control+a'], ['Control+End', 'Shift+Control+Home']]) {
    await page.set({ value: 'word '.repeat(5000) });
    await page.press(...keys);
    await page.compose('ㄱ');
    await page.compose('가');
    await page.insert('가');
    expect(await page.state()).toBe('가[]');
  }
});

test('Page Down and Page Up scroll as far as they move the caret', async () => {
  const page = await textView({
    value: 'line\n'.repeat(300),
    selectedRange: { start: 10, end: 10 },
  });
  const place = async () => [
    (await page.get('scrollOffset')).y / 16,
    (await page.get('selectedRange')).start / 5,
  ];
  await page.press('PageDown', 'PageDown');
  expect(await place()).toEqual([30, 32]);
  await page.press('PageUp');
  expect(await place()).toEqual([15, 17]);
  await page.press('PageUp', 'PageUp');
  expect(await place()).toEqual([0, 0]);
});

test('a right click keeps a selection that it hits, and otherwise places the caret', async () => {
  const page = await textView({ value: 'one two three', selectedRange: { start: 4, end: 7 } });
  await page.click(at(35, 0), { button: 'right' });
  await page.press('Escape');
  expect(await page.state()).toBe('one [two] three');
  await page.click(at(0, 0), { button: 'right' });
  expect(await page.state()).toBe('[]one two three');
});

test('formatting that changes nothing is no edit', async () => {
  const page = await textView(
    { value: 'plain' },
    { setUp: () => void t.control.on('change', () => t.log.push('change')) },
  );
  await page.run(() => t.control.setAttributes({ weight: null }, { start: 0, end: 5 }));
  await page.run(() => t.control.setParagraphStyle({ indent: null }));
  expect(await page.takeLog()).toEqual([]);
});

test('lone surrogates, NUL and CRLF do no harm', async () => {
  const page = await textView({ value: 'a\ud800b\0c\r\nd\re\udc00' });
  await page.type('x');
  await page.press('Control+Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight');
  await page.type('y');
  expect(await page.run(() => t.control.value === 'a\ud800b\0yc\nd\ne\udc00x')).toBe(true);
});

test('a composition is underlined, and the input element keeps its caret where ours is', async () => {
  const page = await textView(
    { value: 'first line\nsecond line\nand then ' },
    { pixelRatio: 2, height: 120 },
  );
  await page.compose('ni');
  await page.compose('nihon');
  const { x, y, width, expected } = await page.run(() => {
    const input = document.activeElement;
    const { left, top } = input.getBoundingClientRect();
    const expected = 19 + t.control.measureText('and then nihon').width;
    return {
      x: left + input.clientLeft,
      y: top + input.clientTop,
      width: input.clientWidth,
      expected,
    };
  });
  expect([Math.abs(x - expected) <= 1, y, width <= 3]).toEqual([true, 49, true]);
  await expect(page).toMatchScreenshot('composing');
  await page.insert('日本');
  expect(await page.state()).toMatch(/and then 日本\[\]$/);
});

test('the find bar finds as one types, replaces, and gives the keyboard back', async () => {
  const page = await textView({
    value: 'Nut and nut\nand nutmeg',
    selectedRange: { start: 0, end: 0 },
  });
  await page.press('Control+f');
  await page.type('nut');
  await page.press('Enter', 'Enter', 'Shift+Enter');
  expect([await page.state(), (await page.find({ role: 'status' })).name]).toEqual([
    'Nut and [nut]\nand nutmeg',
    '2 of 3',
  ]);
  await expect(page).toMatchScreenshot('finding');
  expect(await axeViolations(page)).toEqual([]);
  await page.click({ name: 'Replace with' });
  await page.type('fig');
  await page.press('Enter');
  expect(await page.state()).toBe('Nut and fig\nand [nut]meg');
  await page.click({ name: 'Match case' });
  await page.click({ name: 'Replace All' });
  await page.press('Escape');
  expect([await page.get('value'), await focusedName(page)]).toEqual([
    'Nut and fig\nand figmeg',
    'Control',
  ]);
});

test('a link is reported on a click, which takes Control while the text is editable', async () => {
  const richText = {
    version: 1,
    paragraphs: [{ runs: [{ text: 'linked', attributes: { link: 'help:start' } }] }],
  };
  const page = await textView(
    { richText },
    { setUp: () => void t.control.on('link', (url) => t.log.push(url)) },
  );
  await page.type('!');
  await page.click(at(10, 0));
  expect([await page.takeLog(), await runsOf(page)]).toEqual([
    [],
    [[['linked', { link: 'help:start' }], '!']],
  ]);
  await page.puppeteer.keyboard.down('Control');
  await page.click(at(10, 0));
  await page.puppeteer.keyboard.up('Control');
  await page.set({ isEditable: false });
  await page.click(at(10, 0));
  await page.press('Enter');
  expect(await page.takeLog()).toEqual(['help:start', 'help:start', 'help:start']);
});

test('Tab leaves the view, unless the view accepts tabs', async () => {
  const page = await textView({ acceptsTab: true });
  await page.press('Tab');
  await page.set({ acceptsTab: false });
  await page.press('Tab');
  expect([await page.get('value'), await focusedName(page)]).toEqual(['\t', 'Next']);
});

test('a long press selects a word, and its handles drag the ends', async () => {
  const page = await textView({ value: 'one two three\nfour five' }, { height: 260 });
  const touch = await touchscreen(page);
  const { x, y } = at(35, 0);
  await touch.down([x, y]);
  await page.advanceTime(700);
  await touch.up();
  expect([await page.state(), (await page.findAll({ role: 'menu' })).length]).toEqual([
    'one [two] three\nfour five',
    1,
  ]);
  await page.press('Escape');
  await touch.down([x + 16, y + 18]);
  await touch.move([x + 5, y + 28]);
  await touch.move([x - 10, y + 34]);
  await touch.up();
  expect(await page.state()).toBe('one [two three\nfour] five');
  await expect(page).toMatchScreenshot('handles');
});

test('the caret stays in sight when the canvas or the viewport shrinks by 300 px', async () => {
  const page = await textView({ value: 'line\n'.repeat(26) }, { height: 520 });
  await page.run(
    () =>
      (document.querySelector('canvas').style.cssText =
        'position:absolute;width:400px;height:520px'),
  );
  await page.run(
    () => (document.documentElement.style.overflow = document.body.style.overflow = 'visible'),
  );
  await page.resize({ width: 400, height: 220 });
  const caretBottom = 17 + 27 * 16;
  await expect.poll(() => page.run(() => scrollY)).toBe(caretBottom + 8 - 220);
  await page.run(() => (document.querySelector('canvas').style.height = '220px'));
  await expect.poll(async () => (await page.get('scrollOffset')).y).toBe(27 * 16 + 12 - 160);
});

test.each(RENDERERS)(
  'mixed directions split a selection, far down a long text (%s)',
  async (renderer) => {
    const page = await textView({}, { renderer, height: 150, pixelRatio: 2 });
    await page.run(async () => {
      await app.fonts.load(fontUrls.hebrew);
      t.control.value = `${'filler\n'.repeat(1_000_000)}abc שלום עולם 123 def\nשלום abc עולם`;
      t.control.selectedRange = { start: 7_000_001, end: 7_000_007 };
      t.control.scrollOffset = { x: 0, y: 1e9 };
    });
    await expect(page).toMatchScreenshot(`split-selection-${renderer}`);
  },
);
