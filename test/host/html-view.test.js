import { expect, test } from 'vitest';
import { pixelsOf, usePages } from '../support/pages.js';

const { scene } = usePages();

function framed() {
  t.element = Object.assign(document.createElement('button'), {
    onclick: () => t.log.push('clicked'),
  });
  t.element.style.cssText = 'background: red; border: 0px;';
  t.view = new P.HtmlView({
    element: t.element,
    layout: { width: 100, height: 100, marginTop: 50 },
  });
  t.scroller = new P.ScrollView({
    frame: { x: 10, y: 10, width: 200, height: 100 },
    documentView: new P.View({ subviews: [t.view] }),
  });
  app.window.contentView = new P.View({ background: '#ffffff', subviews: [t.scroller] });
}
const isRed = async (page, ...points) =>
  pixelsOf(page).then((pixels) => points.map(([x, y]) => pixels.at(x, y) === '#ff0000'));

test('the element follows its view, is clipped with it, takes clicks and is handed back', async () => {
  const page = await scene(framed);
  expect(await isRed(page, [20, 65], [20, 55], [115, 65], [20, 115])).toEqual([
    true,
    false,
    false,
    false,
  ]);
  for (const y of [65, 115]) await page.click({ x: 20, y });
  await page.run(() => void (t.scroller.scrollOffset = { x: 0, y: 40 }));
  expect([await page.takeLog(), await isRed(page, [20, 25], [20, 15])]).toEqual([
    ['clicked'],
    [true, false],
  ]);
  await page.run(() => void (t.scroller.isHidden = true));
  expect(await isRed(page, [20, 25])).toEqual([false]);
  await page.run(() => app.destroy());
  expect(
    await page.run(() => [
      t.element.parentNode,
      t.element.style.cssText,
      document.querySelectorAll('body div').length,
    ]),
  ).toEqual([null, 'background: red; border: 0px;', 0]);
});

test('menus and sheets show over it, and it stays right on a scaled canvas far down a page', async () => {
  const page = await scene(framed);
  await page.run(
    () =>
      void new P.Menu({ items: [{ id: 'a', title: 'Item', action() {} }] }).popUp(t.view, {
        x: 40,
        y: 10,
      }),
  );
  expect(await isRed(page, [20, 80], [100, 80])).toEqual([true, false]);
  await page.click({ name: 'Item' });
  await page.run(() => void new P.Alert({ title: 'Wait' }).show(app.window));
  expect(await page.run(() => t.element.closest('[inert]') !== null)).toBe(true);
  await page.press('Enter');
  await page.run(() => {
    Object.assign(document.querySelector('canvas').style, {
      margin: '2000px 0',
      transform: 'scale(0.5)',
      transformOrigin: '0 0',
    });
    document.documentElement.style.overflow = document.body.style.overflow = 'visible';
    scrollTo(0, 1990);
  });
  expect(await page.run(() => t.element.getBoundingClientRect().toJSON())).toMatchObject({
    x: 5,
    y: 40,
    width: 50,
    height: 50,
  });
});
