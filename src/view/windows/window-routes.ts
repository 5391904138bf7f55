// Which windows hear of an action, a shortcut or a press, and in what order.
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { KeyEquivalent } from '../../input/key-router.js';
import { deciderOfFocus } from '../../input/pointer-router.js';
import { chainFrom, findHandler, Responder } from '../../input/responder.js';
import type { MenuChoice } from '../interaction/menu-model.js';
import { FOCUS, KEY_EQUIVALENTS, KIND } from '../internal-keys.js';
import { View } from '../tree/view.js';
import type { AppWindowList, Window } from './window.js';

export interface AppWindows {
  readonly app: Responder;
  /** The root window. */
  readonly window: Window;
  readonly windows: AppWindowList;
}

/** The root window and panels hold buttons and menus that act on whichever window is key. */
const servesOthers = ({ [KIND]: kind }: Window): boolean => kind === 'root' || kind === 'panel';

/** A window, those that it was opened from, and behind a panel the main window. */
function withBacking({ windows }: AppWindows, window: Window): Window[] {
  const line = windows.lineOf(window);
  return line[line.length - 1][KIND] === 'panel' ? [...line, windows.main] : line;
}

/** The first responders' chains come first, then the app, and last the sender's own chain. */
export function handlerFor(
  stage: AppWindows,
  name: ActionName,
  sender: object | null,
): ActionHandler | undefined {
  // A menu item stands for the view that its menu was opened on.
  const own =
    sender instanceof Responder ? sender : (sender as Partial<MenuChoice> | null)?.context?.view;
  const home = own instanceof View ? own.window : null;
  const first = home && !servesOthers(home) ? home : stage.windows.active;
  for (const window of new Set([...withBacking(stage, first), home ?? first])) {
    for (const responder of chainFrom(window[FOCUS].actionOrigin)) {
      const handler = responder === stage.app ? undefined : responder.handlerForAction(name);
      if (handler) return handler;
    }
  }
  return (
    stage.app.handlerForAction(name) ??
    findHandler(first[FOCUS].chainStart, name) ??
    findHandler(own ?? null, name)
  );
}

/** In each window the latest comes first, so a view that appears on top gets Return and Escape. */
export function keyEquivalentsFor(stage: AppWindows, isShortcut: boolean): KeyEquivalent[] {
  const { windows } = stage;
  const { active } = windows;
  const isModal = windows.lineOf(active).some(({ [KIND]: kind }) => kind === 'sheet');
  const others = isShortcut && !isModal ? [...withBacking(stage, active), stage.window] : [];
  return [...new Set([active, ...others])]
    .filter((window) => !window.blockingSheet)
    .flatMap((window) => [...window[KEY_EQUIVALENTS]].reverse());
}

/** Raises the window that was pressed. Returns whether it had the keyboard already. */
export function raiseForPress({ windows }: AppWindows, hit: View): boolean {
  const { window } = hit;
  if (!window || window === windows.active) return true;
  const nearest = deciderOfFocus(hit);
  const isOverlay = windows.overlaysOf(window).some((overlay) => hit.isDescendantOf(overlay));
  if (isOverlay || (servesOthers(window) && nearest?.focusesOnClick === false))
    windows.orderFront(window);
  else windows.activate(window);
  return false;
}
