// Whatever happens to a table or a collection, what was kept must equal what is drawn afresh.
import { expect, test } from 'vitest';
import { usePages } from '../../support/pages.js';
import { EFFORT, RUN_SEED, seededRandom } from '../../support/random.js';

const { scene } = usePages();

/** Runs in the page. Gives `t.view` and the `t.changes` to it. `isLevel` leaves out curved edges. */
function build({ kind, isLevel }) {
  const make = (id) => P.observable({ id, name: `Row ${id} gjÅ`, size: id * 7, isOn: id % 2 > 0 });
  const items = Array.from({ length: 150 }, (_, id) => make(id));
  const rows = new P.ArrayController(items);
  const notes = new Map();
  const cell = () => {
    const view = new P.Label({ background: '#fc8' });
    return { view, configure: (item) => (view.text = notes.get(item) ?? item.name) };
  };
  const kinds = [
    { key: 'name', isEditable: !isLevel },
    { key: 'size', type: 'number', color: ({ size }) => (size % 3 ? null : '#c00') },
    { value: (item) => notes.get(item) ?? null },
    isLevel ? { key: 'isOn' } : { key: 'isOn', type: 'checkbox' },
    kind === 'views' ? { key: 'name', cell } : { key: 'id' },
  ];
  const columns = Array.from({ length: 15 }, (_, at) => ({
    ...kinds[at % 5],
    id: `c${at}`,
    title: `Title ${at}`,
    width: 50 + (at % 4) * 13.3,
    isFrozen: at === 1 || at === 4,
  }));
  const parts = Array.from({ length: 15 }, (_, at) => items.slice(at * 10, at * 10 + 10));
  const common = { frame: { x: 10.4, y: 8, width: 380, height: 280 }, selectionMode: 'multiple' };
  const view = (t.view =
    kind === 'collection'
      ? new P.CollectionView({
          ...common,
          cell,
          itemSize: { width: 80, height: 33 },
          sections: [rows, ...parts].map((items, at) => ({ title: `Part ${at}`, items })).reverse(),
        })
      : kind === 'sections'
        ? new P.TableView({
            ...common,
            columns,
            sections: parts.map((rows, at) => ({ title: `Part ${at}`, rows })),
            delegate: { heightOfRow: ({ size }) => 18 + (size % 3) * 4 },
          })
        : new P.TableView({ ...common, columns, rows, rowHeight: 19 }));
  view.keepsSelectionActive = true;
  if (isLevel) view.scrollers = 'none';
  const over = new P.View({ frame: { x: 90, y: 20, width: 50, height: 30 }, background: '#00f6' });
  app.window.contentView = new P.View({ subviews: [view, over] });

  const isTable = kind !== 'collection';
  const rowNear = (a) =>
    Math.min(Math.max(0, view.rowAt({ x: 50, y: 60 })) + (a % 14), view.rowCount - 1);
  const near = (a) => (isTable ? view.itemAt(rowNear(a)) : parts[14][a % 10]) ?? items[a];
  const move = (x, y) =>
    (view.scrollOffset = { x: view.scrollOffset.x + x, y: view.scrollOffset.y + y });
  const step = (a) => a - 20;
  const ofAny = [
    (a) => move(step(a), 0),
    (a) => move(step(a), 0),
    (a) => move(0, step(a)),
    (a) => move(0, step(a)),
    (a, b) => move(step(a), step(b)),
    (a, b) => (near(a).name = b % 4 ? `New ${b}` : ''),
    (a, b) => (near(a).size = b),
    (a) => (near(a).isOn = !near(a).isOn),
    (a, b) => (view.selectedItems = b % 3 ? [near(a), near(a + 1)] : []),
    (a) => rows.content.insert(a, [make(1000 + a)]),
    (a) => rows.content.removeAt([a]),
    (a, b) => (over.frame = { ...over.frame, x: a * 7, y: b * 5 }),
    (a) => a % 4 || (view.frame = { ...view.frame, width: 340 + a }),
    (a) => a % 4 || (app.direction = app.direction === 'rtl' ? 'ltr' : 'rtl'),
    (a) => app.window.makeFirstResponder(a % 2 && !isLevel ? view : null),
    (a) => a % 3 || (view.keepsSelectionActive = a > 15),
    (a) => a % 4 || (view.isEnabled = a > 10),
  ];
  const ofTables = [
    (a, b) => {
      notes.set(near(a), `Note ${b}`);
      const row = rowNear(a);
      const named = columns
        .map(({ id }) => ({ row, column: id }))
        .filter((_, at) => at % 5 === 2 || at % 5 === 4);
      view.reloadCells(b % 2 ? named : [{ row }]);
    },
    (a, b) =>
      view.updateColumn(
        `c${a % 6}`,
        [{ isFrozen: b > 25 }, { isHidden: b > 35 }, { width: 40 + b }][b % 3],
      ),
    (a) => (view.sortOrder = a % 2 ? [{ column: 'c1', ascending: a > 25 }] : []),
    (a) => isLevel || (view.selectionMode = a % 2 ? 'cells' : 'multiple'),
    (a) =>
      view.columnStates[a % 15].isHidden || (view.selectedColumns = [view.columnStates[a % 15].id]),
    (a, b) =>
      b % 2 || view.columnStates[0].isHidden ? view.cancelEditing() : view.editCell(rowNear(a)),
    (a) => a % 3 || (view.showsGridLines = !view.showsGridLines),
    (a) => a % 3 || isLevel || (view.scrollers = a % 2 ? 'always' : 'overlay'),
    (a) => a % 4 || (view.showsHeader = a > 10),
  ];
  t.changes = isTable ? [...ofAny, ...ofTables] : ofAny;
}

/** Runs in the page. Plays frames of changes, and tells how the result differs from one made afresh. */
async function play(frames) {
  const canvas = document.querySelector('canvas');
  const look = () => {
    const { width, height } = canvas;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(canvas, 0, 0);
    return {
      pixels: new Uint32Array(context.getImageData(0, 0, width, height).data.buffer),
      tree: JSON.stringify(app.semanticTree()),
    };
  };
  for (const changes of frames) {
    for (const [which, a, b] of changes) t.changes[which % t.changes.length](a, b);
    await app.idle();
  }
  const kept = look();
  const names = (nodes) =>
    nodes.flatMap(({ role, name, children, columnIndex }) =>
      role === 'gridcell' && children.length === 0
        ? `${columnIndex + 1} ${name ?? ''}`
        : names(children),
    );
  const mirrored = [...document.querySelectorAll('[role=gridcell]:not(:has(*))')].map(
    (cell) => `${cell.ariaColIndex} ${cell.textContent}`,
  );
  const isMirrorRight = names(app.semanticTree()).join() === mirrored.join();
  app.appearance = 'dark';
  app.appearance = 'light';
  await app.idle();
  const fresh = look();
  const stalePixels = fresh.pixels.filter((pixel, at) => pixel !== kept.pixels[at]).length;
  return { stalePixels, isTreeRight: kept.tree === fresh.tree, isMirrorRight };
}

test.each([
  ['cells', 'webgl', 1, 'full'],
  ['cells', 'canvas', 1.5, 'reduced'],
  ['views', 'webgl', 1.25, 'full'],
  ['sections', 'webgl', 1, 'reduced'],
  ['collection', 'webgl', 1, 'reduced'],
])(
  'kept pixels and semantics equal fresh ones (%s, %s at %d×, %s motion)',
  async (kind, renderer, pixelRatio, motion) => {
    // Canvas 2D smooths a curved edge differently where a redrawn area cuts it.
    const argument = { kind, isLevel: renderer === 'canvas' };
    const page = await scene(build, { renderer, pixelRatio, argument, motion });
    const { below, between, chance } = seededRandom(RUN_SEED);
    // The first few changes are scrolls.
    const change = () => [below(chance(0.35) ? 5 : 400), below(51), below(51)];
    for (let run = 0; run < 20 * EFFORT; run++) {
      const frames = Array.from({ length: between(1, 3) }, () =>
        Array.from({ length: between(1, 3) }, change),
      );
      expect(await page.run(play, frames), `run ${run}: ${JSON.stringify(frames)}`).toEqual({
        stalePixels: 0,
        isTreeRight: true,
        isMirrorRight: true,
      });
      // Rows that slide are caught on their way.
      if (motion === 'full') await page.advanceTime(between(30, 200));
    }
  },
);

test.each([
  ['cells', 'ltr', { x: 12, y: 0 }],
  ['cells', 'rtl', { x: 12, y: 0 }],
  ['cells', 'ltr', { x: 12, y: 12 }],
  ['views', 'ltr', { x: 0, y: 12 }],
  ['collection', 'ltr', { x: 0, y: 12 }],
])(
  'a small scroll redraws little more than it uncovers (%s, %s, %o)',
  async (kind, direction, by) => {
    const page = await scene(build, { direction, argument: { kind, isLevel: true } });
    await page.run(() => {
      app.window.contentView.subviews = [t.view];
      t.view.scrollOffset = { x: 30, y: 30 };
    });
    const share = await page.run(async ({ x, y }) => {
      const { renderer } = app.stage;
      const frame = renderer.frame.bind(renderer);
      let redrawn = 0;
      renderer.frame = (plan, draw) =>
        frame(plan, (area) => ((redrawn += area.width * area.height), draw(area)));
      t.view.scrollOffset = { x: t.view.scrollOffset.x + x, y: 30 + y };
      await app.idle();
      return redrawn / (t.view.frame.width * t.view.frame.height);
    }, by);
    expect(share).toBeGreaterThan(0.03);
    // A collection's section header stays in place, and is redrawn.
    expect(share).toBeLessThan(kind === 'collection' ? 0.25 : 0.12);
  },
);

test('an edit in a frozen column that ends during a sideways scroll leaves nothing behind', async () => {
  const page = await scene(build, { argument: { kind: 'cells', isLevel: true } });
  await page.run(() => {
    const [first, ...others] = t.view.columns;
    t.view.columns = [{ ...first, isFrozen: true, isEditable: true }, ...others];
    t.view.editCell(3, 'c0');
    t.view.scrollOffset = { x: 60, y: 0 };
    t.changes = [() => ((t.view.scrollOffset = { x: 0, y: 0 }), t.view.cancelEditing())];
  });
  expect(await page.run(() => t.view.isEditing)).toBe(true);
  expect(await page.run(play, [[[0]]])).toMatchObject({ stalePixels: 0 });
});
