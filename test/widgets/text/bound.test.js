import { expect, test } from 'vitest';
import { Label, signal, TextView, TokenField, View } from '../../../src/index.js';
import { headlessApp } from '../../support/headless.js';

test('a text view bound to rich text keeps its caret and its undo steps', async () => {
  const { app, show, errors } = await headlessApp();
  const model = signal({ version: 1, paragraphs: [{ runs: [{ text: 'one two' }] }] });
  const view = new TextView({ richText: model });
  await show(new View({ subviews: [view] }));
  app.window.makeFirstResponder(view);
  view.selectedRange = { start: 0, end: 3 };
  app.sendAction('toggleItalic');
  app.window.makeFirstResponder(null);
  await app.idle();
  expect(model.value.paragraphs[0].runs[0]).toEqual({
    text: 'one',
    attributes: { isItalic: true },
  });
  expect(view.selectedRange).toEqual({ start: 0, end: 3 });
  app.sendAction('undo', { target: view });
  expect([model.value.paragraphs[0].runs, errors]).toEqual([[{ text: 'one two' }], []]);
});

test('a token field follows its model, also to nothing', async () => {
  const { app, show, errors } = await headlessApp();
  const model = signal(['a', 'b']);
  const field = new TokenField({ tokens: model });
  await show(new View({ subviews: [field] }));
  model.value = ['c, d'];
  expect(field.value).toBe('"c, d"');
  model.value = null;
  await app.idle();
  expect([field.tokens, errors]).toEqual([[], []]);
});

test.each([1, 3])(
  'an edited label of %s lines writes to its model, and survives being removed meanwhile',
  async (maxLines) => {
    const { app, show, key, errors } = await headlessApp();
    const model = signal('old name');
    const label = new Label({ text: model, isEditable: true, maxLines });
    await show(new View({ subviews: [label] }));
    label.beginEditing();
    key('End');
    key('Backspace');
    key('Enter');
    expect(model.value).toBe('old nam');
    label.beginEditing();
    label.removeFromSuperview();
    await app.idle();
    expect([label.subviews, app.window.firstResponder, errors]).toEqual([[], null, []]);
  },
);
