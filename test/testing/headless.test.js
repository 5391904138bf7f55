import { Button, Label, ScrollView, Slider, TextField, TextView, View } from 'praline-ui';
import { mountHeadless } from 'praline-ui/testing/headless';
import { expect, onTestFinished, test } from 'vitest';
import { pralineError } from '../support/headless.js';

async function showing(subviews, options) {
  const page = await mountHeadless(options);
  onTestFinished(() => page.close());
  page.app.window.contentView = new View({ subviews });
  return page;
}

test('a form is filled in by click, keys and clipboard, with no browser', async () => {
  const [name, notes, greeting] = [
    new TextField({ placeholder: 'Name' }),
    new TextView({ accessibilityLabel: 'Notes' }),
    new Label(),
  ];
  const greet = new Button({
    title: 'Greet',
    isDefault: true,
    action: () => (greeting.text = `Hello, ${name.value}`),
  });
  const page = await showing([name, notes, greet, greeting]);
  await page.click({ text: 'Nam' });
  await page.type('A+da x');
  await page.press('Backspace', 'Backspace', 'Mod+a', 'Mod+c', 'Enter', 'Tab', 'Mod+v');
  await page.type('\n');
  await page.paste('more');
  expect(await page.semanticSnapshot()).toBe(
    [
      'textbox "Name" = "A+da"',
      'textbox "Notes" = "A+da\\nmore" [focused]',
      'button "Greet"',
      'text "Hello, A+da"',
    ].join('\n'),
  );
});

test('it drags, scrolls, double-clicks and resizes', async () => {
  const slider = new Slider({ accessibilityLabel: 'Size', max: 100 });
  const field = new TextField({ accessibilityLabel: 'Words', value: 'one two' });
  const scroller = new ScrollView({
    id: 'list',
    documentView: new View({ layout: { height: 2000 } }),
  });
  const page = await showing([slider, field, scroller], { width: 200, height: 200 });
  await page.drag({ name: 'Size' }, { x: 300, y: 10 });
  await page.click({ name: 'Words' }, { clickCount: 2 });
  await page.wheel({ id: 'list' }, { deltaY: 70 });
  await page.resize({ width: 300, height: 200 });
  expect([
    slider.value,
    field.selectedRange,
    scroller.scrollOffset.y,
    scroller.frame.width,
  ]).toEqual([100, { start: 4, end: 7 }, 70, 300]);
});

test('a query that fails lists what was there, and what the app reported', async () => {
  const page = await showing([new Button({ title: 'Go', action: () => null.oops })]);
  await page.click({ name: 'Go' });
  await expect(page.find({ text: 'Stop' })).rejects.toEqual(
    pralineError('query-failed', 'button "Go"\nThe app reported:\n  Cannot read'),
  );
});
