import { effect, NumberFormatter, TextField, UserDefaults } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp, pralineError } from '../support/headless.js';

/** Storage that several "tabs" can share. `deliver` passes on the news of writes. */
function memory(text = null) {
  const watchers = new Set();
  const storage = {
    text,
    read: () => storage.text,
    write: (_, next) => void (storage.text = next),
    watch: (_, didChange) => (watchers.add(didChange), () => watchers.delete(didChange)),
    deliver: () => watchers.forEach((didChange) => didChange()),
  };
  return storage;
}

function open(storage, options) {
  const problems = [];
  const onProblem = ({ code }) => problems.push(code);
  return Object.assign(
    new UserDefaults({
      name: 'app',
      defaults: { zoom: 1, recent: [] },
      storage,
      onProblem,
      ...options,
    }),
    { problems },
  );
}

const file = (version, values) => JSON.stringify({ format: 1, version, values });

test('only what is set is stored, in format 1, and keys of other versions are kept', () => {
  const storage = memory('{"format":1,"version":1,"values":{"recent":["a"],"other":true}}');
  const defaults = open(storage);
  expect([defaults.get('zoom'), defaults.get('recent')]).toEqual([1, ['a']]);
  defaults.set('zoom', 2);
  defaults.reset('recent');
  expect([storage.text, defaults.get('recent')]).toEqual([file(1, { other: true, zoom: 2 }), []]);
  expect(defaults.register({ other: false }).get('other')).toBe(true);
});

test('two tabs keep each other’s values, and hear of them', () => {
  const storage = memory();
  const [first, second] = [open(storage), open(storage)];
  const heard = [];
  second.on('change', (key) => heard.push(key));
  first.set('zoom', 2);
  second.set('recent', ['b']);
  storage.deliver();
  expect([first.get('recent'), second.get('zoom'), heard]).toEqual([['b'], 2, ['zoom', 'recent']]);
  second.destroy();
  first.set('zoom', 3);
  storage.deliver();
  expect(second.get('zoom')).toBe(2);
});

test('migrations run in order, and the old text stays until something is set', () => {
  const storage = memory(file(1, { percent: 150 }));
  const defaults = open(storage, {
    version: 3,
    migrations: {
      2: ({ percent }) => ({ scale: percent / 100 }),
      3: ({ scale }) => ({ zoom: scale }),
    },
  });
  expect([defaults.get('zoom'), storage.text]).toEqual([1.5, file(1, { percent: 150 })]);
  defaults.set('recent', ['a']);
  expect(storage.text).toBe(file(3, { zoom: 1.5, recent: ['a'] }));
});

const throwing = (name) => () => {
  throw new DOMException('no', name);
};

test.each([
  ['storage-corrupt', '{"format":1,"vers', {}],
  ['storage-corrupt', 'null', {}],
  ['storage-corrupt', file(1, {}), {}, { version: 2 }],
  ['storage-corrupt', file(1, {}), {}, { version: 2, migrations: { 2: throwing('Error') } }],
  ['storage-too-new', file(2, { zoom: 9 }), {}],
  ['storage-too-new', '{"format":2}', {}],
  ['storage-full', file(1, {}), { write: throwing('QuotaExceededError') }],
  ['storage-denied', file(1, {}), { read: throwing('SecurityError') }],
])(
  'with %s (%s) the app goes on, says so once, and destroys nothing',
  (code, text, faults, options) => {
    const storage = Object.assign(memory(text), faults);
    const defaults = open(storage, options);
    expect(defaults.get('zoom')).toBe(1);
    defaults.set('zoom', 2);
    defaults.set('zoom', 3);
    expect([defaults.get('zoom'), storage.text, defaults.problems]).toEqual([3, text, [code]]);
    expect(defaults.problem).toEqual(pralineError(code, '"app"'));
  },
);

test('what could not be stored is stored once it can be', () => {
  const storage = memory('corrupt');
  const defaults = open(storage);
  defaults.set('zoom', 2);
  defaults.discardStored();
  expect([storage.text, defaults.problem]).toEqual([file(1, { zoom: 2 }), null]);
});

test('a stored value of the wrong kind gives way to its default, and is kept', () => {
  const storage = memory(file(1, { zoom: 'big' }));
  const defaults = open(storage);
  defaults.set('recent', ['a']);
  expect([defaults.get('zoom'), defaults.problems, storage.text]).toEqual([
    1,
    ['storage-corrupt'],
    file(1, { zoom: 'big', recent: ['a'] }),
  ]);
});

test('unknown keys and values that JSON would change are refused', () => {
  const defaults = open(memory());
  expect(() => defaults.get('zooom')).toThrow(pralineError('invalid-value', 'Did you mean "zoom"'));
  expect(() => defaults.set('zoom', '2')).toThrow(pralineError('invalid-value', 'same kind as 1'));
  expect(() => defaults.set('zoom', NaN)).toThrow(pralineError('invalid-value', 'plain JSON'));
  expect(() => defaults.set('recent', [{ at: new Date() }])).toThrow(
    pralineError('invalid-value', '"recent".0.at must be plain JSON'),
  );
});

test('setting a key whose stored value is of the wrong kind leaves that value until a reset', () => {
  const storage = memory(file(1, { zoom: 'big' }));
  const defaults = open(storage);
  defaults.set('zoom', 2);
  expect([defaults.get('zoom'), storage.text]).toEqual([2, file(1, { zoom: 'big' })]);
  expect(defaults.problem).toEqual(pralineError('storage-corrupt', 'reset'));
  defaults.reset('zoom');
  defaults.set('zoom', 3);
  expect([defaults.problem, storage.text]).toEqual([null, file(1, { zoom: 3 })]);
});

test('only a key whose default is null can be null', async () => {
  const defaults = open(memory(file(1, { zoom: null }))).register({ last: null });
  expect(() => defaults.set('zoom', null)).toThrow(pralineError('invalid-value', 'not null'));
  for (const value of ['a', null]) defaults.set('last', value);
  expect([defaults.get('zoom'), defaults.get('last')]).toEqual([1, null]);

  const field = new TextField();
  field.bind('value', defaults.property('zoom'), { formatter: new NumberFormatter() });
  await (await headlessApp()).show(field);
  field.value = '';
  expect([defaults.get('zoom'), field.validationError]).toEqual([1, expect.stringMatching('zoom')]);
});

test('a reader runs again only when its own key changes, and may set another', () => {
  const defaults = open(memory()).register({ double: 0 });
  let runs = 0;
  effect(() => (runs++, defaults.set('double', defaults.get('zoom') * 2)));
  defaults.set('zoom', 1);
  defaults.set('recent', ['a']);
  defaults.set('zoom', 4);
  expect([defaults.get('double'), runs]).toEqual([8, 2]);
});
