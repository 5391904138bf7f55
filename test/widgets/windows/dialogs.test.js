import fc from 'fast-check';
import {
  Alert,
  Button,
  Label,
  Menu,
  Popover,
  ScrollView,
  Sheet,
  TextField,
  View,
} from 'praline-ui';
import { describe, expect, test } from 'vitest';
import { headlessApp, pralineError, SEED } from '../../support/headless.js';
import { blockOf, describedIn, windowsKit } from '../../support/windows.js';

async function setUp(options) {
  const kit = await windowsKit(options);
  const log = [];
  const field = new TextField({ accessibilityLabel: 'Behind' });
  const opener = new Button({
    title: 'Open',
    layout: { alignSelf: 'center' },
    action: () => log.push('open'),
  });
  const save = new Button({
    title: 'Save',
    isDefault: true,
    shortcut: 'Mod+S',
    action: () => log.push('save'),
  });
  await kit.show(new View({ layout: { padding: 10, gap: 10 }, subviews: [field, opener, save] }));
  kit.app.window.makeFirstResponder(field);
  return { ...kit, log, field, opener, save };
}

const form = (...names) =>
  new View({
    layout: { width: 120 },
    subviews: names.map((name) => new TextField({ accessibilityLabel: name })),
  });

describe('a sheet', () => {
  test('holds the keyboard, keeps all input from the window, and gives the keyboard back', async () => {
    const { app, key, click, focused, log, field, save } = await setUp();
    const sheet = new Sheet({ title: 'Details', contentView: form('A', 'B') });
    const answer = sheet.show(save);
    expect([app.keyWindow, app.window.blockingSheet, sheet.contentView.window]).toEqual([
      sheet,
      sheet,
      sheet,
    ]);
    const visited = [false, false, true].map((shiftKey) => (key('Tab', { shiftKey }), focused()));
    expect(visited).toEqual(['B', 'A', 'B']);
    key('Enter');
    key('s', { ctrlKey: true });
    key('F6');
    click(save, { x: 2, y: 2 });
    app.window.makeFirstResponder(field);
    expect([log, focused()]).toEqual([[], 'B']);
    expect(describedIn(app)).toEqual(['dialog Details', 'textbox A', 'textbox B']);
    expect(app.semanticTree()[0].isModal).toBe(true);
    sheet.close(42);
    expect([await answer, focused(), app.windows.length]).toEqual([42, 'Behind', 1]);
  });

  test('Escape dismisses it, unless that is turned off or the delegate refuses', async () => {
    const { app, key } = await setUp();
    const sheet = new Sheet({ closesOnEscape: false, contentView: form('A') });
    const answer = sheet.show(app.window);
    key('Escape');
    Object.assign(sheet, { closesOnEscape: true, delegate: { shouldClose: () => false } });
    key('Escape');
    expect(sheet.isOpen).toBe(true);
    sheet.delegate = null;
    key('Escape');
    expect(await answer).toBe(null);
  });

  test('a later one covers an earlier one, and they may close in any order', async () => {
    const { app, focused } = await setUp();
    const [a, b, c] = ['A', 'B', 'C'].map((name) => new Sheet({ contentView: form(name) }));
    a.show(app.window);
    b.show(app.window);
    const inner = c.show(b);
    expect([focused(), describedIn(app)]).toEqual(['C', ['dialog', 'textbox C']]);
    b.close();
    expect([await inner, focused()]).toEqual([null, 'A']);
    b.show(app.window);
    a.close();
    expect(focused()).toBe('B');
    b.close();
    expect(focused()).toBe('Behind');
  });

  test('the view that it hangs below stays usable', async () => {
    const { app, click, log, opener, save, focused } = await setUp();
    const sheet = new Sheet({ contentView: form('A') });
    sheet.show(app.window, { below: opener });
    click(opener);
    click(save, { x: 2, y: 2 });
    expect([log, focused()]).toEqual([['open'], 'A']);
    expect(sheet.frame.y).toBe(opener.frame.y + opener.frame.height + 8);
    expect(describedIn(app)).toEqual(['button Open', 'dialog', 'textbox A']);
  });

  test('it follows the size of its content, and scrolls what the canvas cannot hold', async () => {
    const { app, key, resize } = await setUp();
    const contentView = blockOf(100, 50);
    const sheet = new Sheet({ contentView });
    sheet.show(app.window);
    expect(sheet.frame).toMatchObject({ x: 149, width: 102, height: 52 });
    const heights = [];
    sheet.on('resize', ({ height }) => heights.push(height));
    contentView.layout = { width: 100, height: 900 };
    await resize(300, 200);
    expect(heights.at(-1)).toBe(184);
    expect(sheet.frame).toEqual({ x: 99, y: 8, width: 102, height: 184 });
    key('Tab');
    key('End');
    expect(contentView.visibleRect.y).toBe(900 - 182);
  });

  test('destroying the app settles it, and misuse is named', async () => {
    const { app, errors } = await setUp();
    const sheet = new Sheet();
    expect(() => sheet.show(null)).toThrow(pralineError('invalid-value', 'app.window'));
    expect(() => sheet.show(new View())).toThrow(pralineError('not-in-window', 'not on screen'));
    const answer = sheet.show(app.window);
    expect(() => sheet.show(app.window)).toThrow(pralineError('invalid-value', 'open already'));
    app.destroy();
    expect([await answer, errors, app.stats.layoutNodes]).toEqual([null, [], 0]);
    expect(() => sheet.show(app.window)).toThrow(pralineError('app-destroyed', 'Sheet'));
  });
});

describe('an alert', () => {
  const buttons = [
    { id: 'cancel', title: 'Cancel', isCancel: true },
    { id: 'save', title: 'Keep', isDefault: true },
  ];

  test('resolves to the button that a key or a click presses, and can be shown again', async () => {
    const { app, key, log } = await setUp();
    const alert = new Alert({ title: 'Keep it?', message: 'Or lose it.', buttons });
    const after = (...keys) => {
      const answer = alert.show(app.window);
      keys.forEach((name) => key(name));
      return answer;
    };
    expect(await Promise.all([after('Enter'), after('Escape'), after('Tab', ' ')])).toEqual([
      'save',
      'cancel',
      'cancel',
    ]);
    expect(log).toEqual([]);
    after();
    expect(app.semanticTree()).toMatchObject([
      { role: 'alertdialog', name: 'Keep it?', description: 'Or lose it.' },
    ]);
  });

  test('has OK by default, starts in a field, and needs a choice if nothing cancels', async () => {
    const { app, key, focused } = await setUp();
    const prompt = new Alert({ title: 'Name it', accessoryView: form('Name') });
    const answer = prompt.show(app.window);
    expect([focused(), describedIn(app).at(-1)]).toEqual(['Name', 'button OK']);
    key('Enter');
    expect(await answer).toBe('ok');
    prompt.buttons = [buttons[1]];
    prompt.show(app.window);
    key('Escape');
    expect(prompt.isOpen).toBe(true);
    expect(() => (prompt.buttons = [])).toThrow(pralineError('invalid-value', 'at least one'));
    expect(() => (prompt.buttons = [buttons[0], buttons[0]])).toThrow(
      pralineError('invalid-value', 'twice'),
    );
  });

  test.each(['ltr', 'rtl'])('wraps to fit a narrow canvas, in %s', async (direction) => {
    const { app, show } = await headlessApp({ width: 260, height: 400 });
    app.direction = direction;
    await show(new View());
    new Alert({ title: 'A title that is a good deal too long for one line', buttons }).show(
      app.window,
    );
    const [{ frame, children }] = app.semanticTree();
    expect([frame.x, frame.width, children.length]).toEqual([8, 244, 2]);
    for (const button of children) expect(button.visibleFrame).toEqual(button.frame);
  });
});

describe('a popover', () => {
  test('holds the keyboard while its anchor stays first responder, and gives it back', async () => {
    const { app, key, focused, field, log } = await setUp();
    const popover = new Popover({ title: 'More', contentView: form('A', 'B') });
    const answer = popover.show(field);
    key('Tab');
    key('Tab');
    key('Enter');
    expect([focused(), field.isFirstResponder, app.window.isKey]).toEqual(['A', true, false]);
    key('s', { ctrlKey: true });
    expect(log).toEqual(['save']);
    expect(popover.contentView.findUndoManager()).toBe(app.window.undoManager);
    key('Escape');
    expect([await answer, focused()]).toEqual([null, 'Behind']);
  });

  test('a click elsewhere closes it and goes on, but a click on its anchor only closes it', async () => {
    const { click, opener, save, log } = await setUp();
    const popover = new Popover({ edge: 'end', contentView: blockOf(40, 20) });
    popover.show(opener);
    click(popover.contentView);
    expect(popover.isOpen).toBe(true);
    click(opener);
    expect([popover.isOpen, log]).toEqual([false, []]);
    popover.show(opener);
    click(save);
    expect([popover.isOpen, log]).toEqual([false, ['save']]);
    popover.isTransient = false;
    popover.show(opener);
    click(save);
    expect(popover.isOpen).toBe(true);
  });

  test('menus and popovers opened from it leave it open, and close with it', async () => {
    const { app, click, opener } = await setUp();
    const outer = new Popover({ contentView: blockOf(40, 20) });
    outer.show(opener);
    const choice = new Menu({ items: [{ id: 'one', title: 'One', action() {} }] }).popUp(
      outer.contentView,
    );
    click({ role: 'menuitem' });
    expect((await choice).id).toBe('one');
    const inner = new Popover({ contentView: blockOf(40, 20) });
    const answer = inner.show(outer.contentView);
    click(inner.contentView);
    expect(app.windows).toEqual([app.window, outer, inner]);
    outer.close();
    expect([await answer, app.keyWindow]).toEqual([null, app.window]);
  });

  test('one that takes no focus leaves typing alone, and Escape still closes it', async () => {
    const { key, focused, field } = await setUp();
    const popover = new Popover({ takesFocus: false, contentView: new Label({ text: 'Hint' }) });
    popover.show(field);
    expect([focused(), popover.isOpen]).toEqual(['Behind', true]);
    key('Escape');
    expect(popover.isOpen).toBe(false);
  });

  test('it follows its anchor, and closes when that scrolls away or is removed', async () => {
    const { app, show } = await setUp();
    const anchor = new View({ frame: { x: 100, y: 100, width: 20, height: 20 } });
    const scroller = new ScrollView({
      documentView: new View({ layout: { height: 900 }, subviews: [anchor] }),
    });
    await show(scroller);
    const popover = new Popover({ contentView: blockOf(40, 20) });
    popover.show(anchor);
    const yAt = async (y) => (
      (scroller.scrollOffset = { x: 0, y }),
      await app.idle(),
      popover.isOpen && popover.frame.y
    );
    expect([await yAt(0), await yAt(50), await yAt(200)]).toEqual([130, 80, false]);
    await yAt(0);
    const answer = popover.show(anchor);
    anchor.removeFromSuperview();
    expect(await answer).toBe(null);
  });

  test('it always lies within the canvas, and clear of an anchor that leaves it room', async () => {
    const { app, show } = await setUp();
    await show(new View());
    const size = fc.integer({ min: 1, max: 500 });
    const edge = fc.constantFrom('top', 'bottom', 'start', 'end');
    const property = fc.property(
      fc.nat(380),
      fc.nat(280),
      size,
      size,
      edge,
      (x, y, width, height, side) => {
        const popover = new Popover({ edge: side, contentView: blockOf(width, height) });
        popover.show(app.window.contentView, { rect: { x, y, width: 20, height: 20 } });
        const { x: left, y: top, width: across, height: down } = popover.frame;
        popover.close();
        expect(Math.min(left, top, 400 - left - across, 300 - top - down)).toBeGreaterThanOrEqual(
          6,
        );
        expect(left >= x + 20 || left + across <= x || top >= y + 20 || top + down <= y).toBe(true);
      },
    );
    fc.assert(property, { ...SEED, numRuns: 100 });
  });
});
