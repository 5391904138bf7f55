import type { ActionHandler } from '../../input/actions.js';
import type { Localization } from '../../model/locale/localization.js';

type UndoAction = 'undo' | 'redo';

interface Speaker {
  readonly localization: Localization;
  announce(text: string): void;
}

/** Such as "Undo Move". A `subject` may be the key of a string. */
export function titleOfStep({ localization }: Speaker, step: UndoAction, subject: string): string {
  const name = localization.has(subject) ? localization.text(subject) : subject;
  return localization.text(`praline.${step}Named`, { name });
}

/** Has undo or redo say which step it takes, since what that changes may lie far from the focus. */
export function spokenStep(
  window: { readonly app: Speaker },
  step: UndoAction,
  handler: ActionHandler,
): ActionHandler {
  if (typeof handler === 'function' || !handler.subject) return handler;
  return {
    ...handler,
    perform(sender) {
      const [{ app }, subject] = [window, handler.subject?.()];
      app.announce(
        subject ? titleOfStep(app, step, subject) : app.localization.text(`praline.${step}`),
      );
      return handler.perform(sender);
    },
  };
}
