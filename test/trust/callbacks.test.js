import {
  ArrayController,
  Label,
  Menu,
  OutlineView,
  signal,
  TableView,
  TreeController,
  View,
} from 'praline-ui';
import { mountHeadless } from 'praline-ui/testing/headless';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { headlessHands } from '../support/headless-hands.js';
import { headlessApp, pralineError } from '../support/headless.js';
import { runMonkey } from '../support/monkey.js';
import { EFFORT, RUN_SEED, seededRandom } from '../support/random.js';
import { faultyScenes } from './faulty-scenes.js';

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => warn.mockRestore();
});

class Fault extends Error {}

/** At a time, so that the limit on all errors together is not reached. */
const MOST_FAILING = 8;

/** Throwing is how these refuse what the user has typed, which is shown and not reported. */
const REFUSALS = ['parse', 'setValue', 'toModel', 'isEditable', 'validate', 'validate binding'];

test.each(Object.keys(faultyScenes(() => () => {})))(
  'callbacks that throw at random while the monkey uses %s reach onError, and break nothing',
  async (name) => {
    const [page, other] = [await mountHeadless({ width: 500, height: 500 }), await headlessApp()];
    onTestFinished(() => page.close());
    const { app, errors } = page;
    const random = seededRandom(RUN_SEED);
    const [failing, thrown, reported] = [new Set(), new Set(), new Set()];
    let failureRate = 0;
    const faulty =
      (callback, body) =>
      (...given) => {
        const mayFail = failing.has(callback) || failing.size < MOST_FAILING;
        if (!mayFail || !random.chance(failureRate)) return body?.(...given);
        thrown.add(callback);
        failing.add(callback);
        throw new Fault(callback);
      };
    const witness = new View();
    const scene = faultyScenes(faulty)[name](app);
    app.window.contentView = new View({ subviews: [witness, scene] });
    await page.idle();

    const hands = headlessHands(page);
    async function check() {
      const height = random.between(1, 9);
      witness.layout = { height, flexShrink: 0 };
      await page.idle();
      expect([witness.frame.height, scene.frame.y]).toEqual([height, height]);
      failureRate = 0;
      failing.clear();
      // A new period begins, so that the limits on errors hide none.
      if (errors.length > 0) await page.advanceTime(10_000);
      for (const error of errors.splice(0)) {
        const fault = error instanceof Fault ? error : error.cause;
        if (!(fault instanceof Fault)) throw error;
        reported.add(fault.message);
      }
      await hands.check();
      failureRate = random.pick([0, 0, 0.02, 0.3, 1]);
    }
    await runMonkey({ ...hands, check, finish: null }, { seed: RUN_SEED, events: 250 * EFFORT });
    expect([...thrown].filter((one) => !reported.has(one) && !REFUSALS.includes(one))).toEqual([]);
    expect(reported.size).toBeGreaterThan(4);

    // Once the callbacks behave, so does everything else.
    failureRate = 0;
    app.stage.refresh(app.stage.root);
    await runMonkey(hands, { seed: RUN_SEED + 1, events: 50 * EFFORT });
    await other.show(new Label({ text: 'Unharmed' }));
    expect([other.texts, other.errors]).toEqual([['Unharmed'], []]);
  },
  60_000 * EFFORT,
);

test.each([
  ['a table', (items, options) => [TableView, { rows: new ArrayController(items, options) }]],
  [
    'an outline',
    (items, options) => [
      OutlineView,
      { source: new TreeController(items, { ...options, children: () => null }) },
    ],
  ],
])('a filter or sort key that throws for a changed item of %s reaches onError', async (_, make) => {
  const length = ({ name }) => name.length;
  for (const criteria of [{ filter: length }, { sortDescriptors: [{ key: length }] }]) {
    const { app, show, errors, texts } = await headlessApp();
    const items = [{ name: 'a' }, { name: 'bb' }];
    const [Class, content] = make(items, criteria);
    await show(new Class({ ...content, columns: [{ id: 'name', key: 'name' }] }));
    items[0].name = null;
    await app.idle();
    expect(errors).toEqual([expect.any(TypeError)]);
    expect(texts).toContain('bb');
  }
});

test("a menu's listeners that throw neither keep it shut nor hide its action's error", async () => {
  const { show, errors, key } = await headlessApp();
  const fail = (message) => () => {
    throw new Error(message);
  };
  const menu = new Menu({ items: [{ id: 'a', title: 'A', action: fail('action') }] });
  for (const name of ['willOpen', 'close']) menu.on(name, fail(name));
  const view = new View();
  await show(view);
  const chosen = menu.popUp(view);
  key('ArrowDown');
  key('Enter');
  await chosen;
  expect(errors.map(({ message }) => message).sort()).toEqual(['action', 'close', 'willOpen']);
});

describe('a flood', () => {
  const failing = (hook, thrown) =>
    Object.assign(new View({ layout: { minHeight: 0.05 } }), {
      [hook]() {
        throw thrown;
      },
    });
  const many = (count, make) =>
    new View({ subviews: Array.from({ length: count }, (_, at) => make(at)) });

  test.each(['measure', 'layoutSubviews'])(
    'from %s in 3,000 views is cut to ten, and hides no other error',
    async (hook) => {
      const { app, show, errors, texts } = await headlessApp();
      const flood = many(3000, (at) => failing(hook, new Error(`View ${at} failed`)));
      await show(new View({ subviews: [new Label({ text: 'Still here' }), flood] }));
      expect([errors.length, texts]).toEqual([10, ['Still here']]);
      expect(warn.mock.calls).toEqual([[expect.stringMatching(/View \d+ failed/)]]);
      await show(failing('draw', new Error('Something else')));
      expect(errors.at(-1).message).toBe('Something else');
      expect(app.stats.layoutNodes).toBeLessThan(5);
    },
  );

  test('from a draw that fails in every frame is heard of again every ten seconds', async () => {
    const { app, clock, show, errors } = await headlessApp();
    const view = failing('draw', new Error('No paint'));
    await show(view);
    for (let frame = 1; frame < 2000; frame++) {
      clock.advance(10);
      view.invalidateDisplay();
      await app.idle();
    }
    expect(errors).toHaveLength(20);
  });

  test('of errors that all differ is cut to a hundred, and another app has its own share', async () => {
    const [first, second] = [await headlessApp(), await headlessApp()];
    const word = (at) => String.fromCodePoint(0x4e00 + at);
    await first.show(many(2000, (at) => failing('measure', new Error(word(at)))));
    await second.show(failing('draw', new Error(word(0))));
    expect([first.errors.length, second.errors.length]).toEqual([100, 1]);
  });

  test('from a binding or a data source is cut as well, and both recover', async () => {
    const { app, show, errors, texts } = await headlessApp();
    const count = signal(0);
    const unless = (isFine, text) => {
      if (!isFine) throw new Error(text);
      return text;
    };
    const label = new Label();
    label.bind('text', count, {
      transform: { toView: (n) => unless(n % 5000 === 0, `Count ${n}`) },
    });
    const table = new TableView({
      layout: { flex: 1 },
      rows: { count: 100_000, itemAt: (row) => unless(row < 20, `Row ${row}`) },
      columns: [{ id: 'a', title: 'A', value: (item) => item }],
    });
    await show(new View({ subviews: [label, table] }));
    while (count.value < 5000) count.value++;
    for (const y of [...Array(200).keys()].reverse()) {
      table.scrollOffset = { x: 0, y: y * 1000 };
      await app.idle();
    }
    expect(errors).toHaveLength(20);
    app.stage.invalidateCanvas();
    await app.idle();
    expect(texts).toEqual(expect.arrayContaining(['Count 5000', 'Row 0']));
  });

  test.each([null, undefined, Symbol('odd'), Object.create(null)])(
    'may be of %o',
    async (thrown) => {
      const { show, errors } = await headlessApp();
      await show(many(50, () => failing('measure', thrown)));
      expect(errors).toEqual(Array(10).fill(thrown));
    },
  );
});

describe('layout that never rests is stopped, and the view is named', () => {
  const restless = (hooks) => Object.assign(new View({ id: 'restless' }), hooks);
  const grow = (view) => (view.layout = { height: (view.layout.height ?? 0) + 1 });
  const loops = {
    'a measure that invalidates itself': () =>
      restless({
        measure() {
          this.invalidateIntrinsicSize();
          return { width: 1, height: 1 };
        },
      }),
    'a hook that resizes its view': () =>
      restless({
        layoutSubviews() {
          grow(this);
        },
      }),
    'a hook that invalidates its superview': () =>
      restless({
        layoutSubviews() {
          this.superview.invalidateLayout();
          this.invalidateLayout();
        },
      }),
    'a hook that replaces its subviews': () =>
      restless({
        layoutSubviews() {
          this.subviews = [new Label({ text: 'Again' })];
        },
      }),
    'a hook that replaces its view with another like it': function make() {
      return restless({
        layoutSubviews() {
          this.superview.subviews = [make()];
        },
      });
    },
    'a frameChange listener that resizes its view'() {
      const view = restless();
      view.on('frameChange', () => grow(view));
      return view;
    },
  };

  test.each(Object.keys(loops))('%s', async (name) => {
    const { app, show, errors } = await headlessApp();
    const [before, inner] = [new View(), new View({ id: 'innocent', subviews: [loops[name]()] })];
    await show(new View({ subviews: [before, inner] }));
    expect(errors).toEqual([pralineError('layout-loop', 'The layout of View#restless keeps')]);

    before.layout = { height: 7 };
    inner.subviews = [new View({ layout: { height: 5 } })];
    await app.idle();
    expect([inner.frame.y, inner.frame.height, errors.length]).toEqual([7, 5, 1]);
  });
});
