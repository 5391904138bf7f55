import { expect, test } from 'vitest';
import { countDifferences, pixelsOf, RENDERERS, usePages } from '../support/pages.js';

const { scene } = usePages();

test.each(RENDERERS)('a view can have just a part of itself repainted (%s)', async (renderer) => {
  const page = await scene(
    () => {
      t.color = '#f00';
      t.view = new P.View({ frame: { x: 50, y: 50, width: 200, height: 100 } });
      t.view.bounds = { x: 1000, y: 0, width: 200, height: 100 };
      t.view.draw = (context) => {
        context.fillRect({ x: 995, y: 0, width: 210, height: 100 }, t.color, { radius: 6 });
        context.strokeRect(t.view.bounds, '#000', { radius: 6 });
      };
      app.window.contentView = new P.View({ subviews: [t.view] });
    },
    { renderer },
  );
  const before = await pixelsOf(page);
  await page.run(() => {
    t.color = '#00f';
    t.view.invalidateDisplay({ x: 1020, y: 20, width: 16, height: 16 });
  });
  const partly = await pixelsOf(page);
  // Two pixels on each side allow for snapping.
  expect(countDifferences(before, partly)).toBe(20 * 20);
  await page.run(() => t.view.invalidateDisplay());
  const wholly = await pixelsOf(page);
  expect(countDifferences(partly, wholly)).toBe(countDifferences(before, wholly) - 20 * 20);
});

test('what lies between two changes far apart is not repainted', async () => {
  const page = await scene(() => {
    t.color = '#f00';
    t.view = new P.View();
    t.view.draw = (context) => context.fillRect(t.view.bounds, t.color);
    app.window.contentView = t.view;
  });
  const before = await pixelsOf(page);
  await page.run(() => {
    t.color = '#00f';
    for (const at of [10, 250]) t.view.invalidateDisplay({ x: at, y: at, width: 16, height: 16 });
  });
  expect(countDifferences(before, await pixelsOf(page))).toBe(2 * 20 * 20);
});
