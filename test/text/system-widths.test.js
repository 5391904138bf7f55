import { TextField } from 'praline-ui';
import { expect, test } from 'vitest';
import { headlessApp } from '../support/headless.js';

test('a letter can be selected in a word that the system draws wider without it', async () => {
  const { app, platform, show, errors } = await headlessApp();
  platform.measureSystemText = (text) => text.length * 6 + (text.endsWith('ب') ? 11 : 0);
  const field = new TextField({ value: 'مرحبا' });
  await show(field);
  app.window.makeFirstResponder(field);
  field.selectedRange = { start: 4, end: 5 };
  await app.idle();
  expect(errors).toEqual([]);
});
