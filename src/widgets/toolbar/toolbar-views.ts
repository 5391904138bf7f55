import { textOf } from '../../model/binding-types.js';
import { View } from '../../view/tree/view.js';
import { Control } from '../controls/control.js';
import { flagOf } from '../controls/segment.js';
import { lendText } from '../shared/lend-text.js';
import { ToolbarButton } from './toolbar-button.js';
import {
  isTracking,
  type NamedEntry,
  type ToolbarButtonItem,
  type ToolbarDisplayMode,
  type ToolbarItem,
} from './toolbar-item.js';
import { ToolbarSlot } from './toolbar-slot.js';
import { TrackingSeparator } from './tracking-separator.js';

/** An item, and what shows it. */
export type Member =
  | { readonly item: ToolbarItem; readonly slot: ToolbarSlot; readonly separator?: undefined }
  | { readonly separator: TrackingSeparator; readonly slot?: undefined };

/** Several buttons on one plate. */
class ButtonGroup extends View {
  constructor() {
    super({ accessibilityRole: 'group', borderColor: 'controlBorder' });
  }

  override layoutSubviews(): void {
    this.cornerRadius = this.theme.cornerRadius;
  }
}

/**
 * Makes the views of a toolbar's items. They are kept by id, so that one that has the focus or the
 * pointer does not lose it when the items change.
 */
export class ToolbarViews {
  readonly #displayMode: () => ToolbarDisplayMode;
  readonly #slots = new WeakMap<View, ToolbarSlot>();
  #views = new Map<string, View>();
  #members = new Map<string, Member>();
  #loans: (() => void)[] = [];

  constructor(displayMode: () => ToolbarDisplayMode) {
    this.#displayMode = displayMode;
  }

  /** Buttons in groups have views too. */
  viewOf(id: string): View | null {
    return this.#views.get(id) ?? null;
  }

  memberOf(id: string): Member | undefined {
    return this.#members.get(id);
  }

  build(items: readonly NamedEntry[]): void {
    const previous = this.#views;
    for (const takeBack of this.#loans.splice(0)) takeBack();
    this.#views = new Map();
    this.#members = new Map(items.map((item) => [item.id, this.#member(item, previous)]));
  }

  #member(item: NamedEntry, previous: ReadonlyMap<string, View>): Member {
    const old = previous.get(item.id);
    if (isTracking(item)) {
      const separator = old instanceof TrackingSeparator ? old : new TrackingSeparator(item);
      separator.item = item;
      this.#views.set(item.id, separator);
      return { separator };
    }
    const view =
      item.view ?? (item.items ? this.#group(item, previous) : this.#button(item, previous));
    this.#views.set(item.id, view);
    const slot = this.#slots.get(view) ?? new ToolbarSlot(view, item.view ? new View() : view);
    this.#slots.set(view, slot);
    if (item.view) {
      slot.holder.subviews = [view];
      this.#dress(view, item);
    }
    return { item, slot };
  }

  #button(item: ToolbarButtonItem, previous: ReadonlyMap<string, View>): View {
    const old = previous.get(item.id);
    const button = old instanceof ToolbarButton ? old : new ToolbarButton();
    button.show(item, this.#displayMode);
    this.#views.set(item.id, button);
    return button;
  }

  #group(item: ToolbarItem, previous: ReadonlyMap<string, View>): View {
    const { id, label = '', items = [], isEnabled = true } = item;
    const old = previous.get(id);
    const group: View = old instanceof ButtonGroup ? old : new ButtonGroup();
    group.id = id;
    group.bind('accessibilityLabel', () => textOf(label));
    group.subviews = items.map((each) => {
      const button = this.#button(each, previous) as ToolbarButton;
      button.bind('isEnabled', () => flagOf(isEnabled) && flagOf(each.isEnabled ?? true));
      // It may have had a slot of its own before.
      if (this.#slots.delete(button)) button.layout = {};
      return button;
    });
    return group;
  }

  #dress(view: View, { label, toolTip, isEnabled }: ToolbarItem): void {
    this.#loans.push(
      lendText(view, 'accessibilityLabel', label),
      lendText(view, 'toolTip', toolTip),
    );
    if (view instanceof Control && isEnabled !== undefined)
      this.#loans.push(view.bind('isEnabled', () => flagOf(isEnabled)));
  }
}
