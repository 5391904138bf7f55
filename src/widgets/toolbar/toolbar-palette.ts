import { ArrowLeft, ArrowRight } from 'lucide';
import { centerOf, rectContains, ZERO_RECT } from '../../core/geometry.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { Live } from '../../model/binding-types.js';
import type { ToolkitKey } from '../../model/locale/toolkit-strings.js';
import { keyPath } from '../../model/property.js';
import { computed, signal } from '../../model/signals.js';
import type { DragContent } from '../../view/interaction/drag-source.js';
import type { MenuEntry } from '../../view/interaction/menu-model.js';
import { ROOT_VIEW } from '../../view/internal-keys.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import { View } from '../../view/tree/view.js';
import { Button } from '../controls/button.js';
import { Label } from '../controls/label.js';
import { PopUpButton } from '../menu/pop-up-button.js';
import { Sheet } from '../windows/sheet.js';
import { dragOf, dropIntoRow, dropToRemove, type Dragged, type Row } from './palette-drags.js';
import { PaletteEditing } from './palette-editing.js';
import { Chip, PaletteList, WELL } from './palette-list.js';
import type { ToolbarEditor } from './toolbar-editor.js';
import type { ToolbarDisplayMode } from './toolbar-item.js';
import type { ToolbarLayout } from './toolbar-layout.js';
import type { Toolbar } from './toolbar.js';

const MODE_NAMES: Readonly<Record<ToolbarDisplayMode, ToolkitKey>> = {
  iconAndLabel: 'praline.iconAndLabel',
  icon: 'praline.iconOnly',
  label: 'praline.labelOnly',
};
const MODES = Object.keys(MODE_NAMES) as ToolbarDisplayMode[];

const IN_A_ROW: LayoutStyle = { flexDirection: 'row', alignItems: 'center', gap: 8 };

/** A toolbar's context menu: the display modes, a separator, and the way to the palette. */
export function customizingEntries(toolbar: Toolbar, editor: ToolbarEditor): MenuEntry[] {
  return [
    ...MODES.map((mode) => ({
      id: `praline.${mode}`,
      title: toolkitText(toolbar, MODE_NAMES[mode]),
      isChecked: mode === toolbar.displayMode,
      isExclusive: true,
      action: () => editor.chooseDisplayMode(mode),
    })),
    'separator',
    {
      id: 'praline.customizeToolbar',
      title: toolkitText(toolbar, 'praline.customizeToolbar'),
      action: () => toolbar.customize(),
    },
  ];
}

/** The sheet in which the user arranges a toolbar. Each change shows in the toolbar at once. */
class Palette {
  readonly #toolbar: Toolbar;
  readonly #editor: ToolbarEditor;
  readonly #editing: PaletteEditing;
  readonly #shown = new PaletteList();
  readonly #available = new PaletteList();
  readonly #defaults = new View({ ...WELL, accessibilityRole: 'list' });
  readonly #sheet = new Sheet();
  /** What can be done with the selected item. */
  readonly #rights = signal({ remove: false, earlier: false, later: false });

  constructor(toolbar: Toolbar, editor: ToolbarEditor) {
    this.#toolbar = toolbar;
    this.#editor = editor;
    this.#editing = new PaletteEditing(toolbar, editor, (at) => (this.#shown.selectedIndex = at));
    const [shown, right] = [this.#shown, toolbar.direction === 'rtl' ? -1 : 1];
    shown.onSelect = () => this.#updateRights();
    shown.actions = {
      deleteBackward: () => this.#remove(),
      deleteForward: () => this.#remove(),
      selectLeft: () => this.#move(-right),
      selectRight: () => this.#move(right),
      selectUp: () => this.#move(-1),
      selectDown: () => this.#move(1),
    };
    this.#acceptDrops({
      view: shown,
      rects: () => shown.subviews.map(({ frame }) => frame),
      indexAt: (point) => shown.indexAt(point),
    });
    this.#available.onChoose = () => this.#add();
    this.#defaults.dragSource = { begin: () => dragOf({ kind: 'defaults' }) };
    this.#sheet.title = toolkitText(toolbar, 'praline.toolbarPalette');
    this.#sheet.contentView = this.#content();
    this.#sheet[ROOT_VIEW].dropTarget = dropToRemove(
      (index) => editor.arrangement.isRemovable(toolbar.arrangement[index]),
      (index) => this.#editing.remove(index),
    );
  }

  async show(layout: ToolbarLayout): Promise<void> {
    const toolbar = this.#toolbar;
    const stops = [
      keyPath(toolbar, 'arrangement').subscribe(() => this.#fill()).unsubscribe,
      keyPath(toolbar, 'items').subscribe(() => this.#fill()).unsubscribe,
      toolbar.on('windowChange', () => this.#sheet.close()),
      () => layout.cover(null),
    ];
    try {
      layout.cover(this.#cover(layout));
      await this.#sheet.show(toolbar, { below: toolbar });
    } finally {
      for (const stop of stops) stop();
    }
  }

  #text(key: ToolkitKey): Live<string> {
    return computed(() => toolkitText(this.#toolbar, key));
  }

  #content(): View {
    const toolbar = this.#toolbar;
    const may = (right: 'remove' | 'earlier' | 'later'): Live<boolean> =>
      computed(() => this.#rights.value[right]);
    const arrow = (key: ToolkitKey, step: 1 | -1): Button =>
      new Button({
        icon: step > 0 === (toolbar.direction === 'ltr') ? ArrowRight : ArrowLeft,
        toolTip: this.#text(key),
        isEnabled: may(step > 0 ? 'later' : 'earlier'),
        action: () => this.#move(step),
      });
    const button = (key: ToolkitKey, action: () => void, isEnabled?: Live<boolean>): Button =>
      new Button({ title: this.#text(key), action, isEnabled });
    const section = (key: ToolkitKey, well: View, ...buttons: View[]): View => {
      const text = this.#text(key);
      const heading = new Label({ text, font: { weight: 600 }, layout: { flexGrow: 1 } });
      well.bind('accessibilityLabel', text);
      // The well comes first for Tab, and last on screen.
      return new View({
        layout: { flexDirection: 'column-reverse', gap: 4 },
        subviews: [
          well,
          new View({ layout: { ...IN_A_ROW, gap: 4 }, subviews: [heading, ...buttons] }),
        ],
      });
    };
    const modes = new PopUpButton<ToolbarDisplayMode>({
      accessibilityLabel: this.#text('praline.displayMode'),
      items: MODES,
      keyOf: String,
      titleOf: (mode) => toolkitText(toolbar, MODE_NAMES[mode]),
      selectedKey: computed(() => keyPath(toolbar, 'displayMode').value),
    });
    modes.on('change', (mode) => this.#editor.chooseDisplayMode(mode));
    const quiet = { color: 'secondaryText', maxLines: Infinity } as const;
    return new View({
      layout: { width: 560, maxWidth: '100%', padding: 16, gap: 12, direction: toolbar.direction },
      subviews: [
        new Label({ ...quiet, text: this.#text('praline.paletteHint') }),
        section(
          'praline.shownItems',
          this.#shown,
          arrow('praline.moveEarlier', -1),
          arrow('praline.moveLater', 1),
          button('praline.remove', () => this.#remove(), may('remove')),
        ),
        section(
          'praline.availableItems',
          this.#available,
          button('praline.add', () => this.#add()),
        ),
        section(
          'praline.defaultItems',
          this.#defaults,
          button('praline.restoreDefaults', () => this.#editing.restoreDefaults()),
        ),
        new View({
          layout: { ...IN_A_ROW, marginTop: 4 },
          subviews: [
            modes,
            new Label({
              ...quiet,
              text: this.#editing.status,
              accessibilityRole: 'status',
              layout: { flex: 1 },
            }),
            new Button({
              title: this.#text('praline.done'),
              isDefault: true,
              action: () => this.#sheet.close(),
            }),
          ],
        }),
      ],
    });
  }

  /** Lies over the toolbar, so that its items are dragged and not worked. */
  #cover(layout: ToolbarLayout): View {
    const view = new View({
      cursor: 'grab',
      layout: { position: 'absolute', top: 0, right: 0, bottom: 0, left: 0 },
      dragSource: {
        begin: (point) => {
          const index = layout.rects.findIndex((rect) => rect && rectContains(rect, point));
          return index < 0 ? null : this.#dragShown(index);
        },
      },
    });
    const side = (): number => (view.direction === 'rtl' ? -1 : 1);
    this.#acceptDrops({
      view,
      rects: () => layout.rects,
      indexAt: ({ x }) =>
        layout.rects.findLastIndex((rect) => rect && (x - centerOf(rect).x) * side() > 0) + 1,
    });
    return view;
  }

  #acceptDrops(row: Row): void {
    row.view.dropTarget = dropIntoRow(row, (dragged, index) => this.#editing.drop(dragged, index));
  }

  /** Wherever an item is dragged from, a plain chip follows the pointer. */
  #drag(dragged: Dragged, id: string): DragContent {
    const layout = { position: 'absolute', left: -16, top: -14 } as const;
    const chip = new Chip(this.#editing.contentOf(id), { layout });
    return dragOf(
      dragged,
      new View({ frame: ZERO_RECT, layout: { flexDirection: 'row' }, subviews: [chip] }),
    );
  }

  #dragShown(index: number): DragContent | null {
    const id = this.#toolbar.arrangement[index];
    return this.#editor.arrangement.isMovable(id) ? this.#drag({ kind: 'shown', index }, id) : null;
  }

  #fill(): void {
    const editing = this.#editing;
    const { ids, defaultIds } = this.#editor.arrangement;
    const chip = (id: string, begin?: () => DragContent | null): Chip =>
      new Chip(editing.contentOf(id), { dragSource: begin && { begin } });
    this.#shown.subviews = ids.map((id, index) => chip(id, () => this.#dragShown(index)));
    this.#available.subviews = editing.availableIds.map((id) =>
      chip(id, () => this.#drag({ kind: 'available', id }, id)),
    );
    this.#defaults.subviews = defaultIds.map((id) => chip(id));
    this.#updateRights();
  }

  #updateRights(): void {
    const { arrangement } = this.#editor;
    const { selectedIndex, selectedChip, subviews } = this.#shown;
    const id = selectedChip?.content.id;
    const isMovable = id !== undefined && arrangement.isMovable(id);
    this.#rights.value = {
      remove: id !== undefined && arrangement.isRemovable(id),
      earlier: isMovable && selectedIndex > 0,
      later: isMovable && selectedIndex < subviews.length - 1,
    };
  }

  /** After the item that is selected in the toolbar's list. */
  #add(): void {
    const id = this.#available.selectedChip?.content.id;
    const shown = this.#shown;
    if (id !== undefined) this.#editing.add(id, shown.selectedChip ? shown.selectedIndex + 1 : 0);
  }

  #remove(): void {
    if (this.#shown.selectedChip) this.#editing.remove(this.#shown.selectedIndex);
  }

  #move(step: number): void {
    const { selectedIndex, subviews } = this.#shown;
    if (subviews[selectedIndex + step]) this.#editing.move(selectedIndex, selectedIndex + step);
  }
}

export function showPalette(
  toolbar: Toolbar,
  editor: ToolbarEditor,
  layout: ToolbarLayout,
): Promise<void> {
  return new Palette(toolbar, editor).show(layout);
}
