import { readFileSync } from 'node:fs';
import * as P from 'praline-ui';

export const sampleText = (name) =>
  readFileSync(new URL(`samples/${name}.json`, import.meta.url), 'utf8');
export const sample = (name) => JSON.parse(sampleText(name));

const show = (app, view) => (app.window.contentView = view);
const columns = (...ids) => ids.map((id) => ({ id, title: id, key: id }));
const BRANCHES = new Map([
  [null, ['nuts', 'sugar', 7]],
  ['nuts', ['pecan']],
  ['sugar', ['cane']],
  [7, ['seven']],
]);

/** For each sample of a `savedState`, what shows a widget that has been given such a state. */
export const HOLDERS = {
  'table-1'(app, savedState) {
    const rows = new P.ArrayController([
      { id: 1, name: 'b', kind: 'x', size: 5 },
      { id: 2, name: 'c', kind: 'x', size: 9 },
      { id: 3, name: 'a', kind: 'x', size: 5 },
    ]);
    return show(
      app,
      new P.TableView({ rows, columns: columns('id', 'name', 'kind', 'size'), savedState }),
    );
  },
  'outline-1': (app, savedState) =>
    show(
      app,
      new P.OutlineView({
        source: {
          loadChildren: (item) => BRANCHES.get(item),
          isExpandable: (item) => BRANCHES.has(item),
        },
        columns: [{ id: 'name', title: 'name', value: String }],
        savedState,
      }),
    ),
  'split-view-1': (app, savedState) =>
    show(
      app,
      new P.SplitView({
        savedState,
        subviews: [
          new P.SplitPane({ id: 'folders', kind: 'sidebar' }),
          new P.View(),
          new P.SplitPane({ id: 'details', kind: 'inspector' }),
        ],
      }),
    ),
  'toolbar-1'(app, savedState) {
    const items = ['new', 'open', 'print', 'share'].map((id) => ({ id, label: id }));
    const toolbar = new P.Toolbar({ allowsCustomization: true, items, savedState });
    show(app, new P.View({ subviews: [toolbar] }));
    return toolbar;
  },
  'window-1'(app, savedState) {
    const window = new P.FramedWindow({ title: 'Note', savedState });
    window.show(app);
    return window;
  },
};

/** The defaults that the sample was stored for, over a storage that holds some text. */
export function defaultsOver(text, options) {
  const storage = { text, read: () => storage.text, write: (_name, next) => (storage.text = next) };
  const defaults = { name: '', size: 0, isOn: false, recent: [], place: {}, choice: null };
  return {
    storage,
    defaults: new P.UserDefaults({ name: 'sample', version: 2, defaults, storage, ...options }),
  };
}
