import { aString } from '../../core/checks.js';
import { messageOf, PralineError } from '../../core/errors.js';
import type { ClipboardContent } from '../../input/text-input.js';
import type { Clipboard } from '../../view/app/platform.js';
import { Listeners } from '../listeners.js';
import { readContent, writeContent } from './clipboard-data.js';

function refusal(verb: string, keys: string, cause: unknown): PralineError {
  const message = `The browser would not ${verb} the clipboard (${messageOf(cause)}). Use ${keys} instead.`;
  return new PralineError('clipboard-refused', message, { cause });
}

export function domClipboard(view: Window): Clipboard {
  async function write(content: ClipboardContent): Promise<void> {
    // The copy event works in answer to any click or key, also where `navigator.clipboard` is refused.
    const listeners = new Listeners();
    let isWritten = false;
    const fill = (event: ClipboardEvent): void => {
      if (event.clipboardData) writeContent(event.clipboardData, content);
      event.preventDefault();
      isWritten = event.clipboardData !== null;
    };
    listeners.add(view, 'copy', fill, { capture: true });
    view.document.execCommand('copy');
    listeners.removeAll();
    try {
      if (!isWritten) await view.navigator.clipboard.writeText(content.text);
    } catch (cause) {
      throw refusal('write to', 'the keys for Copy', cause);
    }
  }

  async function read(withFormatting: boolean): Promise<ClipboardContent> {
    try {
      const { clipboard } = view.navigator;
      if (!withFormatting) return { text: await clipboard.readText() };
      const data = new Map<string, string>();
      for (const item of await clipboard.read()) {
        for (const type of item.types.filter((name) => name.startsWith('text/')))
          data.set(type, await (await item.getType(type)).text());
      }
      return readContent((type) => data.get(type) ?? '', true, view.document);
    } catch (cause) {
      throw refusal('read', 'the keys for Paste', cause);
    }
  }

  return {
    write,
    read,
    writeText: async (text) => write({ text: aString(text, () => 'The text for the clipboard') }),
    readText: async () => (await read(false)).text,
  };
}
