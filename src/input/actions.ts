import { aFunction, anObject, checkThat, type Check } from '../core/checks.js';

/**
 * The names that can travel the responder chain. Key maps turn keys into these, and controls and
 * menu items send them. Add your own by merging:
 *
 * ```ts
 * declare module 'praline-ui' {
 *   interface Actions { save: true }
 * }
 * ```
 */
export interface Actions {
  moveLeft: true;
  moveRight: true;
  moveUp: true;
  moveDown: true;
  moveWordLeft: true;
  moveWordRight: true;
  moveToLineStart: true;
  moveToLineEnd: true;
  moveToDocumentStart: true;
  moveToDocumentEnd: true;
  moveToParagraphStart: true;
  moveToParagraphEnd: true;
  moveParagraphUp: true;
  moveParagraphDown: true;
  pageUp: true;
  pageDown: true;
  selectLeft: true;
  selectRight: true;
  selectUp: true;
  selectDown: true;
  selectWordLeft: true;
  selectWordRight: true;
  selectToLineStart: true;
  selectToLineEnd: true;
  selectToDocumentStart: true;
  selectToDocumentEnd: true;
  selectToParagraphStart: true;
  selectToParagraphEnd: true;
  selectParagraphUp: true;
  selectParagraphDown: true;
  selectPageUp: true;
  selectPageDown: true;
  selectAll: true;
  deleteBackward: true;
  deleteForward: true;
  deleteWordBackward: true;
  deleteWordForward: true;
  deleteToLineStart: true;
  deleteToLineEnd: true;
  insertNewline: true;
  insertTab: true;
  insertBacktab: true;
  cancel: true;
  cut: true;
  copy: true;
  paste: true;
  undo: true;
  redo: true;
  showContextMenu: true;
  toggleBold: true;
  toggleItalic: true;
  toggleUnderline: true;
  toggleStrikeThrough: true;
  toggleHighlight: true;
  increaseFontSize: true;
  decreaseFontSize: true;
  clearFormatting: true;
  alignStart: true;
  alignCenter: true;
  alignEnd: true;
  increaseIndent: true;
  decreaseIndent: true;
  find: true;
  findNext: true;
  findPrevious: true;
  nextWindow: true;
  previousWindow: true;
  closeWindow: true;
  minimizeWindow: true;
  zoomWindow: true;
  moveWindow: true;
  toggleSidebar: true;
  toggleInspector: true;
  customizeToolbar: true;
}

export type ActionName = keyof Actions;

/** A function, or the name of an action to send up the responder chain. */
export type Action<Sender> =
  // Taken from a method, so that a subclass's control still counts as its base class.
  { perform(sender: Sender): void }['perform'] | ActionName;

export const anAction: Check<never> = checkThat(
  'a function or the name of an action',
  (value) => typeof value === 'function' || typeof value === 'string',
);

/** How the controls and menu items that send an action should look. */
export interface ActionState {
  readonly isEnabled: boolean;
  /** Undefined where the handler does not say. */
  readonly isChecked: boolean | undefined;
  readonly subject: string | null;
}

/** The control, the `MenuChoice` of a menu item, or null for a key. */
export type ActionSender = object | null;

/** A handler that can also say how the controls and menu items that send its action should look. */
export interface ValidatedActionHandler {
  perform(sender: ActionSender): void;
  isEnabled?(sender: ActionSender): boolean;
  /** Gives menu items their check mark. */
  isChecked?(sender: ActionSender): boolean;
  /** For `undo` and `redo`: the name of the step, which menu items add to their title. */
  subject?(): string | null;
}

export type ActionHandler = ((sender: ActionSender) => void) | ValidatedActionHandler;

export type ActionHandlers = { readonly [Name in ActionName]?: ActionHandler };

export const someActionHandlers: Check<ActionHandlers> = (value, what) => {
  const handlers: Record<string, ActionHandler | undefined> = anObject(value, what);
  for (const [name, handler] of Object.entries(handlers)) {
    if (handler === undefined || typeof handler === 'function') continue;
    aFunction(
      (handler as ValidatedActionHandler | null)?.perform,
      () => `${what()}.${name}.perform`,
    );
  }
  return Object.freeze({ ...handlers });
};

/** The handler that a set has for an action, if any. */
export function handlerIn(handlers: ActionHandlers, name: ActionName): ActionHandler | undefined {
  return Object.hasOwn(handlers, name) ? handlers[name] : undefined;
}

function withValidation(handler: ActionHandler): ValidatedActionHandler {
  return typeof handler === 'function' ? { perform: handler } : handler;
}

/** An action with no handler is disabled. */
export function stateOf(handler: ActionHandler | undefined, sender: ActionSender): ActionState {
  const full = handler && withValidation(handler);
  return {
    isEnabled: full !== undefined && full.isEnabled?.(sender) !== false,
    isChecked: full?.isChecked?.(sender),
    subject: full?.subject?.() || null,
  };
}

/** An `async` action fails by rejecting, which must reach the same place as a throw. */
export function catchRejection(result: unknown, report: (error: unknown) => void): void {
  if (result instanceof Promise) result.catch(report);
}

/** Performs an action unless its handler is disabled. Returns whether it did. */
export function performAction(
  handler: ActionHandler | undefined,
  sender: ActionSender,
  report?: (error: unknown) => void,
): boolean {
  const full = handler && withValidation(handler);
  if (!full || full.isEnabled?.(sender) === false) return false;
  const result: unknown = full.perform(sender);
  if (report) catchRejection(result, report);
  return true;
}
