import { beforeEach, expect, test } from 'vitest';
import { axeViolations } from '../support/gallery.js';
import { centerOf, focusedName, usePages } from '../support/pages.js';
import { catchDownloads } from './downloads.js';

const { open } = usePages();
const KEY = 'praline-notes';
const SAVE_DELAY = 500;
const TITLES = [
  'Hazelnut praline',
  'Orders for Friday',
  'Wochenende in Zürich',
  'بقلاوة بالفستق',
  'Salted caramel, third try',
  'Welcome to Notes',
];

/** A page of the same origin with no app, through which a test reaches the storage. */
let storage;
beforeEach(async () => {
  const page = await open('examples/index.html', { waitsForMount: false });
  storage = (code, ...args) => page.puppeteer.evaluate(code, ...args);
  await storage(() => localStorage.clear());
});

async function notes(query = '', options) {
  const page = await open(`examples/notes/?keymap=pc&${query}`, {
    width: 1000,
    height: 560,
    ...options,
  });
  page.puppeteer.on('dialog', (dialog) => ((page.wasWarned = true), dialog.accept()));
  page.reload = async () => {
    await page.puppeteer.reload();
    await page.puppeteer.waitForFunction(() => window.app?.window.contentViewController);
    await page.idle();
  };
  return page;
}

const names = async (page, query) => (await page.findAll(query)).map(({ name }) => name);
const cells = (page) => names(page, { role: 'gridcell' });
const listed = (page) =>
  page.run(() =>
    app.window.contentView.viewWithId('notes').rows.arrangedObjects.map(({ title }) => title),
  );
const field = async (page, name) => (await page.find({ role: 'textbox', name })).value;
const state = async (page) => (await page.find({ id: 'state' })).name;
const folder = (name) => ({ role: 'gridcell', name });
const row = (name) => ({ role: 'text', name });
const stored = async () => JSON.parse(await storage((key) => localStorage.getItem(key), KEY));

async function choose(page, ...path) {
  for (const name of path) await page.click({ role: 'menuitem', name });
}

test.each([
  ['light', '', { pixelRatio: 2 }],
  ['dark', 'appearance=dark'],
  ['rtl', 'language=ar'],
])(
  'it looks right and passes axe, also with its preferences open (%s)',
  async (look, query, options) => {
    const page = await notes(query, options);
    await expect(page).toMatchScreenshot(`start-${look}`);
    await page.press('Mod+,');
    await expect(await page.screenshot({ role: 'dialog' })).toMatchScreenshot(
      `preferences-${look}`,
    );
    expect(await axeViolations(page)).toEqual([]);
  },
);

test('a note is written, tagged, formatted and filed by keyboard alone, and survives a reload', async () => {
  const page = await notes();
  await page.press('Mod+Alt+n');
  await page.type('Fudge');
  await page.press('Tab');
  await page.type('soft,ca');
  await page.press('ArrowDown', 'Enter', 'Tab', 'Mod+b');
  await page.type('Stir');
  expect(await state(page)).toBe('Saving…');
  await page.press('F10', 'ArrowDown', 'm', 'ArrowRight', 's', 'Enter');
  await page.advanceTime(SAVE_DELAY);
  expect(await state(page)).toBe('Saved');
  const { format, version, values } = await stored();
  expect([format, version]).toEqual([1, 1]);
  expect(values.contents.notes.at(-1)).toMatchObject({
    title: 'Fudge',
    folderId: 'shop',
    tags: ['soft', 'caramel'],
    body: {
      paragraphs: [{ runs: [{ text: 'Stir', attributes: { weight: expect.any(Number) } }] }],
    },
  });

  // What is typed just before the page goes is saved too.
  await page.type('!');
  await page.reload();
  await page.press('Mod+o');
  await page.type('fudge');
  await page.press('Enter');
  expect(await field(page, 'Text')).toBe('Stir!');
  expect(page.wasWarned).toBeUndefined();
});

test('Tab reaches every part, and the keys work the outline and the list', async () => {
  const page = await notes();
  const stops = [];
  for (let tabs = 0; tabs < 4; tabs++)
    stops.push((await page.press('Tab'), await focusedName(page)));
  expect(stops.slice(1)).toEqual(['Title', 'Tags', 'Text']);
  await page.press(...Array(6).fill('Shift+Tab'), 'ArrowDown');
  expect(await listed(page)).toEqual([TITLES[0], TITLES[3]]);
  await page.press('ArrowRight', 'ArrowDown');
  expect(await field(page, 'Title')).toBe(TITLES[4]);
  await page.press('Tab', 'Tab', 'Enter');
  expect(await focusedName(page)).toBe('Text');
});

test('quick open ranks titles first, opens a note of another folder, and gives the keyboard back', async () => {
  const page = await notes();
  await page.click(folder('Shop'));
  expect(await state(page)).toBe('Saved');
  await page.press('Mod+o');
  await page.type('caramel');
  expect((await cells(page)).slice(-4)).toEqual([TITLES[4], 'Trials', TITLES[0], 'Recipes']);
  await expect(page).toMatchScreenshot('quick-open');
  expect(await axeViolations(page)).toEqual([]);
  await page.press('ArrowDown', 'ArrowUp', 'Enter');
  expect(await listed(page)).toEqual([TITLES[4]]);
  expect(await focusedName(page)).toBe('Text');

  await page.press('Mod+o', 'Mod+o');
  await page.type('nowhere');
  await page.press('Enter', 'Escape');
  expect(await page.findAll({ role: 'dialog' })).toEqual([]);
  expect(await focusedName(page)).toBe('Text');
  await page.press('Mod+o');
  await page.click({ x: 900, y: 500 });
  expect(await page.findAll({ role: 'dialog' })).toEqual([]);
});

test('search ignores accents, and a note that stops matching stays open', async () => {
  const page = await notes();
  await page.press('Mod+f');
  expect(await focusedName(page)).toBe('Find');
  await page.press('Mod+Shift+f');
  await page.type('zurich');
  expect(await listed(page)).toEqual([TITLES[2]]);
  await page.click({ role: 'textbox', name: 'Title' });
  await page.press('Mod+a');
  await page.type('Bern');
  expect(await listed(page)).toEqual(['Bern']);
  await page.press('Mod+Alt+n');
  expect(await listed(page)).toHaveLength(7);
  expect(await focusedName(page)).toBe('Title');
});

test('deleting and moving notes can be undone, and typing is undone only in its own note', async () => {
  const page = await notes();
  await page.press('ArrowDown', 'Shift+ArrowDown');
  await page.find({ name: '2 notes selected' });
  await page.press('Delete');
  expect(await listed(page)).toEqual(TITLES.toSpliced(1, 2));
  await choose(page, 'Edit', 'Undo Delete');
  expect(await listed(page)).toEqual(TITLES);

  await page.drag(row(TITLES[5]), folder('Travel'));
  await page.click(folder('Travel'));
  expect(await listed(page)).toEqual([TITLES[2], TITLES[5]]);
  await page.press('Mod+z');
  expect(await listed(page)).toEqual([TITLES[2]]);

  const text = await field(page, 'Text');
  await page.click({ role: 'textbox', name: 'Text' });
  await page.type(' Ja');
  await page.press('Mod+z');
  expect(await field(page, 'Text')).toBe(text);
  await page.type('!');
  await page.click(folder('Shop'));
  await page.click({ role: 'textbox', name: 'Text' });
  await page.press('Mod+z');
  expect(await field(page, 'Text')).toMatch(/^Twelve boxes[^!]*$/);
  await page.click(folder('Travel'));
  expect(await field(page, 'Text')).toBe(`${text}!`);
});

test('folders are made, named, nested and deleted with their notes, and come back with undo', async () => {
  const page = await notes();
  await page.click({ role: 'button', name: 'New Folder' });
  await page.press('Backspace', 'Enter');
  expect((await page.findAll()).some(({ isInvalid }) => isInvalid)).toBe(true);
  await page.type('Ideas');
  await page.press('Enter');
  await page.drag(folder('Travel'), folder('Ideas'));
  await page.advanceTime(SAVE_DELAY);
  expect((await stored()).values.contents.folders.at(-1)).toMatchObject({
    name: 'Ideas',
    children: [{ name: 'Travel' }],
  });

  await page.click(folder('Recipes'), { button: 'right' });
  await choose(page, 'Delete Folder');
  await page.find({ role: 'text', name: 'The 3 notes in it will be deleted too.' });
  await page.click({ role: 'button', name: 'Delete' });
  expect(await listed(page)).toEqual([TITLES[1], TITLES[2], TITLES[5]]);
  await page.press('Mod+z');
  await page.click(folder('Recipes'));
  expect(await listed(page)).toEqual([TITLES[0], TITLES[3]]);
  await page.find({ name: '6', role: 'gridcell' });
});

test('the toolbar follows the dividers, formats the text, and stays as it was customised', async () => {
  const page = await notes();
  const left = async (name) => (await page.find({ role: 'button', name })).frame.x;
  const before = await left('Bold');
  await page.drag({ x: 501, y: 400 }, { x: 441, y: 400 });
  expect(await left('Bold')).toBe(before - 60);

  expect(await page.find({ role: 'button', name: 'Italic' })).toMatchObject({ isDisabled: true });
  await page.click({ role: 'textbox', name: 'Text' });
  await page.press('Mod+a');
  await page.click({ role: 'button', name: 'Italic' });
  expect(await page.find({ role: 'button', name: 'Italic' })).toMatchObject({ isPressed: true });

  await choose(page, 'View', 'Customise Toolbar…');
  const download = await page.find({ name: 'Download as Text' });
  await page.drag(centerOf(download.frame), { x: 660, y: 50 });
  await page.press('Escape');
  await page.reload();
  await page.find({ role: 'button', name: 'Download as Text' });
  expect(await left('Bold')).toBe(before - 60);
});

test('preferences take effect at once, by keyboard alone, and are remembered', async () => {
  const page = await notes();
  await page.press('Mod+,', 'Space', 'ArrowDown', 'Enter');
  await page.find({ role: 'dialog', name: 'Einstellungen' });
  await page.press(
    'Tab',
    'End',
    'Tab',
    'Space',
    'ArrowDown',
    'Enter',
    'Tab',
    'End',
    'Tab',
    'Space',
  );
  await expect(page).toMatchScreenshot('german');
  await page.press('Escape');
  expect(await focusedName(page)).toBe('Notizen');
  await page.reload();
  expect(await listed(page)).toEqual([0, 1, 4, 5, 2, 3].map((index) => TITLES[index]));
  expect(await page.run(() => [document.documentElement.lang, app.appearance])).toEqual([
    'de',
    'dark',
  ]);
});

test('a failed save is shown, leaving asks first, and trying again stores everything', async () => {
  const page = await notes();
  await storage(() => {
    for (let size = 2 ** 22; size >= 64; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, 'x'.repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  await page.press('Delete');
  await page.advanceTime(SAVE_DELAY);
  await page.find({ role: 'alert', name: /storage is full/ });
  expect(await state(page)).toBe('Not saved');
  await expect(page).toMatchScreenshot('not-saved');
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.run(() => dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(
    false,
  );

  await catchDownloads(page);
  await page.click({ role: 'button', name: 'Download as Text' });
  expect(await page.run(() => window.downloaded)).toMatch(
    /^Orders for Friday\n\n#orders\n\nTwelve boxes/,
  );

  await page.run(() => localStorage.clear());
  await page.click({ role: 'button', name: 'Try Again' });
  expect(await page.findAll({ role: 'alert' })).toEqual([]);
  expect(
    await page.run((key) => JSON.parse(localStorage[key]).values.contents.notes.length, KEY),
  ).toBe(5);
});

const wrapped = (version, contents) => JSON.stringify({ format: 1, version, values: { contents } });
const badBody = { id: 'a', folderId: null, title: '', tags: [], edited: 0, body: { version: 1 } };

test.each([
  ['is not JSON', '{"format', /cannot be read/],
  ['holds a damaged note', wrapped(1, { folders: [], notes: [badBody] }), /cannot be read/],
  ['is of a newer version', wrapped(2, {}), /newer version/],
])('storage that %s is left alone until the user replaces it', async (_, text, message) => {
  await storage((key, value) => localStorage.setItem(key, value), KEY, text);
  const page = await notes();
  await page.find({ role: 'alert', name: message });
  await page.press('Mod+Alt+n');
  await page.type('New');
  await page.advanceTime(SAVE_DELAY);
  expect(await page.run((key) => localStorage[key], KEY)).toBe(text);
  await page.click({ role: 'button', name: 'Replace Stored Notes…' });
  await page.click({ role: 'button', name: 'Replace' });
  await page.reload();
  expect(await listed(page)).toEqual(['New']);
  expect(await state(page)).toBe('Saved');
});

test('where storage is denied, the notes work and the banner says so', async () => {
  const page = await notes();
  await page.puppeteer.evaluateOnNewDocument(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await page.reload();
  await page.find({ role: 'alert', name: /does not allow/ });
  await page.press('Delete');
  await page.advanceTime(SAVE_DELAY);
  expect([await listed(page), await state(page)]).toEqual([TITLES.slice(1), 'Not saved']);
});

test('two tabs keep each other’s notes', async () => {
  const first = await notes();
  const second = await notes();
  await second.press('Delete');
  await second.advanceTime(SAVE_DELAY);
  await first.puppeteer.bringToFront();
  await first.find({ name: '5 notes' });
  await first.click({ role: 'textbox', name: 'Text' });
  await first.type('!');
  await first.advanceTime(SAVE_DELAY);
  await second.puppeteer.bringToFront();
  await second.find({ name: /cocoa butter!$/, role: 'text' });
  expect(await listed(second)).toEqual(TITLES.slice(1));
  expect(await field(second, 'Text')).toMatch(/!$/);
});
