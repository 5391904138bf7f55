import { Alert, type App } from 'praline-ui';
import { strings } from './strings.js';

/** Asks before something is destroyed. Return and Escape both cancel. */
export async function confirm(
  app: App,
  title: string,
  message: string,
  verb: string,
): Promise<boolean> {
  const buttons = [
    { id: 'confirm', title: verb },
    { id: 'cancel', title: strings.text('cancel'), isDefault: true, isCancel: true },
  ];
  return (
    (await new Alert({ severity: 'warning', title, message, buttons }).show(app.window)) ===
    'confirm'
  );
}
