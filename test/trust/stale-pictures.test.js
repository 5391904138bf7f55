// Cases that the monkey has found.
import { TableView } from 'praline-ui';
import { mountHeadless } from 'praline-ui/testing/headless';
import { onTestFinished, test } from 'vitest';
import { headlessHands } from '../support/headless-hands.js';

async function table() {
  const page = await mountHeadless({ width: 300, height: 200 });
  onTestFinished(() => page.close());
  const columns = [...'abcd'].map((id) => ({ id, title: id, key: 'name', isEditable: true }));
  const view = new TableView({ rows: [{ name: 'Nut' }], columns });
  page.app.window.contentView = view;
  page.app.window.makeFirstResponder(view);
  return { page, expectFresh: headlessHands(page).finish };
}

test("a table's focus ring gives way to its first selection", async () => {
  const { page, expectFresh } = await table();
  await page.press('x');
  await page.press('ArrowDown');
  await expectFresh();
});

test("a cell's editor stays on its cell as the direction changes", async () => {
  const { page, expectFresh } = await table();
  await page.press('ArrowDown', 'F2');
  page.app.direction = 'rtl';
  await expectFresh();
});
