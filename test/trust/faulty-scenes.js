import { Star } from 'lucide';
import * as P from 'praline-ui';

const HOOKS = [
  ...['draw', 'measure', 'layoutSubviews', 'defaultLayout', 'semantics', 'hitTest', 'focusRing'],
  ...['mouseDown', 'mouseDragged', 'mouseUp', 'mouseMoved', 'mouseEntered', 'mouseExited'],
  ...['rightMouseDown', 'scrollWheel', 'keyDown', 'keyUp', 'keepsDrag', 'menuContext'],
  ...['shouldBecomeFirstResponder', 'didBecomeFirstResponder', 'shouldResignFirstResponder'],
  ...['didResignFirstResponder', 'didMoveToWindow'],
];

const items = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Item ${id}`, isDone: false }));

/**
 * Scenes that give the toolkit every kind of callback. `f(name, body)` makes one that may throw in
 * place of running `body`.
 */
export function faultyScenes(f) {
  const yes = (name) => f(name, () => true);
  const listening = (target, ...names) => {
    for (const name of names) target.on(name, f(`on ${name}`));
    return target;
  };
  const formatter = () => ({ format: f('format', String), parse: f('parse', (text) => text) });
  const cell = () =>
    f('cell', () => {
      const view = new P.Label();
      return { view, configure: f('configure', (item) => (view.text = item.name)) };
    });
  const menu = () =>
    listening(
      new P.Menu({
        items: [
          { id: 'a', title: 'A', action: f('menu action'), isEnabled: yes('item isEnabled') },
          {
            id: 'b',
            title: 'B',
            isChecked: yes('item isChecked'),
            shortcut: 'Mod+K',
            action: f('menu action'),
          },
          { id: 'c', title: 'C', submenu: [{ id: 'd', title: 'D', action: 'praise' }] },
        ],
      }),
      ...['willOpen', 'open', 'close'],
    );
  const withActions = (view) =>
    Object.assign(view, {
      actions: {
        praise: {
          perform: f('perform'),
          isEnabled: yes('isEnabled'),
          isChecked: yes('isChecked'),
          subject: f('subject', () => 'It'),
        },
      },
    });
  const column = (...subviews) =>
    withActions(new P.View({ layout: { flex: 1, gap: 4 }, subviews }));
  const columns = () => [
    {
      id: 'name',
      title: 'Name',
      value: f('value', (item) => item.name),
      formatter: formatter(),
      icon: f('icon', () => Star),
      color: f('color', () => 'accent'),
      sortKey: f('sortKey', (item) => item.name),
      isEditable: yes('isEditable'),
      validate: f('validate'),
      setValue: f('setValue', (item, name) => (item.name = name)),
    },
    {
      id: 'done',
      title: 'Done',
      type: 'checkbox',
      value: f('value', (item) => item.isDone),
      label: f('label', () => 'Done'),
      setValue: f('setValue', (item, isDone) => (item.isDone = isDone)),
    },
    { id: 'own', title: 'Own', cell: cell() },
  ];
  const list = (Class, options) =>
    listening(
      new Class({
        layout: { flex: 1 },
        selectionMode: 'multiple',
        allowsReordering: true,
        key: f('key', (item) => item.id),
        action: f('action'),
        menu: menu(),
        delegate: {
          shouldMove: yes('shouldMove'),
          ...(Class === P.CollectionView ? {} : { heightOfRow: f('heightOfRow', () => 26) }),
        },
        itemDropTarget: {
          types: ['items'],
          validate: f('validate drop', () => 'move'),
          drop: f('drop'),
        },
        ...options,
      }),
      ...['selectionChange', 'edit', 'reorder', 'sortChange'],
    );
  const textOptions = () => ({
    delegate: {
      handleCommand: f('handleCommand', () => false),
      shouldEndEditing: yes('shouldEndEditing'),
      fieldEditor: f('fieldEditor', () => editor),
    },
  });
  const editor = new P.FieldEditor({ wordRange: f('wordRange', (_text, _at, range) => range) });
  const field = (Class, options) =>
    listening(
      new Class({
        ...textOptions(),
        action: f('action'),
        completions: f('completions', () => ['one', 'two']),
        ...options,
      }),
      ...['change', 'beginEditing', 'endEditing', 'focus', 'blur'],
    );
  const bound = (view, property, value) => {
    view.bind(property, P.signal(value), {
      transform: { toView: f('toView', (same) => same), toModel: f('toModel', (same) => same) },
      validate: f('validate binding'),
    });
    return view;
  };

  function ownView() {
    const view = new P.View({ layout: { flex: 1 }, acceptsFirstResponder: true, menu: menu() });
    for (const name of HOOKS) {
      const inherited = view[name]?.bind(view) ?? (() => ({ width: 20, height: 20 }));
      view[name] = f(name, inherited);
    }
    return listening(view, 'frameChange', 'mouseEnter', 'mouseExit', 'focus', 'blur');
  }

  return {
    views(app) {
      app.addEventMonitor(f('monitor'));
      listening(app, 'themeChange', 'keyWindowChange');
      listening(app.window, 'resize', 'firstResponderChange');
      const [plain, source, target, gestured] = Array.from({ length: 4 }, ownView);
      source.dragSource = { begin: f('begin', () => ({ data: { text: 'x' } })), end: f('end') };
      target.dropTarget = {
        types: ['text'],
        validate: f('validate drop', () => 'move'),
        ...Object.fromEntries(['enter', 'move', 'exit', 'drop'].map((name) => [name, f(name)])),
      };
      gestured.gestureRecognizers = [P.PanRecognizer, P.PressRecognizer, P.ClickRecognizer].map(
        (Class) => {
          const delegate = {
            shouldBegin: yes('shouldBegin'),
            shouldRecognizeSimultaneously: yes('shouldRecognizeSimultaneously'),
          };
          return new Class({ action: f('gesture'), delegate });
        },
      );
      const tall = Object.assign(ownView(), { layout: { height: 900 } });
      const scroller = new P.ScrollView({ layout: { flex: 1 }, documentView: tall });
      return column(plain, source, target, gestured, listening(scroller, 'scroll'));
    },

    controls() {
      const revision = P.signal(0);
      const action = f('action', () => revision.value++);
      const live = (value) => P.computed(f('computed', () => (revision.value, value)));
      const controller = (title) => {
        const made = new P.ViewController({ title });
        for (const name of Object.getOwnPropertyNames(P.ViewController.prototype))
          if (/^view(Will|Did)/.test(name)) made[name] = f(name);
        return made;
      };
      return column(
        new P.MenuBar({ menus: [Object.assign(menu(), { title: 'File' })] }),
        new P.Toolbar({
          allowsCustomization: true,
          items: [
            { id: 'a', label: 'A', action: 'praise', type: 'toggle' },
            { id: 'b', label: 'B', action, isEnabled: live(true) },
            { id: 'c', label: 'C', menu: menu() },
          ],
        }),
        new P.Button({ title: live('Go'), action, isDefault: true }),
        new P.Button({ title: 'Named', action: 'praise' }),
        bound(new P.Switch({ action }), 'isChecked', false),
        bound(new P.Slider({ action }), 'value', 0),
        bound(new P.Stepper({ action }), 'value', 0),
        new P.SegmentedControl({ segments: [{ label: 'A' }, { label: 'B' }], action }),
        new P.PopUpButton({
          items: items(3),
          titleOf: f('titleOf', (item) => item.name),
          keyOf: f('keyOf', (item) => item.name),
          action,
        }),
        new P.DatePicker({ action }),
        new P.ColorWell({ action }),
        listening(
          new P.TabView({
            tabs: [controller('One'), controller('Two')],
            delegate: { shouldSelectTab: yes('shouldSelectTab') },
          }),
          'selectionChange',
        ),
      );
    },

    text: () =>
      column(
        field(P.TextField, { formatter: formatter(), validate: f('validate') }),
        bound(field(P.TextField), 'value', 'bound words'),
        field(P.SearchField),
        field(P.ComboBox, { items: ['one', 'two'] }),
        field(P.TokenField, { titleOf: f('titleOf', String), tokenFor: f('tokenFor', String) }),
        listening(
          new P.TextView({ ...textOptions(), layout: { flex: 1 }, value: 'Some words\nand more' }),
          ...['change', 'selectionChange'],
        ),
      ),

    windows(app) {
      const opener = (Class, place, options) =>
        new P.Button({
          title: Class.name,
          action(button) {
            const delegate = { shouldClose: yes('shouldClose') };
            const contentView = new P.View({
              layout: { width: 120, height: 80 },
              subviews: [ownView()],
            });
            if (app.windows.length > 3) return;
            const window = new Class({ contentView, delegate, ...options });
            listening(window, 'open', 'close', 'resize', 'move', 'keyChange').show(place ?? button);
          },
        });
      return column(
        opener(P.FramedWindow, app, { size: { width: 160, height: 120 } }),
        opener(P.Sheet),
        opener(P.Popover),
      );
    },

    'a table of a controller': () =>
      list(P.TableView, {
        rows: new P.ArrayController(items(200)),
        columns: columns(),
      }),

    'tables of sources'() {
      const all = items(200);
      const source = {
        count: all.length,
        itemAt: f('itemAt', (row) => all[row]),
        rowOf: f('rowOf', (item) => item.id),
      };
      const load = f('load', async ({ start, count }) => ({
        items: all.slice(start, start + count),
        total: 200,
      }));
      return column(
        list(P.TableView, { rows: source, columns: columns(), selectionMode: 'cells' }),
        list(P.TableView, {
          rows: new P.PagedRows({ load, pageSize: 20, count: 200 }),
          columns: columns(),
        }),
      );
    },

    'an outline'() {
      const children = (parent) =>
        items(4).map((item) => ({ ...item, id: `${parent?.id ?? ''}/${item.id}` }));
      return list(P.OutlineView, {
        source: {
          loadChildren: f('loadChildren', children),
          isExpandable: f('isExpandable', (item) => item.id.length < 6),
        },
        isGroup: f('isGroup', (item) => item.id === '/0'),
        columns: columns(),
      });
    },

    'a collection': () =>
      list(P.CollectionView, {
        items: new P.ObservableArray(items(200)),
        itemSize: { width: 90, height: 60 },
        titleOf: f('titleOf', (item) => item.name),
        cell: cell(),
      }),
  };
}
