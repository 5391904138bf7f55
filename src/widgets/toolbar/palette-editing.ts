import { MoveHorizontal, SeparatorVertical, Space } from 'lucide';
import { textOf } from '../../model/binding-types.js';
import type { ToolkitKey } from '../../model/locale/toolkit-strings.js';
import { signal, type Signal } from '../../model/signals.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import { titleOf } from './overflow-menu.js';
import type { Dragged } from './palette-drags.js';
import type { ChipContent } from './palette-list.js';
import type { ToolbarEditor } from './toolbar-editor.js';
import { isTracking, SPACE_IDS } from './toolbar-item.js';
import type { Toolbar } from './toolbar.js';

/** What the palette does to a toolbar, and what it tells the user of that. */
export class PaletteEditing {
  readonly status: Signal<string> = signal('');
  readonly #toolbar: Toolbar;
  readonly #editor: ToolbarEditor;
  readonly #didPlace: (index: number) => void;

  constructor(toolbar: Toolbar, editor: ToolbarEditor, didPlace: (index: number) => void) {
    this.#toolbar = toolbar;
    this.#editor = editor;
    this.#didPlace = didPlace;
  }

  /** What can be added. There are always more spaces. */
  get availableIds(): string[] {
    const { items, ids } = this.#editor.arrangement;
    const absent = items.map(({ id }) => id).filter((id) => !ids.includes(id));
    return [...absent, SPACE_IDS.fixed, SPACE_IDS.flexible];
  }

  contentOf(id: string): ChipContent {
    const { arrangement } = this.#editor;
    const toolbar = this.#toolbar;
    const item = arrangement.items.find((each) => each.id === id);
    const isFixed = id === SPACE_IDS.fixed;
    const title = (): string => {
      if (!item)
        return toolkitText(toolbar, isFixed ? 'praline.fixedSpace' : 'praline.flexibleSpace');
      if (!isTracking(item)) return titleOf(item, toolbar.viewForItem(id));
      return textOf(item.label ?? toolkitText(toolbar, 'praline.divider'));
    };
    const restriction = (): string | undefined => {
      if (arrangement.isRemovable(id)) return undefined;
      const key = arrangement.isMovable(id) ? 'praline.itemNotRemovable' : 'praline.itemNotMovable';
      return toolkitText(toolbar, key, { name: title() });
    };
    const spaceIcon = isFixed ? Space : MoveHorizontal;
    const icon = !item ? spaceIcon : isTracking(item) ? SeparatorVertical : (item.icon ?? null);
    return { id, icon, title, restriction };
  }

  add(id: string, index: number): void {
    this.#editor.add(id, index);
    this.#tellPlace(index);
  }

  remove(index: number): void {
    const name = this.#nameAt(index);
    this.#tell(this.#editor.remove(index) ? 'praline.itemRemoved' : 'praline.itemNotRemovable', {
      name,
    });
  }

  move(from: number, to: number): void {
    if (this.#editor.move(from, to)) this.#tellPlace(to);
    else this.#tell('praline.itemNotMovable', { name: this.#nameAt(from) });
  }

  restoreDefaults(): void {
    this.#editor.restoreDefaults();
    this.#tell('praline.defaultsRestored');
  }

  /** `index` is that of the member before which the drop lands. */
  drop(dragged: Dragged, index: number): void {
    if (dragged.kind === 'defaults') this.restoreDefaults();
    else if (dragged.kind === 'available') this.add(dragged.id, index);
    else this.move(dragged.index, index > dragged.index ? index - 1 : index);
  }

  #nameAt(index: number): string {
    return this.contentOf(this.#toolbar.arrangement[index]).title();
  }

  #tellPlace(index: number): void {
    const count = this.#toolbar.arrangement.length;
    this.#tell('praline.itemPlaced', { name: this.#nameAt(index), position: index + 1, count });
    this.#didPlace(index);
  }

  #tell(key: ToolkitKey, values?: Record<string, number | string>): void {
    this.status.value = toolkitText(this.#toolbar, key, values);
  }
}
