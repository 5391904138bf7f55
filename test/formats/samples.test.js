// A sample is what a released version stored. Never edit one: add a file for each new version.
import { readdirSync } from 'node:fs';
import { TextView } from 'praline-ui';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readDiagram, writeDiagram } from '../../examples/diagram/diagram-file.js';
import { headlessApp } from '../support/headless.js';
import { defaultsOver, HOLDERS, sample, sampleText } from './holders.js';

async function opened(name) {
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  const headless = await headlessApp({ width: 800, height: 600 });
  const holder = HOLDERS[name](headless.app, sample(name));
  await headless.app.idle();
  expect([holder.savedState, warn.mock.calls, headless.errors]).toEqual([sample(name), [], []]);
  return { ...headless, holder };
}

const OPENERS = {
  'diagram-1': (name) =>
    expect(JSON.parse(writeDiagram(readDiagram(sampleText(name))))).toEqual(sample(name)),

  async 'notes-1'(name) {
    const { clock } = await headlessApp();
    const page = { addEventListener() {}, removeEventListener() {} };
    const localStorage = { getItem: (key) => (key === 'praline-notes' ? sampleText(name) : null) };
    const globals = {
      ...page,
      document: page,
      localStorage,
      location: {},
      navigator: { languages: [] },
    };
    for (const [key, value] of Object.entries(globals)) vi.stubGlobal(key, value);
    onTestFinished(() => vi.unstubAllGlobals());
    const { Library } = await import('../../examples/notes/library.js');
    const { NoteStore } = await import('../../examples/notes/note-store.js');
    const library = new Library();
    expect(new NoteStore(library, clock).problem).toBe(null);
    expect(JSON.parse(JSON.stringify(library.contents))).toEqual(sample(name).values.contents);
  },

  async 'rich-text-1'(name) {
    const { show, texts } = await headlessApp();
    const view = new TextView({ richText: sample(name) });
    await show(view);
    expect(view.richText).toEqual(sample(name));
    expect(view.value).toBe('Praline\nRoast\tthe nuts twice (how) 💌\n\nשלום 123');
    expect(texts).toEqual(expect.arrayContaining(['Praline', 'nuts']));
  },

  'user-defaults-1'(name) {
    const { defaults, storage } = defaultsOver(sampleText(name));
    const { values } = sample(name);
    expect(Object.keys(values).map((key) => defaults.get(key))).toEqual(Object.values(values));
    defaults.set('size', 15);
    expect(JSON.parse(storage.text)).toEqual({ ...sample(name), values: { ...values, size: 15 } });
  },

  async 'table-1'(name) {
    const { holder, texts } = await opened(name);
    expect(holder.columnStates).toEqual([
      { id: 'size', width: 70, isHidden: false, isFrozen: true },
      { id: 'name', width: 150, isHidden: false, isFrozen: false },
      { id: 'kind', width: 120, isHidden: true, isFrozen: false },
      { id: 'id', width: 120, isHidden: false, isFrozen: false },
    ]);
    expect(texts.filter((text) => /^[abc]$/.test(text))).toEqual(['c', 'a', 'b']);
  },

  async 'outline-1'(name) {
    const { holder, texts } = await opened(name);
    expect(texts.filter((text) => text !== 'name')).toEqual([
      'nuts',
      'pecan',
      'sugar',
      '7',
      'seven',
    ]);
    expect(holder.columnStates[0].width).toBe(200);
  },

  async 'split-view-1'(name) {
    const { app, holder } = await opened(name);
    const [folders, , details] = holder.subviews;
    expect([folders.frame.width, details.isCollapsed]).toEqual([170, true]);
    details.isCollapsed = false;
    await app.idle();
    expect(details.frame.width).toBe(210);
  },

  async 'toolbar-1'(name) {
    const { holder, texts } = await opened(name);
    expect([holder.arrangement, holder.displayMode]).toEqual([sample(name).arrangement, 'label']);
    expect(texts.toSorted()).toEqual(['new', 'print', 'share']);
  },

  async 'window-1'(name) {
    const { app, holder } = await opened(name);
    expect(holder.frame).toEqual(app.window.frame);
    holder.isZoomed = false;
    await app.idle();
    expect(holder.frame).toEqual(sample(name).frame);
  },
};

const names = readdirSync(new URL('samples', import.meta.url)).map((file) =>
  file.replace('.json', ''),
);

test.each(names)('the stored sample %s opens whole', (name) => OPENERS[name](name));
