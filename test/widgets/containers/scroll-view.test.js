import { expect, test } from 'vitest';
import { centerOf, pixelsOf, touchscreen, usePages } from '../../support/pages.js';

const { scene } = usePages();

function single(options) {
  t.document = new P.View({ layout: { width: 1000, height: 3000 } });
  app.window.contentView = t.view = new P.ScrollView({
    documentView: t.document,
    axes: 'both',
    ...options,
  });
}

function nested() {
  t.button = new P.Button({ title: 'Deep', action: () => t.log.push('Deep') });
  const gap = (height) => new P.View({ layout: { height } });
  t.inner = new P.ScrollView({
    layout: { height: 100 },
    documentView: new P.View({ background: '#00f', subviews: [gap(272), t.button] }),
  });
  t.view = new P.ScrollView({
    layout: { height: 200 },
    documentView: new P.View({ subviews: [gap(150), t.inner, gap(600)] }),
  });
  app.window.contentView = new P.View({ background: '#fff', subviews: [t.view] });
}

const offset = (page) => page.run(() => t.view.scrollOffset);
const bothOffsets = (page) => page.run(() => [t.view.scrollOffset.y, t.inner.scrollOffset.y]);

test('the keyboard scrolls by line, by page and to the ends', async () => {
  const page = await scene(single);
  await page.press('Tab', 'ArrowDown', 'ArrowRight', 'PageDown', 'Space');
  expect(await offset(page)).toEqual({ x: 40, y: 560 });
  await page.press('End', 'Shift+Space');
  expect((await offset(page)).y).toBe(2440);
  await page.press('Home');
  expect((await offset(page)).y).toBe(0);
});

test.each(['ltr', 'rtl'])('the thumbs drag and the tracks page (%s)', async (direction) => {
  const page = await scene(single, { direction, argument: { scrollers: 'always' } });
  const x = (leading) => (direction === 'rtl' ? 400 - leading : leading);
  expect(await page.run(() => t.view.viewport)).toEqual({
    x: direction === 'rtl' ? 12 : 0,
    y: 0,
    width: 388,
    height: 288,
  });
  await page.click({ x: x(394), y: 200 });
  expect((await offset(page)).y).toBe(248);
  await page.drag({ x: x(394), y: 35 }, { x: x(300), y: 299 });
  await page.drag({ x: x(20), y: 294 }, { x: x(399), y: 294 });
  expect(await offset(page)).toEqual({ x: 612, y: 2712 });
  const corner = await page.run((x) => t.document.convertPointFrom({ x, y: 288 }, null), x(388));
  expect(corner).toEqual({ x: direction === 'rtl' ? 0 : 1000, y: 3000 });
});

test('an unflipped document opens at its top, and one that shrinks pulls the offset back', async () => {
  const page = await scene(single);
  await page.run(() => void (t.document.isFlipped = false));
  expect(await page.run(() => t.document.visibleRect)).toEqual({
    x: 0,
    y: 2700,
    width: 400,
    height: 300,
  });
  await page.wheel({ x: 50, y: 50 }, { deltaY: 2000 });
  await page.run(() => void (t.document.layout = { height: 500 }));
  expect(await offset(page)).toEqual({ x: 0, y: 200 });
});

test('a wheel gesture stays with the inner view to its end, and the next goes to the outer', async () => {
  const page = await scene(nested);
  await page.wheel({ x: 50, y: 180 }, { deltaY: 500 });
  await page.puppeteer.mouse.wheel({ deltaY: 30 });
  await page.idle();
  expect(await bothOffsets(page)).toEqual([0, 200]);
  await page.wheel({ x: 50, y: 180 }, { deltaY: 30 });
  expect(await bothOffsets(page)).toEqual([30, 200]);
});

test('clips hold when the inner view is partly or wholly out of sight', async () => {
  const page = await scene(nested);
  const blueRows = async () => {
    const pixels = await pixelsOf(page);
    return Array.from({ length: 300 }, (_, y) => y).filter((y) => pixels.at(50, y) === '#0000ff')
      .length;
  };
  expect(await blueRows()).toBe(50);
  await page.run(() => void (t.view.scrollOffset = { x: 0, y: 220 }));
  expect(await blueRows()).toBe(30);
  await page.run(() => void (t.view.scrollOffset = { x: 0, y: 400 }));
  expect(await blueRows()).toBe(0);
});

test('focusing by Tab scrolls each enclosing view as little as it takes', async () => {
  const page = await scene(nested);
  await page.press('Tab');
  expect([await bothOffsets(page), (await page.find({ name: 'Deep' })).visibleFrame]).toEqual([
    [50, 200],
    { x: 0, y: 172, width: 400, height: 28 },
  ]);
});

test('a flick coasts and slows, a finger catches it, and a swipe presses no button', async () => {
  const page = await scene(single, { hasTouch: true });
  await page.run(() =>
    t.document.addSubview(
      new P.Button({ layout: { flex: 1 }, action: () => t.log.push('pressed') }),
    ),
  );
  const finger = await touchscreen(page);
  await finger.down([100, 280]);
  for (const y of [250, 220, 190]) {
    await page.advanceTime(20);
    await finger.move([103, y]);
  }
  await finger.up();
  const positions = [];
  for (let step = 0; step < 3; step++) {
    positions.push((await offset(page)).y);
    await page.advanceTime(100);
  }
  // 1,500 px a second, decaying by e every 325 ms.
  expect(positions).toEqual(
    [0, 100, 200].map((time) => Math.round(90 + 487.5 * (1 - Math.exp(-time / 325)))),
  );
  await finger.down([100, 100]);
  const caught = await offset(page);
  await finger.up();
  await page.advanceTime(500);
  expect([await offset(page), await page.takeLog()]).toEqual([{ x: 0, y: caught.y }, []]);
});

test('a swipe that the inner view has no room for scrolls the outer', async () => {
  const page = await scene(nested, { hasTouch: true });
  await page.run(() => void (t.view.scrollOffset = { x: 0, y: 100 }));
  const finger = await touchscreen(page);
  await finger.down([50, 70]);
  for (const y of [100, 130]) await finger.move([50, y]);
  await finger.up();
  expect(await bothOffsets(page)).toEqual([40, 0]);
});

test.each(['ltr', 'rtl'])(
  'Control with the wheel, and a pinch, magnify about the pointer (%s)',
  async (direction) => {
    const page = await scene(single, {
      direction,
      hasTouch: true,
      argument: { allowsMagnification: true, scrollOffset: { x: 100, y: 500 } },
    });
    const under = (x, y) => page.run((x, y) => t.document.convertPointFrom({ x, y }, null), x, y);
    const near = ({ x, y }) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });
    const before = await under(300, 100);
    await page.puppeteer.keyboard.down('Control');
    for (let notch = 0; notch < 2; notch++) await page.wheel({ x: 300, y: 100 }, { deltaY: -20 });
    await page.puppeteer.keyboard.up('Control');
    expect([await page.run(() => t.view.magnification), await under(300, 100)]).toEqual([
      expect.closeTo(Math.exp(0.4)),
      near(before),
    ]);

    const middle = await under(200, 150);
    const fingers = await touchscreen(page);
    await fingers.down([180, 150], [220, 150]);
    for (const reach of [24, 32, 40]) await fingers.move([200 - reach, 150], [200 + reach, 150]);
    await fingers.up();
    const after = await under(200, 150);
    expect(await page.run(() => t.view.magnification)).toBeCloseTo(2 * Math.exp(0.4));
    expect(Math.hypot(after.x - middle.x, after.y - middle.y)).toBeLessThan(2);
    expect(await page.run(() => ((t.view.magnification = 99), t.view.magnification))).toBe(4);
  },
);

test('a drag that rests near an edge scrolls, and finds the targets that come under it', async () => {
  const page = await scene(() => {
    const subviews = Array.from(
      { length: 40 },
      (_, index) =>
        new P.Label({
          text: `Row ${index}`,
          layout: { height: 30 },
          dragSource: {
            begin: () => ({ data: { text: `${index}` }, image: new P.Label({ text: 'Moving' }) }),
          },
          dropTarget: {
            types: ['text'],
            drop: ({ data }) => t.log.push(`${data.text} on ${index}`),
          },
        }),
    );
    app.window.contentView = t.view = new P.ScrollView({ documentView: new P.View({ subviews }) });
  });
  const { mouse } = page.puppeteer;
  await page.hover(centerOf((await page.find({ name: 'Row 1' })).frame));
  await mouse.down();
  await page.hover({ x: 100, y: 296 });
  await page.advanceTime(320, { inFrames: true });
  await mouse.up();
  await page.advanceTime(64, { inFrames: true });
  expect([await offset(page), await page.takeLog()]).toEqual([{ x: 0, y: 128 }, ['1 on 14']]);
});

test('dragging a scroller leaves the keyboard in its field, and typing brings that back into sight', async () => {
  const page = await scene(single);
  await page.run(() => t.document.addSubview(new P.TextField({ layout: { width: 200 } })));
  await page.click({ role: 'textbox' });
  await page.drag({ x: 394, y: 10 }, { x: 394, y: 150 });
  expect((await offset(page)).y).toBeGreaterThan(1000);
  await page.type('x');
  expect([(await page.find({ role: 'textbox' })).value, await offset(page)]).toEqual([
    'x',
    { x: 0, y: 0 },
  ]);
});

test('the end of a pinch leaves alone a magnification that has been set since', async () => {
  const page = await scene(() => {
    const documentView = new P.View({ layout: { height: 2000 } });
    app.window.contentView = t.view = new P.ScrollView({ allowsMagnification: true, documentView });
  });
  await page.puppeteer.keyboard.down('Control');
  await page.wheel({ x: 100, y: 100 }, { deltaY: -20 });
  expect(await page.run(() => t.view.magnification)).toBeGreaterThan(1);
  await page.run(() => void (t.view.magnification = 3));
  await page.advanceTime(1000);
  expect(await page.run(() => t.view.magnification)).toBe(3);
});
