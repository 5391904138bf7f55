import fc from 'fast-check';
import {
  ArrayController,
  bind,
  Button,
  computed,
  effect,
  getValue,
  hasKeyPath,
  keyPath,
  Label,
  NotificationCenter,
  NumberFormatter,
  ObjectController,
  observable,
  ObservableArray,
  ScrollView,
  setValue,
  signal,
  Slider,
  TextField,
  View,
} from 'praline-ui';
import { BehaviorSubject, Subject } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { headlessApp, pralineError, SEED } from '../support/headless.js';
import { replay } from '../support/lists.js';

/** Types into a field as its input element would. */
function type(field, value, composition = null) {
  field.window.makeFirstResponder(field);
  field
    .semantics()
    .textInput.apply({ value, selection: { anchor: 0, focus: 0 }, composition }, 'typing');
}

test('objects, instances with private fields, and what they hold are observed in place', () => {
  class Account {
    #cents = 100;
    owner = { city: 'Oslo' };
    get euros() {
      return this.#cents / 100;
    }
    set euros(euros) {
      this.#cents = euros * 100;
    }
    get summary() {
      return `${this.owner.city} ${this.euros}`;
    }
  }
  const account = new Account();
  const seen = [];
  keyPath(account, 'summary').subscribe((summary) => seen.push(summary));
  account.euros = 2;
  account.owner.city = 'Cork';
  account.owner = { city: 'Graz' };
  expect(seen).toEqual(['Oslo 1', 'Oslo 2', 'Cork 2', 'Graz 2']);
  expect([observable(account), JSON.stringify(account), structuredClone(account)]).toEqual([
    account,
    '{"owner":{"city":"Graz"}}',
    { owner: { city: 'Graz' } },
  ]);
});

test('key paths go through null, arrays and optional names, and refuse what cannot be set', () => {
  const root = { owner: null, tags: ['a'], fixed: Object.freeze({ size: 1 }) };
  const nickname = computed(() => getValue(root, 'nickname?'));
  expect([getValue(root, 'owner.city'), getValue(root, 'tags.0'), nickname.value]).toEqual([
    undefined,
    'a',
    undefined,
  ]);
  setValue(root, 'nickname?', 'Nick');
  expect(nickname.value).toBe('Nick');
  expect(() => setValue(root, 'owner.city', 'x')).toThrow(
    pralineError('invalid-key-path', 'would belong to null'),
  );
  expect(() => setValue(root, 'fixed.size', 2)).toThrow(
    pralineError('invalid-key-path', 'read-only'),
  );
});

test.each([
  '__proto__',
  '__proto__.polluted',
  'constructor.prototype.polluted',
  'list.constructor',
  '__proto__?.polluted?',
  'run.polluted?',
  'a..b',
  '',
])('the key path %j is refused', (path) => {
  const root = { list: [], run() {} };
  expect(() => setValue(root, path, 1)).toThrow(
    pralineError('invalid-key-path', JSON.stringify(path)),
  );
  expect([hasKeyPath(root, path), {}.polluted, root.run.polluted]).toEqual([
    false,
    undefined,
    undefined,
  ]);
});

test('any property binds, many changes make one frame, and a binding ends with its view', async () => {
  const { app, show } = await headlessApp();
  const [width, read] = [signal(10), vi.fn()];
  const view = new View({
    layout: computed(() => (read(), { width: width.value, height: 5 })),
    isHidden: signal(false),
  });
  const root = new View({ subviews: [view] });
  expect(view.layout.width).toBe(10);
  await show(root);
  const { frames } = app.stats;
  for (const value of [20, 30, 40]) width.value = value;
  await app.idle();
  expect([view.frame.width, app.stats.frames]).toEqual([40, frames + 1]);

  view.removeFromSuperview();
  read.mockClear();
  width.value = 50;
  expect([read.mock.calls.length, view.layout.width]).toEqual([0, 40]);
  root.addSubview(view);
  expect(view.layout.width).toBe(50);
});

test('a binding goes one way or both, can be replaced, and can be ended', async () => {
  const { show } = await headlessApp();
  const field = new TextField({ value: 'view' });
  await show(field);
  const after = (direction) => {
    const model = signal('model');
    const end = field.bind('value', model, { direction });
    const states = [`${field.value} ${model}`];
    for (const change of [
      () => type(field, 'typed'),
      () => (model.value = 'set'),
      () => (end(), (model.value = 'late')),
    ]) {
      change();
      states.push(`${field.value} ${model}`);
    }
    return states;
  };
  expect(after('toModel')).toEqual(['view view', 'typed typed', 'typed set', 'typed late']);
  expect(after('toView')).toEqual(['model model', 'typed model', 'set set', 'set late']);
  expect(after(undefined)).toEqual(['model model', 'typed typed', 'set set', 'set late']);
  const [old, fresh] = [signal('old'), signal('new')];
  [old, fresh].forEach((source) => field.bind('value', source));
  old.value = 'stale';
  expect(field.value).toBe('new');
  expect(() => field.bind('value', () => '', { direction: 'both' })).toThrow(
    pralineError('invalid-value', 'cannot reach the model'),
  );
  expect(() => field.bind('vaule', old)).toThrow(pralineError('invalid-key-path', '"vaule"'));
  expect(() => field.bind('value', 'text')).toThrow(pralineError('invalid-value', 'a signal'));
});

test('widgets bind to each other, and to properties that change by themselves', async () => {
  const { app, show } = await headlessApp();
  const [toggle, offset] = [new Button({ type: 'checkbox' }), signal({ x: 0, y: 0 })];
  const field = new TextField({ isEnabled: keyPath(toggle, 'isChecked') });
  const scrollView = new ScrollView({
    documentView: new View({ layout: { height: 2000 } }),
    scrollOffset: offset,
  });
  await show(new View({ subviews: [toggle, field, scrollView] }));
  expect(field.isEnabled).toBe(false);
  toggle.performClick();
  app.window.makeFirstResponder(scrollView);
  app.sendAction('moveDown');
  expect([field.isEnabled, offset.value]).toEqual([true, { x: 0, y: 40 }]);
});

test('what a view makes of a value is not written back, and what the model makes of an edit shows', async () => {
  const { app, show } = await headlessApp();
  const level = signal(7.3);
  const model = {
    get code() {
      return this.stored ?? '';
    },
    set code(text) {
      this.stored = text.toUpperCase();
    },
  };
  const [slider, field] = [
    new Slider({ max: 5, step: 1, value: level }),
    new TextField({ value: keyPath(model, 'code') }),
  ];
  await show(new View({ subviews: [slider, field] }));
  expect([slider.value, level.value]).toEqual([5, 7.3]);
  type(field, 'ab');
  app.window.makeFirstResponder(null);
  expect(field.value).toBe('AB');
});

test('a composition is left alone, and a refused value stays in the field and out of the model', async () => {
  const { app, show } = await headlessApp();
  const [count, field] = [signal(1), new TextField()];
  field.bind('value', count, {
    formatter: new NumberFormatter({ locale: 'en' }),
    validate: (value) => (value > 5 ? 'Too many.' : null),
  });
  await show(field);
  type(field, '２', { start: 0, end: 1 });
  expect(count.value).toBe(1);
  type(field, '２');
  expect([count.value, field.value]).toEqual([2, '２']);
  type(field, '9');
  app.window.makeFirstResponder(null);
  expect([count.value, field.value, field.validationError]).toEqual([2, '9', 'Too many.']);
  count.value = 3;
  expect([field.value, field.validationError]).toEqual(['3', null]);
});

test('an edit that waits for the end of editing goes to the object it was typed for', async () => {
  const { show, key } = await headlessApp();
  const controller = new ArrayController([
    { name: 'a', isOn: true },
    { name: 'b', isOn: false },
  ]);
  const [field, box] = [
    new TextField(),
    new Button({ type: 'checkbox', isChecked: keyPath(controller.selection, 'isOn') }),
  ];
  field.bind('value', keyPath(controller.selection, 'name'), { commit: 'endEditing' });
  await show(new View({ subviews: [field, box] }));
  const names = () => controller.arrangedObjects.map(({ name }) => name).join();
  controller.selectedRows = [0];
  type(field, 'first');
  expect(names()).toBe('a,b');
  controller.selectedRows = [1];
  expect([names(), field.value]).toEqual(['first,b', 'b']);
  type(field, 'second');
  key('Enter');
  controller.selectedRows = [0, 1];
  expect([names(), box.isChecked]).toEqual(['first,second', 'mixed']);
});

test('streams feed properties, subjects are written back to, and failures reach onError', async () => {
  const { show, errors } = await headlessApp();
  const [both, failing, number] = [new BehaviorSubject('a'), new Subject(), signal('fine')];
  const store = { subscribe: (next) => (next('from a store'), () => (store.isStopped = true)) };
  const views = [new TextField(), new Label(), new Label(), new Label({ text: number })];
  [both, failing, store].forEach((source, index) =>
    views[index].bind(index ? 'text' : 'value', source),
  );
  await show(new View({ subviews: views }));
  type(views[0], 'b');
  failing.error(new Error('offline'));
  number.value = 5;
  number.value = 'fine again';
  views[2].removeFromSuperview();
  expect([both.value, views[2].text, store.isStopped, views[3].text]).toEqual([
    'b',
    'from a store',
    true,
    'fine again',
  ]);
  expect(errors).toEqual([
    new Error('offline'),
    pralineError('invalid-value', 'Label.text must be a string'),
  ]);
});

test('draw and measure follow what they read, and other objects bind until told to stop', async () => {
  const { app, show, texts } = await headlessApp();
  const model = observable({ word: 'one' });
  const view = Object.assign(new View(), {
    draw: (context) => context.drawText(model.word, view.bounds),
    measure: () => ({ width: 0, height: model.word.length }),
  });
  await show(new View({ subviews: [view] }));
  model.word = 'three';
  await app.idle();
  expect([texts, view.frame.height]).toEqual([['three'], 5]);

  const controller = new ArrayController(['three', 'four']);
  const stop = bind(controller, 'filter', () => {
    const { word } = model;
    return (item) => item === word;
  });
  model.word = 'four';
  stop();
  model.word = 'none';
  expect(controller.arrangedObjects).toEqual(['four']);
});

test('listeners that change a collection leave every observer with the right list', () => {
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(3), fc.nat(20), fc.nat(20)), { minLength: 10, maxLength: 40 }),
    (steps) => {
      const list = new ObservableArray([0, 1, 2]);
      const controller = new ArrayController(list, {
        sortDescriptors: [{ key: (value) => value }],
      });
      let [next, mirror, total] = [3, list.toArray(), 0];
      const act = () => {
        const [kind, a, b] = steps.pop() ?? [];
        if (kind === 0) list.insert(a % (list.count + 1), [next++, next++]);
        else if (kind === undefined || list.count === 0) return;
        else if (kind === 1) list.removeAt([a % list.count, b % list.count]);
        else if (kind === 2) list.move(a % list.count, b % list.count);
        else list.replace(a % list.count, next++);
      };
      list.on('change', () => steps.length % 3 && act());
      list.on('change', (change) => (mirror = replay(mirror, change)));
      const stop = effect(() => void (total = list.count));
      while (steps.length > 0) act();
      stop();
      expect([mirror, total, controller.arrangedObjects]).toEqual([
        list.toArray(),
        list.count,
        mirror.toSorted((a, b) => a - b),
      ]);
    },
  );
  fc.assert(property, SEED);
});

test('loops of notifications end in one error, however many listeners feed them', async () => {
  const center = new NotificationCenter();
  for (let listener = 0; listener < 3; listener++) center.on('ping', () => center.post('ping'));
  expect(() => center.post('ping')).toThrow(pralineError('notification-loop', '"ping"'));

  const list = new ObservableArray();
  list.on('change', () => list.push(1));
  expect(() => list.push(1)).toThrow(pralineError('notification-loop', '"change"'));

  const { show, errors } = await headlessApp();
  const view = new ScrollView({ documentView: new View({ layout: { height: 9000 } }) });
  await show(view);
  view.on('scroll', ({ y }) => (view.scrollOffset = { x: 0, y: y + 1 }));
  view.scrollOffset = { x: 0, y: 1 };
  expect(errors).toEqual([pralineError('notification-loop', '"scroll"')]);
});

test('null reaches a property that accepts it, and any other goes back to what it was', () => {
  const [item, isLarge] = [{ name: 'a' }, (value) => value > 1];
  const [content, filter, text] = [signal(item), signal(isLarge), signal('bound')];
  const single = new ObjectController(item);
  const list = new ArrayController([1, 2], { filter: isLarge });
  const label = new Label({ text: 'before' });
  bind(single, 'content', content);
  bind(list, 'filter', filter);
  bind(label, 'text', text);
  content.value = filter.value = text.value = null;
  expect([single.content, list.count, label.text]).toEqual([null, 2, 'before']);
  expect([content.value, filter.value, text.value]).toEqual([null, null, null]);
});

test('a key path sees writes to an index, and to a property that was deleted and assigned again', () => {
  const [model, seen] = [{ tags: ['a'], size: 1 }, []];
  keyPath(model, 'tags.0').subscribe((value) => seen.push(value));
  keyPath(model, 'size').subscribe((value) => seen.push(value));
  setValue(model, 'tags.0', 'b');
  delete model.size;
  model.size = 2;
  setValue(model, 'size', 3);
  model.size = 4;
  expect(seen).toEqual(['a', 1, 'b', 3, 4]);
});

test('an instance with its own toStringTag is observed, and those of the platform are left alone', () => {
  class Tagged {
    size = 1;
    get [Symbol.toStringTag]() {
      return 'Tagged';
    }
  }
  const [tagged, seen] = [new Tagged(), []];
  keyPath(tagged, 'size').subscribe((value) => seen.push(value));
  tagged.size = 2;
  expect(seen).toEqual([1, 2]);
  for (const value of [new Map(), new Uint8Array(), new URL('about:blank')])
    expect(Object.getOwnPropertyNames(observable(value))).toEqual([]);
});
