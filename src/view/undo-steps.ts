import type { ActionHandler } from '../input/actions.js';
import type { App } from './app.js';
import type { Window } from './window.js';

type Step = 'undo' | 'redo';

/** Such as "Undo Move". A `subject` may be the key of a string. */
export function titleOfStep({ localization }: App, step: Step, subject: string): string {
  const name = localization.has(subject) ? localization.text(subject) : subject;
  return localization.text(`praline.${step}Named`, { name });
}

/** Has undo or redo say which step it takes, since what that changes may lie far from the focus. */
export function spokenStep(window: Window, step: Step, handler: ActionHandler): ActionHandler {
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
