import { aString } from '../core/checks.js';
import { messageOf, PralineError } from '../core/errors.js';
import type { Clipboard } from '../view/platform.js';
import { Listeners } from './listeners.js';

function refusal(verb: string, keys: string, cause: unknown): PralineError {
  const message = `The browser would not ${verb} the clipboard (${messageOf(cause)}). Use ${keys} instead.`;
  return new PralineError('clipboard-refused', message, { cause });
}

export function domClipboard(view: Window): Clipboard {
  return {
    async writeText(text) {
      aString(text, () => 'The text for the clipboard');
      // The copy event works in answer to any click or key, also where `navigator.clipboard` is refused.
      const listeners = new Listeners();
      let isWritten = false;
      const write = (event: ClipboardEvent): void => {
        event.clipboardData?.setData('text/plain', text);
        event.preventDefault();
        isWritten = event.clipboardData !== null;
      };
      listeners.add(view, 'copy', write, { capture: true });
      view.document.execCommand('copy');
      listeners.removeAll();
      try {
        if (!isWritten) await view.navigator.clipboard.writeText(text);
      } catch (cause) {
        throw refusal('write to', 'the keys for Copy', cause);
      }
    },
    async readText() {
      try {
        return await view.navigator.clipboard.readText();
      } catch (cause) {
        throw refusal('read', 'the keys for Paste', cause);
      }
    },
  };
}
