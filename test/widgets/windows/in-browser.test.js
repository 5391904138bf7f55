import { build } from 'vite';
import { expect, test } from 'vitest';
import {
  centerOf,
  countDifferences,
  focusedName,
  pixelsOf,
  RENDERERS,
  touchscreen,
  usePages,
} from '../../support/pages.js';

const { recipe, scene } = usePages();

const titles = (page) => page.run(() => app.windows.slice(1).map(({ title }) => title));

test('a button opens a second window with its own controller, and a second press brings it forward', async () => {
  const page = await recipe('second-window');
  await page.click({ name: 'Settings…' });
  await page.type('Ada');
  await page.click({ name: 'New Note' });
  expect(await titles(page)).toEqual(['Settings', 'Note']);
  await page.click({ name: 'Settings…' });
  await page.type('!');
  expect(await titles(page)).toEqual(['Note', 'Settings']);
  await page.press('Ctrl+Alt+w');
  expect(await titles(page)).toEqual(['Note']);
  await page.click({ name: 'Settings…' });
  expect([(await page.find({ name: 'Name' })).value, await page.takeLog()]).toEqual([
    'Ada!',
    ['loaded'],
  ]);
  expect(await page.run(() => app.keyWindow.nextResponder.constructor.name)).toBe(
    'SettingsController',
  );
});

test('any view drags its window, and a background does always or with a modifier', async () => {
  const page = await recipe('drag-a-window', { hasTouch: true });
  const yOf = async (name) => (await page.find({ role: 'dialog', name })).frame.y;
  const pull = async (place) => {
    const from = 'x' in place ? place : centerOf((await page.find(place)).frame);
    await page.drag(from, { x: from.x, y: from.y + 50 });
  };
  await pull({ x: 40, y: 50 });
  await pull({ name: 'Drag this label' });
  await pull({ name: 'Drag anywhere' });
  await pull({ name: 'Hold Shift and drag' });
  expect([await yOf('Hidden bar'), await yOf('Clear bar'), await yOf('With Shift')]).toEqual([
    90, 90, 40,
  ]);
  await page.puppeteer.keyboard.down('Shift');
  await pull({ name: 'Hold Shift and drag' });
  await page.puppeteer.keyboard.up('Shift');
  const touch = await touchscreen(page);
  await touch.down([500, 106]);
  await touch.move([500, 136]);
  await touch.move([500, 166]);
  await touch.up();
  expect(await yOf('With Shift')).toBe(150);
  expect(
    await page.run(() => app.windows.slice(1).map(({ contentView }) => contentView.frame.height)),
  ).toEqual([140, 140, 108]);
});

test("the page's focus goes into a sheet, cannot be tabbed out of it, and comes back", async () => {
  const page = await scene(() => {
    document.body.append(document.createElement('button'));
    t.field = new P.TextField({ accessibilityLabel: 'Inside' });
    const action = async (sender) =>
      t.log.push(await new P.Alert({ title: 'Name it', accessoryView: t.field }).show(sender));
    app.window.contentView = new P.View({ subviews: [new P.Button({ title: 'Ask', action })] });
  });
  await page.press('Tab', 'Enter', 'Tab', 'Tab', 'h', 'i');
  const inDom = () => [
    document.activeElement.closest('[aria-modal=true]')?.role,
    t.field.value,
    document.querySelector('[data-praline-mirror]').textContent,
  ];
  expect(await page.run(inDom)).toEqual(['alertdialog', 'hi', 'OK']);
  await page.press('Enter');
  expect([
    await page.takeLog(),
    await focusedName(page),
    await page.run(() => document.activeElement.textContent),
  ]).toEqual([['ok'], 'Ask', 'Ask']);
});

test.each(RENDERERS)(
  'a window that is dragged away and back leaves no trace (%s)',
  async (renderer) => {
    const page = await scene(
      () => {
        const contentView = new P.View({ background: '#ff0000' });
        new P.FramedWindow({ frame: { x: 40, y: 40, width: 200, height: 120 }, contentView }).show(
          app,
        );
      },
      { renderer },
    );
    const before = await pixelsOf(page);
    expect([before.at(60, 150), before.at(41, 158) === '#ff0000']).toEqual(['#ff0000', false]);
    await page.drag({ x: 60, y: 56 }, { x: 200, y: 150 });
    expect((await pixelsOf(page)).at(300, 240)).toBe('#ff0000');
    await page.drag({ x: 200, y: 150 }, { x: 60, y: 56 });
    expect(countDifferences(before, await pixelsOf(page))).toBe(0);
  },
);

test('an app that opens no windows ships none of their code', async () => {
  async function bundleOf(names) {
    const entry = `import { ${names} } from '${import.meta.dirname}/../../../src/index.ts'; globalThis.kept = [${names}];`;
    const { output } = await build({
      configFile: false,
      logLevel: 'silent',
      plugins: [
        {
          name: 'entry',
          resolveId: (id) => (id === 'entry' ? id : null),
          load: (id) => (id === 'entry' ? entry : null),
        },
      ],
      build: {
        write: false,
        minify: false,
        rolldownOptions: { input: 'entry', external: /^(?!entry$)[a-z@]/ },
      },
    });
    const ids = output.flatMap((chunk) => chunk.moduleIds ?? []);
    return ids.filter((id) => id.includes('/widgets/windows/')).map((id) => id.split('/').at(-1));
  }
  expect(await bundleOf('mount, View, Label, Button, TextField')).toEqual([]);
  const withPopover = await bundleOf('mount, Popover');
  expect([withPopover.includes('popover.ts'), withPopover.includes('framed-window.ts')]).toEqual([
    true,
    false,
  ]);
});
