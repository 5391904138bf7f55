import { describe, expect, test } from 'vitest';
import { needsChromium } from '../support/firefox.js';
import { centerOf, focusedName, touchscreen, usePages } from '../support/pages.js';

const { blank } = usePages();

/** Each puts `canvas` somewhere awkward, and may return what to do once it is mounted. */
const SETTINGS = {
  'scaled by CSS': (canvas) => {
    canvas.style.cssText += 'transform:scale(0.7, 1.2);transform-origin:30px 0';
    document.body.append(canvas);
  },
  'in a scaled parent': (canvas) => {
    const parent = Object.assign(document.createElement('div'), {
      style: 'transform:translate(20px,10px) scale(1.25);transform-origin:0 0',
    });
    document.body.appendChild(parent).append(canvas);
  },
  'far down a scrolled page': (canvas) => {
    canvas.style.margin = '3000px 0';
    document.body.append(canvas);
    return () => scrollTo(0, 2950);
  },
  'in a shadow root': (canvas) =>
    document.body
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'closed' })
      .append(canvas),
  'in a modal dialog': (canvas) => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.append(canvas);
    dialog.showModal();
  },
  'in an iframe': async (canvas) => {
    const frame = Object.assign(document.createElement('iframe'), {
      style: 'border:0;margin:15px;width:340px;height:240px',
    });
    // Firefox replaces a frame's first document.
    await new Promise((resolve) => ((frame.onload = resolve), document.body.append(frame)));
    frame.contentDocument.body.append(canvas);
  },
  'hidden at mount': (canvas) => {
    canvas.style.display = 'none';
    document.body.append(canvas);
    return () => (canvas.style.display = 'block');
  },
  'not in the page at mount': (canvas) => () => document.body.append(canvas),
  'the second of two': (canvas) => {
    const first = Object.assign(document.createElement('canvas'), {
      style: 'width:300px;height:60px',
    });
    document.body.append(first, canvas);
    return async () =>
      ((await P.mount(first)).window.contentView = new P.TextField({
        accessibilityLabel: 'Other',
      }));
  },
};

async function mountIn(setting, build, options) {
  const page = await blank(options);
  await page.puppeteer.evaluate(`t.place = ${setting}`);
  await page.run(async () => {
    document.querySelector('canvas').remove();
    t.canvas = Object.assign(document.createElement('canvas'), {
      style: 'display:block;width:300px;height:200px',
    });
    const finish = await t.place(t.canvas);
    window.app = await P.mount(t.canvas);
    await finish?.();
  });
  await page.run(build);
  return page;
}

test.each(Object.keys(SETTINGS))(
  'pointer, focus and typing are right in a canvas %s',
  async (name) => {
    const page = await mountIn(SETTINGS[name], () => {
      const pad = new P.View({
        frame: { x: 100, y: 100, width: 80, height: 60 },
        accessibilityLabel: 'Pad',
      });
      pad.mouseDown = (event) => t.log.push(event.locationIn(pad));
      t.field = new P.TextField({
        accessibilityLabel: 'Name',
        frame: { x: 20, y: 30, width: 200, height: 28 },
      });
      app.window.contentView = new P.View({ subviews: [pad, t.field] });
    });
    const scrollBefore = await page.run(() => scrollY);
    // Worked out from the DOM alone, so that this does not rest on the code under test.
    const onScreen = (x, y) =>
      page.run(
        (x, y) => {
          const box = t.canvas.getBoundingClientRect();
          const frame =
            t.canvas.ownerDocument.defaultView.frameElement?.getBoundingClientRect() ?? {
              x: 0,
              y: 0,
            };
          return {
            x: frame.x + box.x + (x * box.width) / 300,
            y: frame.y + box.y + (y * box.height) / 200,
          };
        },
        x,
        y,
      );
    const near = ({ x, y }) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });

    await page.click(await onScreen(130, 120));
    expect(await page.takeLog()).toEqual([near({ x: 30, y: 20 })]);
    expect(centerOf((await page.find({ name: 'Pad' })).frame)).toEqual(
      near(await onScreen(140, 130)),
    );
    await page.click(await onScreen(120, 44));
    await page.type('typed here');
    const state = await page.run(() => {
      const [input, box] = [t.canvas.getRootNode().activeElement, t.canvas.getBoundingClientRect()];
      const { x, y } = input.getBoundingClientRect();
      return [
        t.field.value,
        input.localName,
        { x: ((x - box.x) * 300) / box.width, y: ((y - box.y) * 200) / box.height },
        scrollY,
      ];
    });
    expect(state).toEqual(['typed here', 'input', near({ x: 20, y: 30 }), scrollBefore]);
  },
);

describe('in a page that scrolls', () => {
  const inLongPage = (canvas) => {
    const button = (id) =>
      Object.assign(document.createElement('button'), {
        id,
        textContent: id,
        style: 'display:block;height:20px',
      });
    document.body.style.height = '5000px';
    document.body.append(button('before'), canvas, button('after'));
    for (const name of ['wheel', 'keydown', 'contextmenu']) {
      addEventListener(
        name,
        (event) => t.log.push(`${event.key ?? name} ${event.defaultPrevented ? 'used' : 'free'}`),
        { passive: true },
      );
    }
  };
  const list = () => {
    t.list = new P.ScrollView({
      axes: 'both',
      documentView: new P.View({ layout: { width: 900, height: 500 } }),
    });
    app.window.contentView = t.list;
  };
  const MIDDLE = { x: 150, y: 120 };
  const offset = (page) => page.run(() => t.list.scrollOffset);
  const spin = async (page, delta) => (await page.puppeteer.mouse.wheel(delta), page.idle());

  test("a wheel gesture that reaches a list's end stays with it, and one begun there scrolls the page", async () => {
    const page = await mountIn(inLongPage, list);
    await page.wheel(MIDDLE, { deltaY: 400 });
    await spin(page, { deltaY: 50 });
    expect([await offset(page), await page.takeLog(), await page.run(() => scrollY)]).toEqual([
      { x: 0, y: 300 },
      ['wheel used', 'wheel used'],
      0,
    ]);
    await page.wheel(MIDDLE, { deltaY: 50 });
    expect(await page.takeLog()).toEqual(['wheel free']);
    await page.puppeteer.waitForFunction(() => scrollY === 50);
  });

  test('a wheel gesture that scrolls the page stays with it as a list comes under the pointer', async () => {
    const page = await mountIn(inLongPage, list);
    await page.run(
      () =>
        void (app.window.contentView = new P.View({
          layout: { paddingTop: 60 },
          subviews: [t.list],
        })),
    );
    await page.wheel({ x: 150, y: 50 }, { deltaY: 40 });
    await page.puppeteer.waitForFunction(() => scrollY === 40);
    await spin(page, { deltaY: 40 });
    await page.puppeteer.waitForFunction(() => scrollY === 80);
    expect(await offset(page)).toEqual({ x: 0, y: 0 });
  });

  test('focusing the canvas gives the app the keys, unless it cannot be seen', async () => {
    const page = await mountIn(inLongPage, () => void (app.window.contentView = new P.TextField()));
    await page.run(() => Object.assign(t.canvas, { tabIndex: -1 }).focus());
    expect(await page.run(() => app.window.isKey)).toBe(true);
    await page.run(
      () => ((t.canvas.style.visibility = 'hidden'), document.getElementById('before').focus()),
    );
    await page.press('Tab', 'a');
    expect(await page.run(() => app.window.contentView.value)).toBe('');
  });

  test('a trackpad gesture keeps to its axis', async () => {
    const page = await mountIn(inLongPage, list);
    await page.wheel(MIDDLE, { deltaX: 2, deltaY: 20 });
    await spin(page, { deltaX: 9, deltaY: 10 });
    expect(await offset(page)).toEqual({ x: 0, y: 30 });
    await page.wheel(MIDDLE, { deltaX: 10, deltaY: 10 });
    expect(await offset(page)).toEqual({ x: 10, y: 40 });
  });

  test('line and page units work', async () => {
    const page = await mountIn(inLongPage, list);
    // The DevTools protocol sends only pixels.
    const send = (deltaMode, deltaY) =>
      t.canvas.dispatchEvent(
        new WheelEvent('wheel', { deltaMode, deltaY, clientX: 150, clientY: 120 }),
      );
    await page.run(send, 1, 3);
    expect((await offset(page)).y).toBe(60);
    await page.run(send, 2, 1);
    expect((await offset(page)).y).toBe(260);
  });

  test('Control with the wheel, browser shortcuts and an unused right click are left to the browser', async () => {
    const page = await mountIn(inLongPage, list);
    await page.click(MIDDLE, { button: 'right' });
    await page.press('ArrowDown', 'F6', 'Control+l');
    await page.puppeteer.keyboard.down('Control');
    await page.wheel(MIDDLE, { deltaY: 10 });
    expect((await page.takeLog()).filter((entry) => !entry.startsWith('Control'))).toEqual([
      'contextmenu free',
      'ArrowDown used',
      'F6 free',
      'l free',
      'wheel free',
    ]);
  });

  test("a swipe scrolls the list, and one begun at the list's end scrolls the page", async () => {
    const page = await mountIn(inLongPage, list, { hasTouch: true });
    const finger = await touchscreen(page);
    const swipe = async () => {
      await finger.down([150, 200]);
      for (const y of [180, 150, 100]) await finger.move([150, y]);
      await finger.up();
    };
    await swipe();
    expect([await offset(page), await page.run(() => scrollY)]).toEqual([{ x: 0, y: 100 }, 0]);
    needsChromium('needs CDP, for touches that scroll the page');
    await page.run(() => void (t.list.scrollOffset = { x: 0, y: 300 }));
    await swipe();
    await page.puppeteer.waitForFunction(() => scrollY > 40);
  });

  test('Tab enters the canvas, goes through its controls and leaves, and Shift+Tab likewise', async () => {
    const page = await mountIn(inLongPage, () => {
      const subviews = [
        new P.TextField({ accessibilityLabel: 'Name' }),
        new P.Button({ title: 'Off', isEnabled: false }),
        new P.Label({ text: 'Text' }),
        new P.Button({ title: 'Save' }),
      ];
      app.window.contentView = new P.View({ subviews });
    });
    const visit = async (chord, count) => {
      const stops = [];
      while (stops.length < count) {
        await page.press(chord);
        stops.push((await page.run(() => document.activeElement.id)) || (await focusedName(page)));
      }
      return stops;
    };
    expect(await visit('Tab', 4)).toEqual(['before', 'Name', 'Save', 'after']);
    expect(await page.run(() => app.window.isKey)).toBe(false);
    expect(await visit('Shift+Tab', 3)).toEqual(['Save', 'Name', 'before']);
  });

  test('a lost pointer or a blurred window ends the drag and clears modifiers', async () => {
    const page = await mountIn(inLongPage, () => {
      app.window.contentView.mouseDown = ({ pointerId }) => (t.pointerId = pointerId);
      app.window.contentView.mouseUp = ({ isCancelled }) =>
        t.log.push(isCancelled ? 'cancelled' : 'released');
      document.body.append(document.createElement('iframe'));
    });
    const { mouse, keyboard } = page.puppeteer;
    await mouse.move(50, 50);
    await mouse.down();
    await mouse.move(55, 55);
    await page.run(() => t.canvas.releasePointerCapture(t.pointerId));
    await mouse.move(60, 60);
    await mouse.up();
    expect(await page.takeLog()).toEqual(['cancelled']);

    await keyboard.down('Shift');
    await mouse.down();
    await page.run(() => {
      t.canvas.dispatchEvent(new PointerEvent('pointercancel', { pointerId: t.pointerId }));
    });
    expect(await page.run(() => app.modifiers.shiftKey)).toBe(false);
    expect(await page.takeLog()).toContain('cancelled');
    await mouse.up();
    await keyboard.up('Shift');
    await page.takeLog();

    await keyboard.down('Shift');
    await mouse.down();
    expect(await page.run(() => app.modifiers.shiftKey)).toBe(true);
    await page.run(() => document.querySelector('iframe').contentWindow.focus());
    expect([await page.takeLog(), await page.run(() => app.modifiers.shiftKey)]).toEqual([
      ['Shift free', 'cancelled'],
      false,
    ]);
  });
});
