// What the first layout of many views may cost, in counts.
import { Label, ScrollView, View } from 'praline-ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { headlessApp } from '../support/headless.js';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test('of single lines that are given their width, only those that show are shaped', async () => {
  const { show, texts } = await headlessApp();
  const measureText = vi.spyOn(View.prototype, 'measureText');
  onTestFinished(() => measureText.mockRestore());
  const labels = many(500, (index) => new Label({ text: `Crème nº ${index}` }));
  await show(new ScrollView({ documentView: new View({ subviews: labels }) }));
  const shaped = new Set(measureText.mock.calls.map(([text]) => text));
  expect(shaped).toEqual(new Set(texts));
  expect(shaped.size).toBeLessThan(25);
});

test.each([1, 1.25, 2])(
  'at ratio %d, such a line is as tall as a measured one',
  async (pixelRatio) => {
    class Measured extends Label {}
    const { show } = await headlessApp({ pixelRatio });
    const column = (Kind) =>
      new View({
        layout: { width: 88 },
        subviews: [
          { text: '' },
          { text: 'Two\nparagraphs, 漢字 and far too many words', font: { size: 17.5 } },
          { text: 'Padded', layout: { padding: 3.3 } },
          { text: 'These words wrap over some lines', maxLines: 3 },
        ].map((options) => new Kind(options)),
      });
    const [plain, measured] = [column(Label), column(Measured)];
    await show(new View({ layout: { flexDirection: 'row' }, subviews: [plain, measured] }));
    const framesIn = (view) => view.subviews.map(({ frame }) => frame);
    expect(framesIn(plain)).toEqual(framesIn(measured));
  },
);

test('a label with a measure of its own is asked, whatever its width', async () => {
  const measure = () => ({ width: 10, height: 44 });
  const Tall = class extends Label {};
  Tall.prototype.measure = measure;
  const subviews = [new Tall(), Object.assign(new Label(), { measure })];
  await (await headlessApp()).show(new View({ subviews }));
  expect(subviews.map(({ frame }) => frame.height)).toEqual([44, 44]);
});

test('the document of a new scroll view is laid out only at its real width', async () => {
  const widths = new Set();
  const documentView = Object.assign(new View(), {
    measure: ({ width }) => (widths.add(width), { width: 10, height: 900 }),
  });
  await (await headlessApp()).show(new ScrollView({ documentView }));
  expect([...widths]).toEqual([400]);
});

test('equal styles share one copy, among many others, and a changed object is read again', () => {
  const styles = many(100, (width) => ({ width, margin: '1px 2px' }));
  const [first, second] = [0, 1].map(() => styles.map((layout) => new View({ layout }).layout));
  expect(second.filter((style, index) => style !== first[index])).toEqual([]);
  styles[5].width = '5%';
  expect(new View({ layout: styles[5] }).layout.width).toBe('5%');
  expect(new View({ layout: { width: 5 } }).layout).toEqual({ width: 5 });
});

test('a view that waits for layout in one app is laid out in the app that it moves to', async () => {
  const [first, second] = [await headlessApp(), await headlessApp()];
  const label = new Label({ text: 'Pecan' });
  const box = new View({ subviews: [label] });
  await first.show(box);
  label.layout = { height: 50 };
  second.app.window.contentView = box;
  first.app.window.contentView.layoutIfNeeded();
  await second.app.idle();
  expect(label.frame).toEqual({ x: 0, y: 0, width: 400, height: 50 });
});

test('a first scroll offset waits for a document that fills itself in its own layout', async () => {
  class Filling extends View {
    layoutSubviews() {
      if (this.subviews.length === 0) this.addSubview(new View({ layout: { height: 2000 } }));
    }
  }
  const view = new ScrollView({ documentView: new Filling(), scrollOffset: { x: 0, y: 500 } });
  await (await headlessApp()).show(view);
  expect(view.scrollOffset).toEqual({ x: 0, y: 500 });
});
