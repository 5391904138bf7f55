import { describe, expect, test } from 'vitest';
import {
  Box,
  Button,
  ColorWell,
  DatePicker,
  DisclosureGroup,
  Form,
  Label,
  PopUpButton,
  ProgressIndicator,
  SegmentedControl,
  Separator,
  signal,
  Slider,
  Stepper,
  Switch,
  TextField,
  View,
} from '../../../src/index.js';
import { pralineError } from '../../support/headless.js';
import { inWindow, showing } from '../../support/controls.js';

const column = (...subviews) => new View({ layout: { alignItems: 'flex-start' }, subviews });

test('a switch flips by click and Space, and leaves Return to the default button', async () => {
  const [log, isOn] = [[], signal(false)];
  const control = new Switch({
    title: 'Gift',
    isChecked: isOn,
    action: () => log.push(isOn.value),
  });
  const done = new Button({ title: 'Done', isDefault: true, action: () => log.push('done') });
  const { click, press, find } = await showing(column(control, done));
  await click('Gift');
  expect(find('Gift', 'switch').isChecked).toBe(true);
  await press('Tab', ' ', 'Enter');
  isOn.value = true;
  control.isEnabled = false;
  await click('Gift');
  expect([log, control.isChecked]).toEqual([[true, false, 'done'], true]);
});

describe('a stepper', () => {
  test('follows the keys within its range, with no stray digits', async () => {
    const seen = [];
    const stepper = new Stepper({
      min: -1,
      max: 1.25,
      step: 0.1,
      action: ({ value }) => seen.push(value),
    });
    const { press } = await showing(column(stepper));
    await press(
      'Tab',
      'ArrowUp',
      'ArrowUp',
      'ArrowUp',
      'PageUp',
      'ArrowUp',
      'Home',
      'ArrowDown',
      'End',
    );
    expect(seen.splice(0)).toEqual([0.1, 0.2, 0.3, 1.25, -1, 1.25]);
    stepper.wraps = true;
    await press('ArrowUp', 'ArrowDown');
    expect(seen).toEqual([-1, 1.25]);
    expect(() => (stepper.step = 0)).toThrow(pralineError('invalid-value', 'above 0'));
  });

  test.each([1.7e15, Number.MAX_SAFE_INTEGER - 1, -1e-7])('steps exactly from %s', (value) => {
    const step = Math.abs(value) < 1 ? 2e-7 : 1;
    const stepper = new Stepper({ value, step });
    stepper.stepBy(1);
    expect(stepper.value).toBe(value + step);
  });

  test('repeats while it is held, pauses off its half, and stops when it leaves the window', async () => {
    const stepper = new Stepper();
    const { down, move, up, clock } = await showing(column(stepper));
    const after = (time) => (clock.advance(time), stepper.value);
    down(10, 5);
    expect([after(399), after(1), after(120)]).toEqual([1, 2, 4]);
    move(100, 5);
    expect(after(600)).toBe(4);
    up(100, 5);
    down(10, 22);
    stepper.removeFromSuperview();
    expect(after(2000)).toBe(3);
  });
});

test('a progress indicator tells its amount, and asks for frames only while that is unknown', async () => {
  const indicator = new ProgressIndicator({ value: 30, max: 20, accessibilityLabel: 'Copy' });
  const { app, find, clock } = await showing(column(indicator), { motion: 'full' });
  const isMoving = async () => {
    await app.idle();
    const { frames } = app.stats;
    clock.advance(100);
    for (let turn = 0; turn < 3; turn++) await new Promise(setImmediate);
    return app.stats.frames > frames;
  };
  expect([find('Copy').range, indicator.fraction, await isMoving()]).toEqual([
    { min: 0, max: 20, now: 20 },
    1,
    false,
  ]);
  indicator.value = null;
  expect([find('Copy').range, await isMoving()]).toEqual([undefined, true]);
  indicator.isHidden = true;
  expect(await isMoving()).toBe(false);
  Object.assign(indicator, { isHidden: false, value: 5 });
  expect(await isMoving()).toBe(false);
});

test('a disclosure group opens by click and keys, and takes the keyboard from what it hides', async () => {
  const inner = new Button({ title: 'Inner' });
  const group = new DisclosureGroup({ title: 'More', contentView: inner });
  const seen = [];
  group.on('change', (isExpanded) => seen.push(isExpanded));
  const { press, click, find } = await showing(column(group));
  expect([inner.isShowing, group.frame.height]).toEqual([false, 28]);
  await press('Tab', 'ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'Enter', 'Tab');
  expect([inner.isFirstResponder, group.frame.height]).toEqual([true, 64]);
  await click('More', 'button');
  expect(find('More', 'button')).toMatchObject({ isExpanded: false, isFocused: true });
  expect(seen).toEqual([true, false, true, false]);
});

test('a box makes room for its title whatever its padding, and a separator turns with its superview', async () => {
  const [first, line] = [new View({ layout: { width: 30, height: 30 } }), new Separator()];
  const box = new Box({ layout: { padding: 4 }, subviews: [first, line] });
  const { app, all, names } = await showing(column(box));
  expect([first.frame.y, line.frame.width, line.frame.height]).toEqual([4, 30, 1]);
  Object.assign(box, { title: 'Delivery', layout: { padding: 4, flexDirection: 'row' } });
  await app.idle();
  expect([first.frame.y, line.frame.width, line.frame.height]).toEqual([26, 1, 30]);
  expect([names('group'), all('separator')[0].orientation]).toEqual([['Delivery'], 'vertical']);
});

describe('a form', () => {
  const labelOf = (form, index) => form.subviews[index].subviews[0];
  const baselineOf = (view) =>
    view.measure
      ? inWindow(view).y + view.measure({ width: Infinity, height: Infinity }).baseline
      : baselineOf(view.subviews[0]);

  test.each([
    ['ltr', 1],
    ['rtl', 2],
  ])(
    'lines up its labels, its views and their baselines, in %s at %s×',
    async (direction, pixelRatio) => {
      const views = [
        new TextField(),
        new TextField({ font: { size: 22 } }),
        new PopUpButton(),
        new Slider(),
        new Switch(),
        new Stepper(),
        new ColorWell(),
        new DatePicker(),
        new ProgressIndicator({ value: 0 }),
        new Label({ text: 'Text' }),
        new SegmentedControl({ segments: ['A'] }),
        new Button({ type: 'checkbox', title: 'Check' }),
      ];
      const last = signal('Last');
      const form = new Form({
        rows: views.map((view, at) => ({ label: at === 11 ? last : 'i'.repeat(at + 1), view })),
      });
      const { app } = await showing(form, { direction, pixelRatio, height: 700 });
      const leadingEdges = () => {
        const edges = views
          .map(inWindow)
          .map(({ x, width }) => (direction === 'rtl' ? 400 - x - width : x));
        return [...new Set(edges)];
      };
      const [before] = leadingEdges();
      last.value = 'A much longer label';
      await app.idle();
      expect(leadingEdges()).toEqual([labelOf(form, 0).frame.width + 12]);
      expect(leadingEdges()[0]).toBeGreaterThan(before + 50);
      views.forEach((view, at) =>
        expect(baselineOf(labelOf(form, at)), `${view}`).toBeCloseTo(baselineOf(view), 5),
      );
    },
  );

  test('names and describes its views, unless they speak for themselves, and takes that back', async () => {
    const [field, own] = [new TextField(), new Slider({ accessibilityLabel: 'Own' })];
    const form = new Form({
      rows: [
        { label: 'Name', view: field, hint: 'In full.' },
        { label: 'Level', view: own },
        { label: 'Due', view: new DatePicker() },
        { label: 'Options', view: new Button({ type: 'checkbox', title: 'Wrap' }) },
      ],
    });
    const { app, find, names } = await showing(form);
    expect([names('textbox'), names('slider'), find('Name').description]).toEqual([
      ['Name', 'Due'],
      ['Own'],
      'In full.',
    ]);
    expect(find('Options', 'group').children.map(({ name }) => name)).toEqual(['Wrap']);
    app.window.makeFirstResponder(field);
    expect(() => (form.rows = [field, { view: field }])).toThrow(
      pralineError('invalid-value', 'twice'),
    );
    form.rows = [{ label: 'Title', view: field }];
    expect(find('Title')).toMatchObject({ description: undefined, isFocused: true });
  });

  test("sends a click on a label to its view, hides a hidden view's row, and shows validation errors", async () => {
    const [field, toggle] = [new TextField(), new Switch()];
    field.bind('value', signal('a'), { validate: (text) => (text ? null : 'Say who.') });
    const form = new Form({
      rows: [
        { label: 'Name', view: field },
        { label: 'Gift', view: toggle },
      ],
    });
    const { app, down, up, texts } = await showing(form);
    for (const at of [0, 1]) {
      const { x, y } = inWindow(labelOf(form, at));
      for (const step of [down, up]) step(x + 5, y + 5);
    }
    expect([field.isFirstResponder, toggle.isChecked]).toEqual([true, true]);
    field.value = '';
    toggle.isHidden = true;
    await app.idle();
    expect([texts.includes('Say who.'), labelOf(form, 1).isShowing]).toEqual([true, false]);
  });
});
