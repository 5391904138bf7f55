import { expect, test } from 'vitest';
import { focusedName, touchscreen, usePages } from '../../support/pages.js';

const { scene } = usePages();

async function field(options = {}, sceneOptions = {}) {
  const page = await scene(
    (options) => {
      t.field = new P[options.kind ?? 'TextField']({
        accessibilityLabel: 'Field',
        value: options.value,
        action: ({ value }) => t.log.push(`action ${value}`),
      });
      app.window.contentView = new P.View({
        layout: { padding: 10, gap: 10 },
        subviews: [t.field, new P.TextField({ accessibilityLabel: 'Next', value: 'next' })],
      });
      app.window.makeFirstResponder(t.field);
    },
    { argument: options, ...sceneOptions },
  );
  /** The value, with the selection in brackets. */
  page.state = () =>
    page.run(() => {
      const {
        value,
        selectedRange: { start, end },
      } = t.field;
      return `${value.slice(0, start)}[${value.slice(start, end)}]${value.slice(end)}`;
    });
  page.pointAt = (offset) =>
    page.run(
      (offset) =>
        t.field.convertPointTo(
          { x: 8 + t.field.shapeText(t.field.value).caretX(offset), y: 14 },
          null,
        ),
      offset,
    );
  return page;
}

test('typing, moving, selecting and deleting', async () => {
  const page = await field();
  await page.type('one two three');
  await page.press('Control+ArrowLeft', 'Backspace', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
  expect(await page.state()).toBe('one t[wo]three');
  await page.type('X');
  await page.press('Home', 'Delete', 'Control+Shift+ArrowRight');
  expect(await page.state()).toBe('[ne] tXthree');
  await page.press('End', 'Control+Backspace', 'Enter');
  expect([await page.state(), await page.takeLog()]).toEqual(['ne []', ['action ne ']]);
});

test('the Mac key map moves by word and line', async () => {
  const page = await field({ value: 'one two' }, { keymap: 'mac' });
  await page.press('Alt+ArrowLeft', 'Meta+Shift+ArrowLeft');
  expect(await page.state()).toBe('[one ]two');
  await page.press('Control+e', 'Meta+Backspace');
  expect(await page.state()).toBe('[]');
});

test('clicks place the caret, select a word and select all, and drags select', async () => {
  const page = await field({ value: 'alpha beta gamma' });
  await page.click(await page.pointAt(8));
  expect(await page.state()).toBe('alpha be[]ta gamma');
  await page.click(await page.pointAt(8), { clickCount: 2 });
  expect(await page.state()).toBe('alpha [beta] gamma');
  await page.click(await page.pointAt(8), { clickCount: 3 });
  expect(await page.state()).toBe('[alpha beta gamma]');
  await page.drag(await page.pointAt(13), await page.pointAt(2));
  await page.type('-');
  expect(await page.state()).toBe('al-[]mma');
});

test('undo takes back a run of typing at a time', async () => {
  const page = await field();
  await page.type('abc');
  await page.press('ArrowLeft');
  await page.type('12');
  await page.press('Control+z');
  expect(await page.state()).toBe('ab[]c');
  await page.press('Control+z', 'Control+z', 'Control+Shift+Z', 'Control+y');
  expect(await page.state()).toBe('ab12[]c');
});

test('cut, copy and paste work by key and from the context menu', async () => {
  const page = await field({ value: 'ab' });
  await page.press('Control+a', 'Control+x', 'Control+v', 'Control+v');
  expect(await page.state()).toBe('abab[]');
  await page.press('Shift+ArrowLeft', 'Shift+F10');
  await page.click({ role: 'menuitem', name: 'Cut' });
  await page.press('Home', 'Control+v');
  expect(await page.state()).toBe('b[]aba');
});

test('one Backspace removes a whole family emoji, and line breaks in a value survive typing', async () => {
  const page = await field({ value: 'a\nb👨‍👩‍👧' });
  await page.press('Backspace');
  await page.type('c');
  expect(await page.state()).toBe('a\nbc[]');
});

test('a composition is current in the value, and Enter during it does nothing else', async () => {
  const page = await field({ value: 'a' });
  const session = await page.puppeteer.createCDPSession();
  for (const text of ['ㄱ', '가'])
    await session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
  expect(await page.state()).toBe('a가[]');
  await session.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await session.send('Input.insertText', { text: '가' });
  expect([await page.state(), await page.takeLog()]).toEqual(['a가[]', []]);
  await page.press('Enter');
  expect(await page.takeLog()).toEqual(['action a가']);
});

test('what the program sets is what the next key edits', async () => {
  const page = await field({ value: 'old' });
  await page.puppeteer.evaluate(
    () => void Object.assign(t.field, { value: 'new text', selectedRange: { start: 0, end: 3 } }),
  );
  await page.type('my');
  expect(await page.state()).toBe('my[] text');
});

test('notifications tell of editing, and Tab selects the next field whole', async () => {
  const page = await field();
  await page.run(() =>
    ['change', 'endEditing'].forEach((name) =>
      t.field.on(name, (value) => t.log.push(`${name} ${value}`)),
    ),
  );
  await page.type('hi');
  await page.press('Tab');
  await page.type('x');
  expect(await page.takeLog()).toEqual(['change h', 'change hi', 'endEditing hi']);
  expect(await page.find({ name: 'Next' })).toMatchObject({ value: 'x', isFocused: true });
});

test('a read-only field cannot be changed, and a disabled one cannot be focused', async () => {
  const page = await field({ value: 'fixed' });
  await page.run(() => void (t.field.isEditable = false));
  await page.type('x');
  await page.press('Backspace', 'Control+a');
  expect(await page.state()).toBe('[fixed]');
  await page.run(() => void (t.field.isEnabled = false));
  await page.click({ name: 'Field' });
  expect(await focusedName(page)).toBeUndefined();
});

test('a search field reports each change, and its button and Escape empty it', async () => {
  const page = await field({ kind: 'SearchField' });
  await page.type('ab');
  await page.click({ role: 'button', name: 'Clear search' });
  await page.type('c');
  await page.press('Escape');
  expect(await page.takeLog()).toEqual(['action a', 'action ab', 'action ', 'action c', 'action ']);
  expect(await page.findAll({ role: 'button' })).toEqual([]);
});

test('the caret blinks, keeps in sight in long text, and comes to rest', async () => {
  const page = await field({}, { width: 200, height: 86, pixelRatio: 2 });
  await page.type('This text is longer than the field it is in');
  await expect(page).toMatchScreenshot('caret');
  await page.advanceTime(600);
  await expect(page).not.toMatchScreenshot('caret');
  await page.advanceTime(20_000);
  const frames = await page.run(() => app.stats.frames);
  await page.advanceTime(600);
  expect(await page.run(() => app.stats.frames)).toBe(frames);
  await expect(page).toMatchScreenshot('caret');
  await page.press('Control+Shift+ArrowLeft', 'Control+Shift+ArrowLeft');
  await expect(page).toMatchScreenshot('selection');
});

test("a field's menu acts on that field, however it was opened", async () => {
  const page = await field({ value: 'alpha' }, { hasTouch: true });
  await page.press('Control+a');
  const finger = await touchscreen(page);
  await finger.down([100, 62]);
  await page.advanceTime(500);
  await finger.up();
  await page.click({ name: 'Select All' });
  expect(await page.run(() => app.window.firstResponder.selectedRange)).toEqual({
    start: 0,
    end: 4,
  });

  await page.press('Shift+Tab');
  await page.run(() => void (t.field.superview.subviews[1].isEnabled = false));
  await page.click({ name: 'Next' }, { button: 'right' });
  expect((await page.find({ name: 'Cut' })).isDisabled).toBe(true);
});

test("the page's own undo still works, and Return submits no form around the canvas", async () => {
  const page = await field();
  await page.run(() => {
    const form = document.body.appendChild(document.createElement('form'));
    form.append(
      document.querySelector('canvas'),
      Object.assign(document.createElement('button'), { hidden: true }),
    );
    form.onsubmit = (event) => (event.preventDefault(), t.log.push('submitted'));
    document.body.append((t.input = document.createElement('input')));
    Object.assign(t.field, { action: null, placeholder: 'Moved' });
  });
  await page.run(() => t.input.focus());
  await page.type('page');
  await page.run(() => app.window.makeFirstResponder(t.field));
  await page.type('abc\n');
  await page.run(() => t.input.focus());
  await page.press('Control+z');
  expect(await page.run(() => [t.field.value, t.log])).toEqual(['abc', []]);
  // As with two native inputs, the page's one history goes through the field to reach what came before.
  await page.press(...Array(5).fill('Control+z'));
  expect(await page.run(() => t.input.value)).toBe('');
});

test('a composition survives its siblings being reordered', async () => {
  const page = await field();
  const session = await page.puppeteer.createCDPSession();
  await session.send('Input.imeSetComposition', { text: 'ㄱ', selectionStart: 1, selectionEnd: 1 });
  for (let turn = 0; turn < 2; turn++)
    await page.run(
      () => void (t.field.superview.subviews = t.field.superview.subviews.toReversed()),
    );
  await session.send('Input.insertText', { text: '가' });
  expect(await page.state()).toBe('가[]');
});

test('clipboard commands work on keys that the browser does not know for them', async () => {
  const page = await field({ value: 'ab' });
  await page.run(
    () => void (app.keymap = { platform: 'pc', bindings: { ...app.keymap.bindings, F2: 'cut' } }),
  );
  await page.press('Shift+ArrowLeft', 'F2');
  await page.press('Home', 'Control+v');
  expect(await page.state()).toBe('b[]a');
});
