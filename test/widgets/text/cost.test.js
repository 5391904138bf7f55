// What a key in a text view may cost, in counts, and that its short cuts change nothing.
import fc from 'fast-check';
import { TextView } from 'praline-ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DocumentLayout } from '../../../src/text/flow/document-layout.js';
import { CORE } from '../../../src/widgets/text/internal-keys.js';
import { LineView } from '../../../src/widgets/text/text-view/line-view.js';
import { TextSurface } from '../../../src/widgets/text/text-view/text-surface.js';
import { headlessApp, SEED } from '../../support/headless.js';

async function editor(value, caret) {
  const kit = await headlessApp();
  const view = new TextView({ value, selectedRange: { start: caret, end: caret } });
  await kit.show(view);
  kit.app.window.makeFirstResponder(view);
  view.scrollToSelection();
  await kit.app.idle();
  return { ...kit, view };
}

test('a key lays the lines out once, and records one line', async () => {
  const value = 'Zoë’s crème brûlée, at last.\n'.repeat(2000);
  const { app, key, view } = await editor(value, 29 * 1000 + 11);
  onTestFinished(() => vi.restoreAllMocks());
  const layOut = vi.spyOn(DocumentLayout.prototype, 'layOutViewport');
  const show = vi.spyOn(TextSurface.prototype, 'layoutSubviews');
  const draw = vi.spyOn(LineView.prototype, 'draw');
  key('Backspace');
  await app.idle();
  expect({
    removed: value.length - view.value.length,
    laidOut: layOut.mock.calls.length,
    shown: show.mock.calls.length,
    recorded: draw.mock.calls.length,
  }).toEqual({ removed: 1, laidOut: 1, shown: 1, recorded: 1 });
});

test.each([
  { name: 'Enter', added: 1 },
  { name: 'ArrowDown', added: 0 },
])('$name that scrolls finds the lines once', async ({ name, added }) => {
  const value = 'One line\n'.repeat(2000);
  const { app, key, view } = await editor(value, 9 * 1000);
  const { y } = view.scrollOffset;
  onTestFinished(() => vi.restoreAllMocks());
  const found = new Set([view[CORE].geometry.visibleLines]);
  const { layOutViewport } = DocumentLayout.prototype;
  vi.spyOn(DocumentLayout.prototype, 'layOutViewport').mockImplementation(function (...args) {
    const offset = layOutViewport.apply(this, args);
    found.add(this.visibleLines);
    return offset;
  });
  const show = vi.spyOn(TextSurface.prototype, 'layoutSubviews');
  key(name);
  await app.idle();
  // A line that scrolls in is a new subview, and any view is laid out again when its subviews change.
  expect({
    added: view.value.length - value.length,
    hasScrolled: view.scrollOffset.y > y,
    found: found.size - 1,
    shown: show.mock.calls.length,
  }).toEqual({ added, hasScrolled: true, found: 1, shown: 2 });
});

test('a caret lies where the map of the shaped line puts it', async () => {
  const { view } = await editor('', 0);
  const pieces = ['AV', 'ffi', '->', ' ', 'é', 'e\u0301', 'жук', '“T.”', '1:2', '漢', '🥜', 'שלום'];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 8 }), (parts) => {
      const text = (view.value = `a${parts.join('')}`);
      const line = view[CORE].geometry.lineAt({ focus: 0 });
      const shaped = view.shapeText(text);
      for (let offset = 0; offset <= text.length; offset++)
        expect(line.caretX(offset) - line.origin).toBeCloseTo(shaped.caretX(offset), 6);
    }),
    SEED,
  );
});
