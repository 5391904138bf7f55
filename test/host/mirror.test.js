import { expect, test } from 'vitest';
import { focusedName, usePages } from '../support/pages.js';

const { scene } = usePages();

function form() {
  t.table = new P.TableView({
    accessibilityLabel: 'People',
    rows: { count: 1000, itemAt: (row) => row },
    columns: [{ id: 'n', title: 'Number', value: (row) => `<b>${row}</b>` }],
  });
  app.window.contentView = new P.View({
    subviews: [
      new P.Label({ text: 'Title', accessibilityRole: 'heading' }),
      (t.field = new P.TextField({ value: 'Ada', accessibilityLabel: 'Name' })),
      new P.Button({ title: 'Keep', type: 'checkbox', action: () => t.log.push('keep') }),
      new P.Slider({ accessibilityLabel: 'Level', max: 10, value: 3 }),
      t.table,
    ],
  });
}

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
const accessibleNodes = async (page) =>
  flatten(await page.puppeteer.accessibility.snapshot({ interestingOnly: false }));

test("the browser's accessibility tree has roles, names, values, states and focus", async () => {
  const page = await scene(form);
  await page.click({ role: 'checkbox' });
  await page.click({ role: 'textbox' });
  expect(await accessibleNodes(page)).toEqual(
    expect.arrayContaining(
      [
        { role: 'heading', name: 'Title' },
        { role: 'textbox', name: 'Name', value: 'Ada', focused: true },
        { role: 'checkbox', name: 'Keep', checked: true },
        { role: 'slider', name: 'Level', value: 3, valuemax: 10 },
        { role: 'grid', name: 'People' },
        { role: 'columnheader', name: 'Number' },
        { role: 'gridcell', name: '<b>0</b>' },
      ].map((node) => expect.objectContaining(node)),
    ),
  );
  expect(await page.puppeteer.$('b')).toBe(null);
});

test('elements lie over their views', async () => {
  const page = await scene(form);
  await page.run(
    () =>
      void (document.querySelector('canvas').style.cssText +=
        'margin:20px 30px;width:300px;height:250px'),
  );
  for (const role of ['textbox', 'checkbox', 'grid']) {
    const element = await page.puppeteer.$(`[role=${role}]`);
    expect(await element.boundingBox()).toEqual((await page.find({ role })).frame);
  }
});

test('activating or focusing an element works its view', async () => {
  const page = await scene(form);
  await page.run(() => document.querySelector('[role=checkbox]').click());
  await page.run(() => document.querySelector('[aria-rowindex="4"] [role=gridcell]').click());
  await page.run(() => document.querySelector('[role=slider]').focus());
  expect([
    await page.takeLog(),
    await page.run(() => t.table.selectedRow),
    await focusedName(page),
  ]).toEqual([['keep'], 2, 'Level']);
});

test('a grid gives true counts and indices, for the rows that show and the selected one', async () => {
  const page = await scene(form);
  await page.run(
    () => Object.assign(t.table, { selectedRow: 1, scrollOffset: { x: 0, y: 24 * 500 } }) && 0,
  );
  const grid = await page.run(() => {
    const element = document.querySelector('[role=grid]');
    return {
      count: element.ariaRowCount,
      indices: [...element.children].map((row) => Number(row.ariaRowIndex)),
      active: document.getElementById(element.getAttribute('aria-activedescendant')).textContent,
    };
  });
  expect(grid).toEqual({
    count: '1001',
    indices: [1, 3, 502, 503, 504, 505, 506, 507, 508, 509],
    active: '<b>1</b>',
  });
});

test('while changes keep coming the mirror waits, and then catches up by itself', async () => {
  const page = await scene(
    () => void (app.window.contentView = t.label = new P.Label({ text: 'first' })),
  );
  const texts = await page.puppeteer.evaluate(async () => {
    const afterFrames = async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      return document.querySelector('[data-praline-mirror]').textContent;
    };
    t.label.text = 'second';
    const early = await afterFrames();
    app.clock.advance(150);
    return [early, await afterFrames()];
  });
  expect(texts).toEqual(['first', 'second']);
});
