import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextView, View } from '../../src/index.js';
import { headlessApp, pralineError, SEED } from '../support/headless.js';

async function textView(options) {
  const host = await headlessApp();
  const view = new TextView(options);
  await host.show(new View({ subviews: [view] }));
  host.app.window.makeFirstResponder(view);
  /** Sends some actions, and has all of the view drawn into `texts`. */
  const send = (...names) => {
    for (const name of names) host.app.sendAction(name);
    view.invalidateDisplay();
    return host.app.idle();
  };
  return { ...host, view, send };
}

const linesUpTo = (count, text = (index) => `line ${index}`) =>
  Array.from({ length: count }, (_, index) => text(index)).join('\n');

const texts = fc
  .array(fc.constantFrom('a', 'bc ', '\n', '\n', '\t', '👍🏽', 'שלום', '\0', '\ud800'), {
    maxLength: 6,
  })
  .map((parts) => parts.join(''));
const attributes = fc.record(
  {
    weight: fc.constantFrom(700, null),
    color: fc.constantFrom('red', null),
    link: fc.constant('https://example.com'),
  },
  { requiredKeys: [] },
);
const styles = fc.record(
  { indent: fc.constantFrom(20, null), alignment: fc.constant('center') },
  { requiredKeys: [] },
);
const ACTIONS = [
  'deleteBackward',
  'deleteForward',
  'deleteWordBackward',
  'deleteToLineEnd',
  'toggleBold',
  'increaseIndent',
  'clearFormatting',
  'increaseFontSize',
  'selectUp',
  'moveDown',
  'selectWordLeft',
];
const edits = fc.oneof(
  fc.record({ select: fc.tuple(fc.nat(40), fc.nat(40)) }),
  fc.record({ insert: texts }),
  fc.record({ attributes }),
  fc.record({ style: styles }),
  fc.record({ action: fc.constantFrom(...ACTIONS) }),
  fc.record({ key: fc.constant('Enter') }),
  fc.record({ replace: fc.constantFrom('', 'aa') }),
  fc.record({ duplicate: fc.constant(true) }),
);

test('undoing any edits restores text and attributes exactly, and so does redoing them', async () => {
  const { view, app, key, errors } = await textView();
  const stateOf = () => JSON.stringify(view.richText);
  const travel = (action) => {
    const states = [stateOf()];
    while (app.validateAction(action).isEnabled) states.push((app.sendAction(action), stateOf()));
    return states;
  };
  fc.assert(
    fc.property(texts, fc.array(edits, { maxLength: 30, size: 'max' }), (start, list) => {
      view.richText = {
        version: 1,
        paragraphs: start
          .split('\n')
          .map((text) => ({ runs: [{ text, attributes: { isItalic: true } }] })),
      };
      const seen = [stateOf()];
      for (const edit of list) {
        const { value, selectedRange: range } = view;
        if (edit.select) view.selectedRange = { start: edit.select[0], end: edit.select[1] };
        if (edit.attributes) view.setAttributes(edit.attributes);
        if (edit.style) view.setParagraphStyle(edit.style);
        if (edit.action) app.sendAction(edit.action);
        if (edit.key) key(edit.key);
        if (edit.duplicate && value.length < 200) view.insertText(view.richText);
        if ('replace' in edit) {
          view.replaceAll('a', edit.replace);
          expect(view.value).toBe(value.replaceAll('a', edit.replace));
        }
        if ('insert' in edit) {
          view.insertText(edit.insert);
          expect(view.value).toBe(
            value.slice(0, range.start) + edit.insert + value.slice(range.end),
          );
        }
        seen.push(stateOf());
      }
      const undone = travel('undo');
      expect(undone.at(-1)).toBe(seen[0]);
      expect(seen).toEqual(expect.arrayContaining(undone));
      expect(travel('redo')).toEqual(undone.toReversed());
    }),
    { ...SEED, numRuns: 200 },
  );
  expect(errors).toEqual([]);
});

test('edits across thousands of paragraphs agree with a plain string', async () => {
  const { view } = await textView();
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(20_000), fc.nat(9000), fc.nat(1500)), { maxLength: 8 }),
      (list) => {
        let model = (view.value = linesUpTo(2000));
        for (const [start, length, count] of list) {
          const text = linesUpTo(count, String);
          view.insertText(text, { start, end: start + length });
          model = model.slice(0, start) + text + model.slice(start + length);
        }
        expect(view.value === model).toBe(true);
      },
    ),
    { ...SEED, numRuns: 30 },
  );
});

test('the stored form opens whole, and bad or newer data changes nothing', async () => {
  const stored = {
    version: 1,
    paragraphs: [
      {
        runs: [
          { text: 'plain ' },
          {
            text: '<b>',
            attributes: {
              family: 'Inter',
              size: 18,
              weight: 700,
              isItalic: true,
              isUnderlined: true,
              isStruckThrough: true,
              color: 'accent',
              highlight: '#ff0',
              link: 'https://example.com',
            },
          },
        ],
        style: {
          alignment: 'end',
          direction: 'rtl',
          lineSpacing: 4,
          indent: 20,
          firstLineIndent: -10,
          endIndent: 5,
          tabStops: [50],
        },
      },
      { runs: [] },
    ],
  };
  const { view } = await textView({ richText: JSON.parse(JSON.stringify(stored)) });
  const run = (fields) => ({ version: 1, paragraphs: [{ runs: [fields] }] });
  for (const [bad, code, text] of [
    [{ version: 2, pages: [] }, 'format-too-new', 'version 2'],
    [{ paragraphs: [] }, 'invalid-value', 'version'],
    [run({ text: 'a\nb' }), 'invalid-value', 'paragraphs[0].runs[0].text'],
    [run({ text: 'a', attributes: { color: 'nope' } }), 'invalid-color', 'nope'],
    [run({ text: 'a', attributes: { bold: true } }), 'unknown-option', 'bold'],
  ])
    expect(() => (view.richText = bad)).toThrow(pralineError(code, text));
  expect([view.value, view.richText]).toEqual(['plain <b>\n', stored]);
});

test('only the lines that show are drawn, anywhere in a million', async () => {
  const { view, texts, send } = await textView({ value: linesUpTo(1_000_000) });
  await send();
  expect([texts[0], texts.length]).toEqual(['line 0', 19]);
  await send('moveToDocumentEnd');
  expect([texts.at(-1), texts.length]).toEqual(['line 999999', 19]);
  view.find('line 500000');
  await send('pageUp');
  expect(texts[0]).toBe('line 499981');
  view.scrollOffset = { x: 0, y: 0 };
  await send();
  expect(texts[0]).toBe('line 0');
});

test('scrolling up through wrapped text that was never laid out skips and repeats no line', async () => {
  const paragraph = (index) =>
    Array.from({ length: 1 + ((index * 7) % 40) }, (_, word) => `${index}.${word}`).join(' ');
  const { view, texts, send } = await textView({ value: linesUpTo(3000, paragraph) });
  await send('moveToDocumentEnd');
  const shown = () => texts.filter((text) => text.trim());
  for (let step = 0; step < 150; step++) {
    const [top] = shown();
    view.scrollOffset = { x: 0, y: view.scrollOffset.y - 160 };
    await send();
    expect(shown().indexOf(top)).toBe(10);
  }
});

test('wrapped lines fit, and hold all of the text', async () => {
  const { view, texts, send } = await textView();
  const words = fc.array(fc.constantFrom('a', 'wide', 'W'.repeat(45), 'x-ray', 'Toffee'), {
    minLength: 1,
    maxLength: 25,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(words, async (list) => {
      view.value = `${list.join(' ')}.`;
      await send();
      expect(texts.join('').replaceAll(' ', '')).toBe(view.value.replaceAll(' ', ''));
      for (const text of texts) expect(view.measureText(text).width).toBeLessThan(382.5);
    }),
    { ...SEED, numRuns: 40 },
  );
});

test('a line of a million characters can be walked and edited at its end', async () => {
  const { view, texts, send } = await textView({ value: `${'word '.repeat(200_000)}end` });
  await send('moveToDocumentEnd', 'deleteWordBackward', 'moveUp', 'moveDown');
  view.insertText('stop');
  await send();
  expect([view.value.slice(-9), texts.at(-1).slice(-4)]).toEqual(['word stop', 'stop']);
  expect(texts.length).toBeLessThan(50);
});

test('text past the limit is refused, and the old text is kept', async () => {
  const { view } = await textView({ value: 'kept' });
  const most = 'x'.repeat(2 ** 26);
  const tooLong = pralineError('text-too-long', '67,108,864 characters');
  expect(() => (view.value = `${most}x`)).toThrow(tooLong);
  expect(() => view.insertText(most)).toThrow(tooLong);
  expect([view.value, view.validationError]).toEqual(['kept', 'That is more text than fits here.']);
  view.value = most;
  expect([view.selectedRange.end, view.validationError]).toEqual([2 ** 26, null]);
});

test('find treats its query as text, goes round, and replaces in one step', async () => {
  const { view, send } = await textView({ value: 'Cat (a.b) cat\nconcat $&' });
  expect(view.findAll('a.b)')).toEqual([{ start: 5, end: 9 }]);
  expect([1, 2, 3, 4].map(() => view.find('cat').start)).toEqual([0, 10, 17, 0]);
  expect(view.find('cat', { isBackward: true }).start).toBe(17);
  expect(view.findAll('cat', { matchesCase: true, matchesWholeWords: true })).toEqual([
    { start: 10, end: 13 },
  ]);
  expect([view.find(''), view.find('dog')]).toEqual([null, null]);
  view.setAttributes({ weight: 700 }, { start: 0, end: 3 });
  expect([view.replaceAll('cat', '$&!!'), view.value]).toEqual([3, '$&!! (a.b) $&!!\ncon$&!! $&']);
  expect([view.attributesAt(3), view.attributesAt(4)]).toEqual([{ weight: 700 }, {}]);
  await send('undo');
  expect(view.value).toBe('Cat (a.b) cat\nconcat $&');
});

test('the caret moves by paragraph and page, and remembers its column', async () => {
  const { view, send } = await textView({
    value: `0000000\n0\n0000000\n${linesUpTo(60, () => '0000')}`,
  });
  const after = async (...actions) => (await send(...actions), view.selectedRange.end);
  view.selectedRange = { start: 5, end: 5 };
  expect([await after('moveDown'), await after('moveDown')]).toEqual([9, 15]);
  expect([
    await after('moveToParagraphEnd', 'moveToParagraphEnd'),
    await after('moveParagraphDown'),
  ]).toEqual([17, 22]);
  expect([await after('moveParagraphUp'), await after('moveParagraphUp')]).toEqual([18, 10]);
  expect([await after('selectPageDown'), view.selectedRange.start]).toEqual([18 + 17 * 5, 10]);
});
