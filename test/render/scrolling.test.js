import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countDifferences, pixelsOf, RENDERERS, usePages } from '../support/pages.js';
import { EFFORT, RUN_SEED } from '../support/random.js';

const { scene } = usePages();

/** Runs in the page. Gives `t.scrollers`, with things over, under and around them, and `t.changes`. */
function build(isLevel) {
  const round = (radius) => (isLevel ? 0 : radius);
  const rows = Array.from({ length: 400 }, (_, id) => P.observable({ id, name: `Row ${id} gjÅ` }));
  const table = new P.TableView({
    frame: { x: 5, y: 5, width: 190, height: 230 },
    rows,
    rowHeight: 17,
    showsGridLines: true,
    selectionMode: 'multiple',
    scrollers: isLevel ? 'none' : 'overlay',
    columns: [
      { id: 'id', title: 'Id', width: 50, isFrozen: true, value: (row) => row.id },
      { id: 'name', title: 'Name', width: 200, value: (row) => row.name },
    ],
  });
  const sections = new P.TableView({
    frame: { x: 5, y: 240, width: 190, height: 155 },
    sections: Array.from({ length: 30 }, (_, at) => ({
      title: `Part ${at}`,
      rows: rows.slice(at * 6, at * 6 + 6),
    })),
    scrollers: 'none',
    delegate: { heightOfRow: ({ id }) => 18 + (id % 3) * 4 },
    columns: [{ id: 'name', title: 'Name', width: 190, value: (row) => row.name }],
  });
  const cards = Array.from({ length: 60 }, (_, at) => {
    const frame = { x: (at % 4) * 83.3, y: Math.floor(at / 4) * 51.7, width: 70, height: 40 };
    const card = new P.Label({
      frame,
      text: `Card ${at}`,
      background: '#fc8',
      cornerRadius: round(5),
    });
    if (at % 7 === 0 && !isLevel)
      card.draw = (context) => context.drawShadow(card.bounds, '#0008', { blur: 6 });
    return card;
  });
  const board = new P.ScrollView({
    frame: { x: 200.4, y: 5.4, width: 195, height: 230 },
    axes: 'both',
    scrollers: isLevel ? 'none' : 'overlay',
    borderColor: '#00f',
    cornerRadius: round(9),
    documentView: new P.View({ frame: { x: 0, y: 0, width: 400, height: 800 }, subviews: cards }),
  });
  const text = new P.TextView({
    frame: { x: 200, y: 240, width: 195, height: 155 },
    value: Array.from({ length: 90 }, (_, line) => `Line ${line} of the text`).join('\n'),
    isHidden: isLevel,
  });
  const inner = new P.ScrollView({
    frame: { x: 20, y: 70, width: 120, height: 110 },
    background: '#fff',
    scrollers: 'none',
    documentView: new P.Label({ text: 'Some words. '.repeat(40), maxLines: Infinity }),
  });
  board.documentView.addSubview(inner);
  const under = new P.View({ frame: { x: 250, y: 60, width: 40, height: 25 }, background: '#0a0' });
  const over = new P.Label({
    frame: { x: 160, y: 100, width: 70, height: 20 },
    text: 'Over',
    background: '#f008',
  });
  const root = (app.window.contentView = new P.View({
    subviews: [under, table, sections, board, text, over],
  }));

  t.scrollers = [table, table, sections, board, board, text, inner];
  t.changes = [
    (a, b) => (over.frame = { ...over.frame, x: a * 6, y: b * 7 }),
    (a, b) => (under.frame = { ...under.frame, x: 200 + a * 3, y: b * 4 }),
    () => (over.isHidden = !over.isHidden),
    (a) => (cards[a].frame = { ...cards[a].frame, y: cards[a].frame.y + 13 }),
    (a, b) => (cards[a].text = `New ${b}`),
    (a) => (cards[a].isHidden = !cards[a].isHidden),
    (a, b) => (rows[a].name = `Changed ${b}`),
    (a) => (table.selectedRow = a),
    (a) => (board.background = [null, '#def', '#00f3'][a % 3]),
    (a) => (board.documentView.superview.background = a % 4 ? null : '#0a03'),
    (a) => (board.magnification = [1, 1.5, 2][a % 3]),
    (a) => (a % 2 ? root : board.documentView).addSubview(over),
    (a) => (table.frame = { ...table.frame, height: 180 + a }),
    (a) => app.window.makeFirstResponder(t.scrollers[a % 6]),
    () => (board.documentView.isFlipped = !board.documentView.isFlipped),
    () => (app.direction = app.direction === 'rtl' ? 'ltr' : 'rtl'),
    (a, b) => (t.scrollers[a % 7].scrollOffset = { x: 0, y: b * 3 }),
  ];
}

async function stalePixels(page) {
  const shown = await pixelsOf(page);
  await page.run(() => ((app.appearance = 'dark'), (app.appearance = 'light')));
  return countDifferences(shown, await pixelsOf(page));
}

const scroll = fc.record({
  scroller: fc.nat(6),
  x: fc.oneof(fc.constant(0), fc.constant(0), fc.integer({ min: -20, max: 20 })),
  y: fc.integer({ min: -35, max: 50 }),
  /** The scroller goes on from here in the same frame. */
  then: fc.option(fc.integer({ min: -35, max: 35 }), { freq: 2 }),
});
const change = fc.option(fc.tuple(fc.nat(16), fc.nat(50), fc.nat(50)), { freq: 2 });
const frames = fc.array(fc.record({ before: change, scroll, after: change }), {
  minLength: 1,
  maxLength: 4,
});

test.each([
  ['webgl', 1],
  ['webgl', 1.25],
  ['canvas', 1.5],
])(
  'scrolling by moving pixels gives those of a whole redraw (%s at %d×)',
  async (renderer, pixelRatio) => {
    // Canvas 2D smooths a curved edge differently where a redrawn area cuts it.
    const page = await scene(build, {
      renderer,
      pixelRatio,
      width: 400,
      height: 400,
      argument: renderer === 'canvas',
    });
    const property = fc.asyncProperty(frames, async (steps) => {
      await page.run(async (steps) => {
        const apply = (change) => change && t.changes[change[0]](change[1], change[2]);
        for (const { before, scroll, after } of steps) {
          const view = t.scrollers[scroll.scroller];
          const move = (x, y) =>
            (view.scrollOffset = { x: view.scrollOffset.x + x, y: view.scrollOffset.y + y });
          apply(before);
          move(scroll.x, scroll.y);
          apply(after);
          if (scroll.then !== null) move(0, scroll.then);
          await app.idle();
        }
      }, steps);
      expect(await stalePixels(page)).toBe(0);
    });
    await fc.assert(property, { seed: RUN_SEED, numRuns: 10 * EFFORT, endOnFailure: true });
  },
);

test.each(RENDERERS)(
  'a small scroll reads and draws only the rows that come into sight (%s)',
  async (renderer) => {
    const page = await scene(
      () => {
        const value = (row) => (t.log.push(row), `Row ${row}`);
        t.table = new P.TableView({
          rows: { count: 1000, itemAt: (row) => row },
          rowHeight: 20,
          showsHeader: false,
          isAccessibilityHidden: true,
          scrollOffset: { x: 0, y: 200 },
          columns: [{ id: 'a', title: 'A', value }],
        });
        app.window.contentView = t.table;
      },
      { renderer },
    );
    await page.takeLog();
    const pixels = await page.run(async () => {
      const { renderer } = app.stage;
      const frame = renderer.frame.bind(renderer);
      let redrawn = 0;
      renderer.frame = (plan, draw) =>
        frame(plan, (area) => ((redrawn += area.width * area.height), draw(area)));
      t.table.scrollOffset = { x: 0, y: 230 };
      await app.idle();
      return redrawn;
    });
    expect(await page.takeLog()).toEqual([25, 26]);
    expect(pixels).toBeGreaterThan(400 * 30);
    expect(pixels).toBeLessThan(400 * 45);
  },
);

test('no pixel is left wrong by a scroll on a lost context, in a draw, or after the focus left a cell', async () => {
  const page = await scene(
    () => {
      const cell = () => ({
        view: (t.cell = new P.View({ acceptsFirstResponder: true })),
        configure() {},
      });
      const rows = Array.from({ length: 99 }, (_, id) => ({ id }));
      const columns = [{ id: 'a', title: 'A', width: 100, value: ({ id }) => id }];
      t.plain = new P.TableView({ rows, columns });
      t.viewed = new P.TableView({
        rows,
        selectionMode: 'cells',
        selectedRow: 2,
        columns: [...columns, { id: 'b', title: 'B', width: 80, cell }],
      });
      t.other = new P.View({ layout: { width: 20 }, acceptsFirstResponder: true });
      t.scroll = (table) => void (table.scrollOffset = { x: 0, y: table.scrollOffset.y + 17 });
      app.window.contentView = new P.View({
        layout: { flexDirection: 'row' },
        subviews: [t.plain, t.viewed, t.other],
      });
    },
    { renderer: 'webgl' },
  );

  const change = (name, event) =>
    page.run(
      (name, event) =>
        new Promise((done) => {
          const canvas = document.querySelector('canvas');
          canvas.addEventListener(event, () => done(), { once: true });
          (t.context ??= canvas.getContext('webgl2').getExtension('WEBGL_lose_context'))[name]();
        }),
      name,
      event,
    );
  await change('loseContext', 'webglcontextlost');
  await page.run(() => t.scroll(t.plain));
  await change('restoreContext', 'webglcontextrestored');
  await page.run(() => t.scroll(t.plain));
  expect(await stalePixels(page), 'after a lost context').toBe(0);

  await page.run(() => {
    t.other.draw = () => ((t.other.draw = () => {}), t.scroll(t.plain));
    t.other.invalidateDisplay();
    t.plain.invalidateDisplay({ x: 0, y: 100, width: 100, height: 50 });
  });
  expect(await stalePixels(page), 'after a scroll in a draw').toBe(0);

  await page.click({ x: 390, y: 100 });
  await page.run(() => void app.window.makeFirstResponder(t.cell));
  expect(await stalePixels(page), 'with the focus in a cell').toBe(0);
  await page.run(() => void app.window.makeFirstResponder(t.other));
  expect(await stalePixels(page), 'after it has left').toBe(0);
});
