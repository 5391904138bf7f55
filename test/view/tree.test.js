import { Button, defineProperties, Label, TextField, View, ViewController } from 'praline-ui';
import { expect, test, vi } from 'vitest';
import { headlessApp, pralineError } from '../support/headless.js';

const FRAME = { x: 0, y: 0, width: 50, height: 50 };

test('subviews keep their order as they are inserted, moved and replaced', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((id) => new View({ id, frame: FRAME }));
  const [parent, other] = [new View({ subviews: [a, b] }), new View()];
  const ids = (view) => view.subviews.map(({ id }) => id).join('');
  parent.insertSubview(c, 0);
  expect(ids(parent)).toBe('cab');
  parent.addSubview(c);
  expect([ids(parent), parent.hitTest({ x: 1, y: 1 })]).toEqual(['abc', c]);
  other.subviews = [c, a];
  expect([ids(parent), ids(other), a.superview]).toEqual(['b', 'ca', other]);
});

test('a view cannot go into itself or its descendant, and nothing moves', () => {
  const inner = new View({ id: 'inner' });
  const outer = new View({ id: 'outer', subviews: [new View({ subviews: [inner] })] });
  expect(() => inner.addSubview(outer)).toThrow(
    pralineError('view-cycle', 'View#outer to its own descendant View#inner'),
  );
  expect(() => outer.addSubview(outer)).toThrow(pralineError('view-cycle', 'itself'));
  expect(() => (inner.subviews = [new View(), outer])).toThrow(pralineError('view-cycle', 'outer'));
  expect([inner.subviews, outer.superview]).toEqual([[], null]);
});

test.each([
  [
    () => new View({ id: 'a', frame: { ...FRAME, x: NaN } }),
    'invalid-value',
    'View#a.frame.x must be a finite number, not NaN',
  ],
  [() => new View({ frame: { ...FRAME, width: -1 } }), 'invalid-value', 'frame.width'],
  [() => new View({ bounds: { x: 0, y: 0 } }), 'invalid-value', 'bounds.width'],
  [() => new View({ opacity: 2 }), 'invalid-value', 'from 0 to 1'],
  [() => new View({ rotation: NaN }), 'invalid-value', 'rotation'],
  [() => new View({ background: 'acent' }), 'invalid-color', 'Did you mean "accent"?'],
  [() => new View({ background: 'rgb(1 2' }), 'invalid-color', 'rgb(1 2'],
  [() => new View({ hidden: true }), 'unknown-option', 'Did you mean "isHidden"?'],
  [() => new View({ subviews: [null] }), 'invalid-value', 'subviews[0] must be a View'],
  [() => new View().addSubview('x'), 'invalid-value', 'must be a View'],
  [() => new Label({ text: 5 }), 'invalid-value', 'Label.text must be a string, not 5'],
  [() => new Label({ font: { size: 0 } }), 'invalid-value', 'font.size'],
  [() => new Button({ icon: 'star' }), 'invalid-value', 'lucide'],
  [() => new Button({ shortcut: 'Cmd-S' }), 'invalid-value', 'Mod+Shift+S'],
  [() => new View().measureText('a'), 'not-in-window', 'Add it to a window'],
  [
    () => new View().convertPointTo({ x: 0, y: 0 }, new View()),
    'unrelated-views',
    'share no ancestor',
  ],
])('misuse %# names its cause', (misuse, code, text) => {
  expect(misuse).toThrow(pralineError(code, text));
});

test('a class field that would hide a property is refused', () => {
  class Badge extends View {
    text = 'hidden';
    static {
      defineProperties(this, { text: { initial: '' } });
    }
    constructor() {
      super();
      this.configure({}, Badge);
    }
  }
  expect(() => new Badge()).toThrow(pralineError('invalid-value', 'declare text'));
});

test('a subclass may pass on options of its own', () => {
  class Dot extends View {}
  expect(new Dot({ radius: 3, tag: 7 }).tag).toBe(7);
});

test('hooks run once for each change of superview and window', async () => {
  const { app, show } = await headlessApp();
  const calls = [];
  class Probe extends View {
    didMoveToSuperview = () => calls.push(`superview ${this.superview?.id}`);
    didMoveToWindow = () => calls.push(`window ${this.window !== null}`);
  }
  const probe = new Probe();
  probe.whileInWindow(() => (calls.push('tie'), () => calls.push('untie')));
  const [a, b] = [new View({ id: 'a', subviews: [probe] }), new View({ id: 'b' })];
  await show(new View({ subviews: [a, b] }));
  b.addSubview(probe);
  b.removeFromSuperview();
  expect(calls.splice(0)).toEqual([
    'superview a',
    'tie',
    'window true',
    'superview b',
    'untie',
    'window false',
  ]);
  a.addSubview(probe);
  app.destroy();
  expect(calls).toEqual(['superview a', 'tie', 'window true', 'untie', 'window false']);
});

test('a hook may remove views, and one that throws stops nothing', async () => {
  const { show, errors } = await headlessApp();
  const [first, second, third] = [new View(), new View(), new View()];
  first.didMoveToWindow = () => {
    second.removeFromSuperview();
    throw new Error('oops');
  };
  [second.didMoveToWindow, third.didMoveToWindow] = [vi.fn(), vi.fn()];
  await show(new View({ subviews: [first, second, third] }));
  expect(errors.map(({ message }) => message)).toEqual(['oops']);
  expect([second, third].map((view) => view.didMoveToWindow.mock.calls.length)).toEqual([0, 1]);
});

test('a controller loads its view on demand, and hears it appear and disappear', async () => {
  const { app } = await headlessApp();
  const calls = [];
  const controller = new (class extends ViewController {
    loadView = () => (calls.push('load'), new Label());
    viewDidLoad = () => calls.push('loaded');
    viewDidAppear = () => calls.push('appeared');
    viewDidDisappear = () => calls.push('disappeared');
  })();
  expect(controller.isViewLoaded).toBe(false);
  app.window.contentViewController = controller;
  expect([controller.view.nextResponder, app.window.contentViewController]).toEqual([
    controller,
    controller,
  ]);
  app.window.contentView = new View();
  expect(calls).toEqual(['load', 'loaded', 'appeared', 'disappeared']);
});

test('many changes make one frame, and only the changed view draws again', async () => {
  const { app, show } = await headlessApp();
  const views = [0, 1].map(() => Object.assign(new View({ frame: FRAME }), { draw: vi.fn() }));
  await show(new View({ subviews: views }));
  const { frames } = app.stats;
  for (const color of ['red', 'green', 'blue']) views[0].background = color;
  views[1].frame = { ...FRAME, x: 5 };
  await app.idle();
  views[0].background = 'blue';
  await app.idle();
  expect(app.stats.frames).toBe(frames + 1);
  expect(views.map((view) => view.draw.mock.calls.length)).toEqual([2, 1]);
});

test('views out of sight are not drawn until they show', async () => {
  const { app, show } = await headlessApp();
  const drawn = [];
  const subviews = Array.from({ length: 5000 }, (_, index) =>
    Object.assign(new View({ frame: { ...FRAME, y: index * 100 + 10 } }), {
      draw: () => drawn.push(index),
    }),
  );
  const root = new View({ subviews });
  await show(root);
  expect(drawn.splice(0)).toEqual([0, 1, 2]);
  root.bounds = { ...root.bounds, y: 400_000 };
  await app.idle();
  expect(drawn).toEqual([4000, 4001, 4002]);
  expect(app.semanticTree()).toEqual([]);
});

test('a draw that throws keeps what it had drawn, and the other views draw', async () => {
  const { show, errors, texts } = await headlessApp();
  const broken = Object.assign(new View({ id: 'broken', layout: { height: 20 } }), {
    draw(context) {
      context.drawText('before', this.bounds);
      context.fillRect({ ...FRAME, y: NaN }, 'red');
    },
  });
  await show(new View({ subviews: [broken, new Label({ text: 'after' })] }));
  expect(errors).toEqual([pralineError('invalid-value', 'While drawing View#broken, the rect.y')]);
  expect(texts).toEqual(['before', 'after']);
});

test('a destroyed app says so, leaves no timer, and may be destroyed from a callback', async () => {
  const { app, show, clock, errors } = await headlessApp();
  const field = new TextField();
  await show(new View({ subviews: [field] }));
  app.window.makeFirstResponder(field);
  app.stage.focus.isKey = true;
  expect(clock.timers.size).toBeGreaterThan(0);
  field.superview.addSubview(
    Object.assign(new View(), { measure: () => (app.destroy(), { width: 1, height: 1 }) }),
  );
  await app.idle();
  app.destroy();
  expect([app.isDestroyed, clock.timers.size, field.window, errors]).toEqual([true, 0, null, []]);
  await expect(app.idle()).rejects.toEqual(pralineError('app-destroyed', 'destroyed'));
  expect(() => (app.window.contentView = new View())).toThrow(
    pralineError('app-destroyed', 'mount'),
  );
});

test('the semantic tree holds roles, names, values and states, and leaves out what is hidden', async () => {
  const { app, show } = await headlessApp();
  const subviews = [
    new Label({ text: 'Name' }),
    new View({ subviews: [new TextField({ value: 'x', accessibilityLabel: 'Name' })] }),
    new Button({
      type: 'checkbox',
      title: 'Keep',
      isChecked: 'mixed',
      isEnabled: false,
      toolTip: 'Why',
    }),
    new Label({ text: 'hidden', isHidden: true }),
    new Label({ text: 'decoration', isAccessibilityHidden: true }),
  ];
  await show(new View({ accessibilityLabel: 'Form', subviews }));
  expect(app.semanticTree()).toMatchObject([
    {
      role: 'group',
      name: 'Form',
      children: [
        { role: 'text', name: 'Name', frame: { x: 0, y: 0, width: 400, height: 16 } },
        { role: 'textbox', name: 'Name', value: 'x' },
        {
          role: 'checkbox',
          name: 'Keep',
          description: 'Why',
          isChecked: 'mixed',
          isDisabled: true,
        },
      ],
    },
  ]);
});
