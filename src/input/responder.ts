import { checkThat, orNull } from '../core/checks.js';
import { Configurable, defineProperties } from '../core/configurable.js';
import { anUndoManager, type UndoManager } from '../model/undo-manager.js';
import {
  handlerIn,
  someActionHandlers,
  type ActionHandler,
  type ActionHandlers,
  type ActionName,
} from './actions.js';
import type { BaseEvent, PralineKeyEvent, PralineMouseEvent, PralineWheelEvent } from './events.js';

/**
 * A link in the responder chain. Overriding an event method takes the event; calling the inherited
 * method in its place sends the event on to `nextResponder`.
 */
export class Responder extends Configurable {
  /** @internal */ static override readonly name: string = 'Responder';

  /** The actions and key commands that this responder handles. */
  declare actions: ActionHandlers;

  /** Handles `undo` and `redo` here. The window has one; a pane with its own history can have another. */
  declare undoManager: UndoManager | null;

  static {
    defineProperties(this, {
      actions: { initial: Object.freeze({}), check: someActionHandlers },
      undoManager: { initial: null, check: orNull(anUndoManager) },
    });
  }

  get nextResponder(): Responder | null {
    return null;
  }

  /** Override this to build actions into a class. What `actions` holds should come first. */
  handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = handlerIn(this.actions, name);
    const { undoManager } = this;
    if (own || !undoManager || (name !== 'undo' && name !== 'redo')) return own;
    const stepName = (): string | null => undoManager[`${name}Name`];
    return {
      perform: () => undoManager[name](),
      isEnabled: () => stepName() !== null,
      subject: stepName,
    };
  }

  /** The undo manager of this responder or of the first after it that has one. */
  findUndoManager(): UndoManager | null {
    return chainFrom(this).find((responder) => responder.undoManager)?.undoManager ?? null;
  }

  /** The left button, a pen or a finger. Whoever takes this also gets the drags and the up. */
  mouseDown(event: PralineMouseEvent): void {
    passOn(event);
  }

  mouseDragged(event: PralineMouseEvent): void {
    passOn(event);
  }

  /** Follows every mouse down. Check `event.isCancelled` before acting on it. */
  mouseUp(event: PralineMouseEvent): void {
    passOn(event);
  }

  rightMouseDown(event: PralineMouseEvent): void {
    passOn(event);
  }

  rightMouseDragged(event: PralineMouseEvent): void {
    passOn(event);
  }

  rightMouseUp(event: PralineMouseEvent): void {
    passOn(event);
  }

  /** The middle, back or forward button. */
  otherMouseDown(event: PralineMouseEvent): void {
    passOn(event);
  }

  otherMouseDragged(event: PralineMouseEvent): void {
    passOn(event);
  }

  otherMouseUp(event: PralineMouseEvent): void {
    passOn(event);
  }

  /** Whoever takes the first event of a wheel gesture gets the rest of it. */
  scrollWheel(event: PralineWheelEvent): void {
    passOn(event);
  }

  /** If this passes a key on, its command is offered to this responder's actions first. */
  keyDown(event: PralineKeyEvent): void {
    passOn(event);
  }

  keyUp(event: PralineKeyEvent): void {
    passOn(event);
  }

  modifiersChanged(event: PralineKeyEvent): void {
    passOn(event);
  }
}

export const aResponder = checkThat<Responder>(
  'a Responder',
  (value) => value instanceof Responder,
);

function passOn(event: BaseEvent): void {
  event.isPassedOn = true;
}

/** A responder and all that follow it, as they are now. */
export function chainFrom(first: Responder | null): Responder[] {
  const chain: Responder[] = [];
  for (let link = first; link && !chain.includes(link); link = link.nextResponder) chain.push(link);
  return chain;
}

/** The handler of the first responder in a chain that has one for an action. */
export function findHandler(first: Responder | null, name: ActionName): ActionHandler | undefined {
  for (const responder of chainFrom(first)) {
    const handler = responder.handlerForAction(name);
    if (handler) return handler;
  }
  return undefined;
}
