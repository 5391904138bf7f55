import { NOTIFY } from '../../core/internal-keys.js';
import { textOf } from '../../model/binding-types.js';
import {
  MenuDraft,
  type MenuContext,
  type MenuEntry,
  type MenuItem,
} from '../../view/interaction/menu-model.js';
import type { View } from '../../view/tree/view.js';
import { Button } from '../controls/button.js';
import { flagOf, identify, nameOf } from '../controls/segment.js';
import { SegmentedControl } from '../controls/segmented-control.js';
import { Switch } from '../controls/switch.js';
import { firstTabStop } from '../shared/first-tab-stop.js';
import type { ToolbarItem } from './toolbar-item.js';

/** What the overflow menu asks of its toolbar. */
export interface OverflowSource {
  viewOf(id: string): View | null;
  /** Brings an item back into the toolbar, and gives it the keyboard. */
  reveal(id: string): void;
}

/** What an item is called in menus and in the palette. */
export function titleOf({ id, label, toolTip }: ToolbarItem, view: View | null): string {
  const own = view?.accessibilityLabel || view?.semantics()?.name;
  return textOf(label ?? '') || own || textOf(toolTip ?? '') || id;
}

function segmentItems(id: string, control: SegmentedControl): MenuItem[] {
  const isMomentary = control.selectionMode === 'momentary';
  return identify(control.segments).map((segment) => ({
    id: `${id}.${segment.id}`,
    title: nameOf(segment),
    icon: segment.icon,
    isEnabled: flagOf(segment.isEnabled ?? true),
    isChecked: isMomentary ? undefined : control.selectedIds.includes(segment.id),
    action: () => control.selectSegment(segment.id),
  }));
}

function itemFor(item: ToolbarItem, source: OverflowSource, context: MenuContext): MenuItem {
  const { id, icon, menu, items } = item;
  const view = source.viewOf(id);
  const base = { id, title: titleOf(item, view), icon };
  if (items) return { ...base, submenu: items.map((each) => itemFor(each, source, context)) };
  if (view instanceof SegmentedControl)
    return { ...base, isEnabled: view.isAvailable, submenu: segmentItems(id, view) };
  if (!(view instanceof Button || view instanceof Switch))
    return { ...base, isEnabled: !!view && !!firstTabStop(view), action: () => source.reveal(id) };
  if (menu) {
    const draft = new MenuDraft(menu.items, context);
    menu[NOTIFY]('willOpen', draft);
    return { ...base, isEnabled: view.isAvailable, submenu: draft.items };
  }
  const isChecked = view instanceof Button && view.type === 'push' ? undefined : view.isChecked;
  return { ...base, isEnabled: view.isAvailable, isChecked, action: () => view.performClick() };
}

/** The items' own menus may use the same ids as each other. A later one gets a mark after it. */
function withUniqueIds(entries: readonly MenuEntry[], taken: Set<string>): MenuEntry[] {
  return entries.map((entry) => {
    if (entry === 'separator') return entry;
    let { id } = entry;
    while (taken.has(id)) id += '+';
    taken.add(id);
    return { ...entry, id, submenu: entry.submenu && withUniqueIds(entry.submenu, taken) };
  });
}

/** Menu items that do what some toolbar items do. */
export function overflowEntries(
  items: readonly ToolbarItem[],
  source: OverflowSource,
  context: MenuContext,
): MenuEntry[] {
  return withUniqueIds(
    items.map((item) => itemFor(item, source, context)),
    new Set(),
  );
}
