import { expect, test } from 'vitest';
import { controlScene } from '../../support/editing.js';
import { axeViolations } from '../../support/gallery.js';
import { focusedName, usePages } from '../../support/pages.js';

const { scene } = usePages();
const control = (...args) => controlScene(scene, ...args);
const namesOf = async (page, role) => (await page.findAll({ role })).map(({ name }) => name);

test('a formatter tidies good text, and bad text stays as typed', async () => {
  const page = await control(
    'TextField',
    {},
    {
      setUp() {
        t.control.formatter = new P.NumberFormatter({ locale: 'en' });
        t.control.validate = (text) => (text.startsWith('-') ? 'Too small' : null);
        t.control.action = ({ parsedValue }) => t.log.push(parsedValue);
      },
    },
  );
  await page.type('1234.5');
  await page.press('Enter');
  expect([await page.state(), await page.takeLog()]).toEqual(['1,234.5[]', [1234.5]]);
  await page.type('x');
  await page.press('Enter', 'Tab');
  expect(await page.find({ name: 'Control' })).toMatchObject({
    value: '1,234.5x',
    isInvalid: true,
    description: expect.stringContaining('is not a number'),
  });
  await page.press('Shift+Tab');
  await page.type('-2');
  expect([
    await page.get('validationError'),
    await page.get('parsedValue'),
    await page.takeLog(),
  ]).toEqual(['Too small', 1234.5, []]);
  await page.set({ parsedValue: 2000 });
  expect([await page.get('value'), await page.get('validationError')]).toEqual(['2,000', null]);
});

test('maxLength cuts typing and pasting between graphemes, and waits for a composition to end', async () => {
  const page = await control('TextField', { maxLength: 4, value: 'a' });
  await page.paste('bc👍d');
  expect(await page.state()).toBe('abc[]');
  await page.press('ArrowLeft');
  await page.compose('にほんご');
  expect(await page.state()).toBe('abにほんご[]c');
  await page.insert('日本語');
  await page.type('x');
  expect([await page.state(), await page.run(() => document.activeElement.value)]).toEqual([
    'ab日[]c',
    'ab日c',
  ]);
});

test('AltGr types and fires no shortcut, a dead key composes, and a phone keyboard corrects a word', async () => {
  const page = await control(
    'TextField',
    { value: 'helo' },
    {
      setUp: () =>
        app.window.contentView.addSubview(
          new P.Button({ title: 'Quit', shortcut: 'Ctrl+Alt+Q', action: () => t.log.push('quit') }),
        ),
    },
  );
  await page.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Unidentified',
    windowsVirtualKeyCode: 229,
  });
  await page.compose('hello', { replacementStart: 0, replacementEnd: 4 });
  await page.insert('hello');
  await page.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: '@',
    code: 'KeyQ',
    modifiers: 3,
  });
  await page.send('Input.dispatchKeyEvent', { type: 'char', key: '@', text: '@' });
  await page.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Dead', code: 'Equal' });
  await page.compose('´');
  await page.insert('é');
  expect([await page.state(), await page.takeLog()]).toEqual(['hello@é[]', []]);
});

test.each(['TextField', 'TextView'])(
  "a phone's keyboard corrects a word in a %s through input events alone, and the page does not zoom",
  async (kind) => {
    const page = await control(kind, { value: 'say helo', font: { size: 11 } });
    const key = { type: 'rawKeyDown', key: 'Unidentified', windowsVirtualKeyCode: 229 };
    await page.send('Input.dispatchKeyEvent', key);
    const size = await page.run(() => {
      const input = document.activeElement;
      input.setRangeText('hello', 4, 8, 'end');
      input.dispatchEvent(new InputEvent('input', { inputType: 'insertReplacementText' }));
      return parseFloat(getComputedStyle(input).fontSize);
    });
    expect([await page.state(), size >= 16]).toEqual(['say hello[]', true]);
  },
);

test('a formatter and a default button wait for a composition, whichever code its Enter has', async () => {
  const page = await control(
    'TextField',
    {},
    {
      setUp() {
        const parse = (text) => (t.log.push(`parse ${text}`), text);
        t.control.formatter = { parse, format: (text) => `<${text}>` };
        const action = () => t.log.push('done');
        app.window.contentView.addSubview(new P.Button({ title: 'Done', isDefault: true, action }));
      },
    },
  );
  await page.takeLog();
  await page.compose('ㄱ');
  await page.compose('가');
  for (const windowsVirtualKeyCode of [229, 13])
    await page.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode,
    });
  expect([await page.state(), await page.takeLog()]).toEqual(['가[]', []]);
  await page.insert('가');
  // Safari sends the Enter that confirms after the composition has ended.
  await page.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  expect(await page.get('value')).toBe('가');
  await page.press('Enter');
  expect([await page.get('value'), (await page.takeLog()).at(-1)]).toEqual(['<가>', 'done']);
});

test('a field and a table cut, copy and paste where navigator.clipboard is refused', async () => {
  const page = await control(
    'TextField',
    { value: 'nut' },
    {
      setUp() {
        for (const name of ['read', 'readText', 'write', 'writeText'])
          navigator.clipboard[name] = () => Promise.reject(new Error('Refused'));
        t.rows = [{ name: 'fig' }];
        const columns = [{ id: 'name', key: 'name', isEditable: true }];
        const options = { rows: t.rows, columns, selectionMode: 'cells' };
        app.window.contentView.addSubview(new P.TableView(options));
      },
    },
  );
  await page.click({ role: 'gridcell' });
  await page.press('Control+c');
  await page.click({ name: 'Control' });
  await page.press('End', 'Control+v', 'Control+a', 'Control+x');
  await page.click({ role: 'gridcell' });
  await page.press('Control+v');
  expect(await page.run(() => [t.control.value, t.rows[0].name])).toEqual(['', 'nutfig']);
});

test('fields are in the page before they have the focus, and what is filled in reaches them', async () => {
  const page = await scene(() => {
    t.fields = [
      new P.TextField({ placeholder: 'Email', autocomplete: 'email', inputMode: 'email' }),
      new P.SecureTextField({ placeholder: 'Password', autocomplete: 'current-password' }),
    ];
    app.window.contentView = new P.View({ subviews: t.fields });
  });
  const inputs = await page.run(() =>
    [...document.querySelectorAll('input')].map((input, index) => {
      input.value = `filled ${index}`;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      return [input.type, input.autocomplete, input.inputMode, getComputedStyle(input).fontSize];
    }),
  );
  expect(inputs).toEqual([
    ['text', 'email', 'email', '16px'],
    ['password', 'current-password', 'text', '16px'],
  ]);
  expect(await page.run(() => t.fields.map(({ value }) => value))).toEqual([
    'filled 0',
    'filled 1',
  ]);
});

test('a secure field gives its text to neither the clipboard nor assistive technology', async () => {
  const page = await control('SecureTextField');
  await page.press('Tab');
  await page.paste('before');
  await page.press('Shift+Tab');
  await page.type('top secret');
  await page.press('Control+Shift+ArrowLeft', 'Control+c', 'Control+x');
  expect([await page.state(), (await page.clipboard())['text/plain']]).toEqual([
    '[top secret]',
    'before',
  ]);
  expect(await page.run(() => app.validateAction('copy').isEnabled)).toBe(false);
  const told = [
    await page.findAll(),
    await page.puppeteer.accessibility.snapshot(),
    await page.puppeteer.content(),
  ];
  expect(JSON.stringify(told)).not.toContain('secret');
});

test('a field holds a pasted megabyte, and is edited at both ends', async () => {
  const page = await control('TextField');
  await page.paste('0123456789'.repeat(100_000));
  await page.type('z');
  await page.press('Home', 'Delete');
  await page.type('a');
  expect(
    await page.run(({ value } = t.control) => [value.length, value.slice(0, 2), value.slice(-2)]),
  ).toEqual([1_000_001, 'a1', '9z']);
});

test('a combo box narrows as one types, opens whole on its button, and keeps the focus', async () => {
  const page = await control(
    'ComboBox',
    { items: ['Pécan', 'Almond', 'Cane sugar'] },
    {
      setUp: () =>
        void (t.control.action = ({ value, selectedIndex }) =>
          t.log.push(`${selectedIndex} ${value}`)),
    },
  );
  await page.type('ca');
  await page.press('ArrowDown');
  expect([await namesOf(page, 'option'), await focusedName(page)]).toEqual([
    ['Cane sugar', 'Pécan'],
    'Control',
  ]);
  expect(
    await page.run(
      () =>
        document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))
          .textContent,
    ),
  ).toBe('Cane sugar');
  expect(await axeViolations(page)).toEqual([]);
  await page.press('Enter');
  expect([await page.takeLog(), await namesOf(page, 'option')]).toEqual([['2 Cane sugar'], []]);
  await page.click({ name: 'Show choices' });
  await page.click({ role: 'option', name: 'Almond' });
  await page.press('ArrowDown', 'Escape');
  await page.type('s');
  await page.press('Enter');
  expect(await page.takeLog()).toEqual(['1 Almond', '-1 Almonds']);
});

test('completions may come late, and only the latest answer shows', async () => {
  const page = await control(
    'TextField',
    {},
    {
      setUp() {
        t.answers = [];
        t.control.completions = (text) =>
          new Promise((resolve) => t.answers.push(() => resolve([`${text}!`])));
      },
    },
  );
  await page.type('ab');
  await page.run(() => t.answers.reverse().forEach((answer) => answer()));
  expect(await namesOf(page, 'option')).toEqual(['ab!']);
  await page.press('ArrowUp', 'Tab');
  expect([await page.get('value'), await focusedName(page), await namesOf(page, 'option')]).toEqual(
    ['ab!', 'Next', []],
  );
});

test('tokens are made, selected, deleted, reopened and undone by keyboard', async () => {
  const page = await control(
    'TokenField',
    {},
    { setUp: () => void t.control.on('tokensChange', (tokens) => t.log.push(tokens.join('|'))) },
  );
  await page.type('one, two');
  await page.press('Enter');
  await page.type('three,');
  await page.press('Backspace');
  expect([await page.takeLog(), await namesOf(page, 'listitem')]).toEqual([
    ['one', 'one|two', 'one|two|three'],
    ['one', 'two', 'three'],
  ]);
  await page.press('Backspace', 'Shift+ArrowLeft', 'Enter');
  await page.type('s');
  await page.press('Enter', 'Home');
  await page.type('zero');
  await page.press('Tab');
  expect(await page.get('tokens')).toEqual(['zero', 'one', 'twos']);
  await page.click({ role: 'listitem', name: 'one' });
  await page.press('Delete');
  expect(await page.get('value')).toBe('zero, twos');
  await page.press('Control+z');
  await page.click({ role: 'listitem', name: 'zero' }, { clickCount: 2 });
  expect([await page.get('tokens'), await page.get('value')]).toEqual([
    ['one', 'twos'],
    'zero, one, twos',
  ]);
});

test('a pasted list becomes tokens, which wrap, and copies back the same', async () => {
  const page = await control('TokenField');
  const { height } = await page.get('frame');
  const more = Array.from({ length: 12 }, (_, index) => `flavour ${index}`);
  await page.paste(`"salt, smoked", 5" tin,"a ""b"""\r\n\r\n${more.join('\n')}\n`);
  const tokens = ['salt, smoked', '5" tin', 'a "b"', ...more];
  expect(await page.get('tokens')).toEqual(tokens);
  expect([height, (await page.get('frame')).height]).toEqual([28, 28 + 2 * 22]);
  await page.press('Control+a', 'Control+x');
  expect(await page.get('tokens')).toEqual([]);
  await page.press('Control+v');
  expect(await page.get('tokens')).toEqual(tokens);
});

test('cells pasted from a table keep their commas', async () => {
  const page = await control('TokenField');
  await page.paste('salt, smoked\tfig\r\nplum\t\r\n');
  expect(await page.get('tokens')).toEqual(['salt, smoked', 'fig', 'plum']);
});

test.each([1, 5])(
  'a selectable label of %s lines is selected and copied, and Tab passes it by',
  async (maxLines) => {
    const page = await control('Label', { text: 'Order 4071', isSelectable: true, maxLines });
    await page.click({ x: 60, y: 18 }, { clickCount: 2 });
    await page.press('Control+c', 'Backspace', 'Tab', 'Control+v');
    expect([await page.get('text'), (await page.find({ name: 'Next' })).value]).toEqual([
      'Order 4071',
      '4071',
    ]);
    await page.press('Shift+Tab');
    expect(await focusedName(page)).toBeUndefined();
  },
);
