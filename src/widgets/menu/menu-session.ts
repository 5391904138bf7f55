import { distance, type Point } from '../../core/geometry.js';
import { slopOf } from '../../input/click-counter.js';
import type { PralineEvent, PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import { matchesShortcut } from '../../input/shortcut.js';
import type { App } from '../../view/app/app.js';
import type { MenuContext, MenuEntry, MenuItem } from '../../view/interaction/menu-model.js';
import type { Window } from '../../view/windows/window.js';
import { TypeSelect } from '../shared/type-select.js';
import { MenuHover } from './menu-hover.js';
import type { MenuList } from './menu-list.js';
import type { MenuPanel } from './menu-panel.js';
import type { MenuAnchor } from './menu-placement.js';
import { MenuStack } from './menu-stack.js';

/** How a menu opens, and what its opener wants to hear. */
export interface MenuOpening {
  readonly context: MenuContext;
  readonly anchor: MenuAnchor;
  /** The id of the item to start on, or true for the first. */
  readonly highlight?: string | true;
  /** Runs before the chosen item's action. */
  didClose?(chosen: MenuItem | null): void;
  /** The pointer has moved outside the menus. */
  pointerDidStray?(location: Point): void;
  /** An arrow key has led out of the menu, forward (1) or back (-1) in reading order. */
  stepOut?(step: 1 | -1): void;
}

const ROWS_A_PAGE = 10;

const sessions = new WeakMap<App, MenuSession>();

/**
 * One opening of a menu. It sees the app's events first, through a monitor, so the first responder
 * stays where it is and is still there for the chosen action.
 */
export class MenuSession {
  readonly #window: Window;
  readonly #opening: MenuOpening;
  readonly #finish: (chosen: MenuItem | null) => void;
  readonly #stack: MenuStack;
  readonly #hover: MenuHover;
  readonly #typeSelect = new TypeSelect();
  readonly #cleanUps: (() => void)[] = [];
  /** Follows the press that opened the menu: a release after it has travelled is a choice. */
  #openingPress: { start: Point | null; hasTravelled: boolean } | null = {
    start: null,
    hasTravelled: false,
  };

  /** An app shows one menu at a time. `finish` is called once, after the menu has closed. */
  constructor(
    window: Window,
    entries: readonly MenuEntry[],
    title: string,
    opening: MenuOpening,
    finish: (chosen: MenuItem | null) => void,
  ) {
    sessions.get(window.app)?.close();
    this.#window = window;
    this.#opening = opening;
    this.#finish = finish;
    this.#stack = new MenuStack(window, opening.context, (item) => this.close(item));
    this.#hover = new MenuHover(this.#stack, window.app.clock);
    const panel = this.#stack.push(entries, title, opening.anchor);
    const { highlight } = opening;
    panel.moveTo(
      panel.list.rows.findIndex(
        (row) => row.isEnabled && (highlight === true || row.item.id === highlight),
      ),
    );

    sessions.set(window.app, this);
    const { active } = window.app.stage.windows;
    const close = (): void => this.close();
    this.#cleanUps.push(
      window.app.addEventMonitor((event) => this.#handle(event)),
      window.app.window.on('resize', close),
      window.app.on('keyWindowChange', (key) => key === active || close()),
      window.on('update', () => opening.context.view.isShowing || close()),
      opening.context.view.on('windowChange', close),
    );
  }

  get list(): MenuList | undefined {
    return this.#stack.panels.at(0)?.list;
  }

  close(chosen: MenuItem | null = null): void {
    if (sessions.get(this.#window.app) !== this) return;
    sessions.delete(this.#window.app);
    for (const cleanUp of this.#cleanUps) cleanUp();
    this.#hover.stop();
    this.#stack.closeFrom(0);
    this.#opening.didClose?.(chosen);
    this.#finish(chosen);
  }

  #handle(event: PralineEvent): void {
    if (event.type === 'keyDown') {
      this.#keyDown(event);
    } else if (event.type === 'scrollWheel') {
      const level = this.#stack.levelAt(event.location);
      if (level < 0) event.consume();
      else this.#stack.highlight(level, -1);
    } else if ('pointerType' in event) {
      this.#pointer(event);
    }
  }

  #pointer(event: PralineMouseEvent): void {
    const { type, location } = event;
    const stack = this.#stack;
    const level = stack.levelAt(location);
    const press = this.#openingPress;
    if (type === 'mouseDown') {
      this.#openingPress = null;
      if (level >= 0) return this.#hover.moveTo(location);
      // A right click goes on, to open another menu.
      if (event.button !== 'right') event.consume();
      this.close();
    } else if (type === 'mouseUp') {
      this.#openingPress = null;
      if (!press?.hasTravelled || event.isCancelled || level < 0) return;
      const index = stack.panels[level].list.rowAt(location);
      if (index >= 0) stack.activate(level, index);
    } else {
      if (press && type === 'mouseDragged') {
        press.hasTravelled ||=
          distance((press.start ??= location), location) > slopOf(event.pointerType);
      }
      if (press || event.pointerType !== 'touch') this.#hover.moveTo(location);
      if (level >= 0) return;
      event.consume();
      this.#opening.pointerDidStray?.(location);
    }
  }

  #keyDown(event: PralineKeyEvent): void {
    const stack = this.#stack;
    // A submenu that the pointer has opened, but not entered, leaves the keys with its parent.
    const level = Math.max(
      0,
      stack.panels.findLastIndex((panel) => panel.list.highlighted >= 0),
    );
    const panel = stack.panels[level];
    const { highlighted, rows, direction } = panel.list;
    const { command, timestamp } = event;
    const [inward, outward] =
      direction === 'rtl' ? ['moveLeft', 'moveRight'] : ['moveRight', 'moveLeft'];
    const isSpace = event.key === ' ' && !this.#typeSelect.isTyping(timestamp);
    const { platform } = this.#window.app.keymap;
    const byShortcut = rows.findIndex(
      ({ item, isEnabled }) =>
        isEnabled && item.shortcut && matchesShortcut(event, item.shortcut, platform),
    );
    const enter = (submenu: MenuPanel | undefined): void =>
      submenu?.moveTo(rowAfter(submenu, 'moveDown') ?? -1);
    const target = rowAfter(panel, command);
    this.#hover.stop();
    // Letters typed after a move, such as one into a submenu, begin a new prefix.
    if (command !== null) this.#typeSelect.reset();

    if (target !== undefined) {
      stack.closeFrom(level + 1);
      panel.moveTo(target);
    } else if (command === inward) {
      const submenu = stack.openSubmenu(level);
      if (submenu) enter(submenu);
      else this.#opening.stepOut?.(1);
    } else if (command === outward || command === 'cancel') {
      if (stack.panels.length > 1) stack.closeFrom(Math.max(1, level));
      else if (command === 'cancel') this.close();
      else this.#opening.stepOut?.(-1);
    } else if (command === 'insertNewline' || isSpace) {
      if (event.isRepeat) return event.consume();
      if (highlighted >= 0) enter(stack.activate(level, highlighted));
      else this.close();
    } else if (event.isText) {
      const titles = rows.map(({ title, isEnabled }) => (isEnabled ? title : null));
      const found = this.#typeSelect.type(event.key, timestamp, titles, highlighted);
      if (found >= 0) stack.highlight(level, found);
      if (found >= 0) panel.moveTo(found);
    } else if (byShortcut >= 0) {
      stack.activate(level, byShortcut);
    } else if (command !== 'showContextMenu') {
      // Tab and shortcuts go on to do what they always do.
      return this.close();
    }
    event.consume();
  }
}

/** The enabled row that a command leads to, or undefined if it is not a command for that. */
function rowAfter({ list }: MenuPanel, command: PralineKeyEvent['command']): number | undefined {
  const enabled = list.rows.flatMap((row, index) => (row.isEnabled ? [index] : []));
  const at = enabled.indexOf(list.highlighted);
  const last = enabled.length - 1;
  const places: Record<string, number> = {
    moveDown: at === last ? 0 : at + 1,
    moveUp: at <= 0 ? last : at - 1,
    pageDown: Math.min(last, at + ROWS_A_PAGE),
    pageUp: Math.max(0, at - ROWS_A_PAGE),
    moveToLineStart: 0,
    moveToDocumentStart: 0,
    moveToLineEnd: last,
    moveToDocumentEnd: last,
  };
  return command && command in places ? (enabled[places[command]] ?? -1) : undefined;
}
