import { formatShortcut } from '../../input/shortcut.js';
import { textOf } from '../../model/binding-types.js';
import type { App } from '../../view/app/app.js';
import type {
  MenuChoice,
  MenuContext,
  MenuEntry,
  MenuItem,
} from '../../view/interaction/menu-model.js';
import { titleOfStep } from '../../view/windows/undo-steps.js';

/** An item as it shows in one opening of its menu. */
export interface MenuRow {
  readonly item: MenuItem;
  readonly title: string;
  readonly isEnabled: boolean;
  /** Undefined for an item that cannot be checked. */
  readonly isChecked: boolean | 'mixed' | undefined;
  readonly shortcutText: string;
  /** Whether a separator lies above it. */
  readonly startsGroup: boolean;
}

function choiceOf({ id, title, tag = 0 }: MenuItem, context: MenuContext): MenuChoice {
  return { id, title: textOf(title), tag, context };
}

const valueOf = <T>(value: T | (() => T)): T =>
  typeof value === 'function' ? (value as () => T)() : value;

/** An item's own settings come first; its named action fills in the rest. */
export function stateOfItem(
  item: MenuItem,
  context: MenuContext,
  app: App,
): Pick<MenuRow, 'title' | 'isEnabled' | 'isChecked'> {
  const { action, target, submenu } = item;
  const state =
    typeof action === 'string'
      ? app.validateAction(action, { sender: choiceOf(item, context), target })
      : null;
  const hasItems = submenu?.some((entry) => entry !== 'separator') ?? true;
  return {
    title:
      state?.subject && (action === 'undo' || action === 'redo')
        ? titleOfStep(app, action, state.subject)
        : textOf(item.title),
    isEnabled: valueOf(item.isEnabled ?? true) && (state?.isEnabled ?? true) && hasItems,
    isChecked: valueOf(item.isChecked) ?? state?.isChecked,
  };
}

/** Separators at either end, or next to each other, are dropped. */
export function rowsOf(entries: readonly MenuEntry[], context: MenuContext, app: App): MenuRow[] {
  const rows: MenuRow[] = [];
  entries.forEach((item, index) => {
    if (item === 'separator') return;
    const shortcutText = item.shortcut ? formatShortcut(item.shortcut, app.keymap.platform) : '';
    const startsGroup = rows.length > 0 && entries[index - 1] === 'separator';
    rows.push({ item, ...stateOfItem(item, context, app), shortcutText, startsGroup });
  });
  return rows;
}

export function performItem(item: MenuItem, context: MenuContext, app: App): MenuChoice {
  const { action, target } = item;
  const sender = choiceOf(item, context);
  if (typeof action === 'function') app.reportRejection(action(sender));
  else if (action) app.sendAction(action, { sender, target });
  return sender;
}
