import { expect, test } from 'vitest';
import { axeViolations } from '../support/gallery.js';
import { countDifferences, pixelsOf, usePages } from '../support/pages.js';

const { recipe, scene } = usePages();

const SIZE = { width: 500, height: 300 };
const byteAtCaret = async (page) => (await page.find({ name: 'Bytes' })).description;

async function copied(page) {
  await page.run(() =>
    addEventListener('copy', (event) => (window.text = event.clipboardData.getData('text/plain'))),
  );
  await page.press('Mod+c');
  return page.run(() => window.text);
}

test('the hex editor takes typing and the clipboard, by mouse and by keys', async () => {
  const page = await recipe('hex-editor', SIZE);
  await page.click({ x: 88 + 24 * 2 + 5, y: 30 });
  await page.type('c0ffxeE');
  await page.press('ArrowLeft', 'Shift+ArrowLeft', 'Shift+ArrowLeft');
  expect(await copied(page)).toBe('c0 ff ee');
  await page.press('ArrowDown', 'Mod+v', 'ArrowLeft');
  expect(await byteAtCaret(page)).toBe('Byte 00000024 is ee');
  await page.paste('not hex');
  expect(await byteAtCaret(page)).toBe('Byte 00000024 is ee');
  await page.drag({ x: 88 + 24 * 2 + 5, y: 30 }, { x: 88 + 24 * 4 + 5, y: 50 });
  expect(await copied(page)).toMatch(/^c0 ff ee( \w\w){13} c0 ff ee$/);
  await expect(page).toMatchScreenshot('hex-editor');
  expect(await axeViolations(page)).toEqual([]);
});

test('the hex editor leaves a composition alone until it is confirmed', async () => {
  const page = await recipe('hex-editor', SIZE);
  await page.compose(['４', '４２'], { confirms: false });
  expect(await byteAtCaret(page)).toBe('Byte 00000000 is 00');
  await page.compose(['４２']);
  await page.press('ArrowLeft');
  expect(await byteAtCaret(page)).toBe('Byte 00000000 is 42');
});

test('a scroll of the hex editor draws only the new rows, and leaves no stale pixel', async () => {
  const page = await recipe('hex-editor', SIZE);
  await page.press('Mod+End');
  await page.run(() => {
    const view = app.window.firstResponder;
    const { draw } = view;
    window.addresses = [];
    view.draw = (context) => {
      const { drawText } = context;
      context.drawText = (text, ...rest) => {
        if (text.length === 8) window.addresses.push(text);
        drawText.call(context, text, ...rest);
      };
      draw.call(view, context);
    };
  });
  await page.wheel({ x: 200, y: 100 }, { deltaY: -30 });
  expect(await page.run(() => window.addresses)).toEqual(['00fffef0', '00ffff00']);
  await page.type('a');
  const kept = await pixelsOf(page);
  await page.run(() => app.window.firstResponder.invalidateDisplay());
  expect(countDifferences(kept, await pixelsOf(page))).toBe(0);
});

test('the hex editor keeps its top byte when the rows get shorter', async () => {
  const page = await recipe('hex-editor', SIZE);
  await page.wheel({ x: 200, y: 100 }, { deltaY: 2000 });
  await page.resize({ width: 320, height: 300 });
  await page.click({ x: 90, y: 5 });
  expect(await byteAtCaret(page)).toMatch(/^Byte 00000640/);
});

test('a view that is no text input copies and pastes rich text', async () => {
  const page = await scene(() => {
    const runs = [{ text: 'a', attributes: { weight: 600 } }, { text: 'b' }];
    const richText = { version: 1, paragraphs: [{ runs }] };
    const clipboard = {
      copy: () => ({ text: 'ab', richText }),
      paste: (read) => t.log.push(read(true).richText.paragraphs[0].runs, read(false).text),
    };
    const view = new P.View({ acceptsFirstResponder: true });
    view.semantics = () => ({ role: 'group', name: 'Board', clipboard });
    app.window.contentView = view;
    app.window.makeFirstResponder(view);
  });
  await page.press('Mod+x', 'Mod+v');
  expect(await page.takeLog()).toEqual([
    [{ text: 'a', attributes: { weight: 600 } }, { text: 'b' }],
    'ab',
  ]);
});

test('misuse of these capabilities is named', async () => {
  const page = await scene(
    () => {
      const view = new P.View({ id: 'own' });
      const parts = new P.KeptParts(view);
      view.semantics = () => ({ role: 'textbox', textInput: { traits: () => ({ kind: 'line' }) } });
      app.window.contentView = view;
      for (const misuse of [
        () => parts.keep(0, [], () => {}),
        () => new P.KeptParts(view),
        () => new P.KeptParts({}),
        () => new P.ScrollView().correctScrollOffset(3),
      ]) {
        try {
          misuse();
        } catch (error) {
          t.log.push(error.message);
        }
      }
    },
    { collectsErrors: true },
  );
  expect(await page.takeLog()).toEqual([
    expect.stringContaining('within KeptParts.draw'),
    expect.stringContaining('already'),
    expect.stringContaining('a View'),
    expect.stringContaining('correctScrollOffset'),
  ]);
  expect(await page.run(() => t.errors[0])).toBe('invalid-value');
});
