import { expect, test } from 'vitest';
import { merge } from '../../examples/notes/merge.js';
import { usePages } from '../support/pages.js';

const { open } = usePages();

/** From titles by id. */
const contents = (titles, folders = []) => ({
  folders: folders.map((id) => ({ id, name: id, children: [] })),
  notes: Object.entries(titles).map(([id, title]) => ({ id, title, edited: title.length })),
});

test.each([
  [
    'changes to different notes',
    { a: 'ours', b: 'b' },
    { a: 'a', b: 'theirs' },
    ['ours', 'theirs'],
  ],
  ['a deletion on each side', { b: 'b' }, { a: 'a' }, []],
  ['a change and a deletion', { a: 'ours', b: 'b' }, { b: 'b' }, ['b', 'ours']],
  ['new notes', { a: 'a', b: 'b', c: 'c' }, { a: 'a', b: 'b', d: 'd' }, ['a', 'b', 'd', 'c']],
  ['changes to one note', { a: 'ours', b: 'b' }, { a: 'theirs', b: 'b' }, ['ours', 'theirs', 'b']],
])('merging two tabs keeps %s', (_, ours, theirs, titles) => {
  const { notes } = merge(contents({ a: 'a', b: 'b' }), contents(ours), contents(theirs));
  expect(notes.map(({ title }) => title)).toEqual(titles);
});

test('merging keeps the new folders of both tabs', () => {
  const { folders } = merge(
    contents({}, ['a', 'b']),
    contents({}, ['a', 'c']),
    contents({}, ['a', 'b', 'd']),
  );
  expect(folders.map(({ id }) => id)).toEqual(['a', 'c', 'd']);
});

test('a tab that could not save for a while keeps what another saved meanwhile', async () => {
  const write = async (page, title) => {
    await page.puppeteer.bringToFront();
    await page.press('Mod+Alt+n');
    await page.type(title);
    await page.advanceTime(500);
  };
  const [first, second] = [
    await open('examples/notes/?keymap=pc'),
    await open('examples/notes/?keymap=pc'),
  ];
  await first.puppeteer.evaluate(() => {
    const { setItem } = Storage.prototype;
    window.makeRoom = () => void (Storage.prototype.setItem = setItem);
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await write(first, 'Unsaved');
  await write(second, 'Saved');
  await first.puppeteer.bringToFront();
  await first.find({ name: '8 notes' });
  await first.run(() => window.makeRoom());
  await first.click({ role: 'button', name: 'Try Again' });
  const titles = await first.run(() =>
    JSON.parse(localStorage['praline-notes']).values.contents.notes.map(({ title }) => title),
  );
  expect(titles).toEqual(expect.arrayContaining(['Unsaved', 'Saved']));
});
