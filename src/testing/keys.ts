import type { Keyboard, KeyInput } from 'puppeteer-core';
import type { KeyPlatform } from '../input/shortcut.js';

/** The kind of machine that the tests run on. */
export const HOST_KEYMAP: KeyPlatform = process.platform === 'darwin' ? 'mac' : 'pc';

/** What `navigator.platform` says on each. */
export const PLATFORM_NAMES = { mac: 'MacIntel', pc: 'Win32' };

/** So that the names in shortcuts work too. */
const ALIASES: Readonly<Record<string, KeyInput>> = {
  Ctrl: 'Control',
  Return: 'Enter',
  Space: ' ',
};

/** On a Mac these belong to the browser's menus, which a test's keys never reach, so they go with the key. */
const COMMANDS: Readonly<Record<string, string>> = {
  c: 'Copy',
  x: 'Cut',
  v: 'Paste',
  'shift+v': 'PasteAndMatchStyle',
  a: 'SelectAll',
  z: 'Undo',
  'shift+z': 'Redo',
};

/** Presses and releases a key with its modifiers, such as `'Mod+Shift+Z'`. */
export async function pressChord(
  keyboard: Keyboard,
  chord: string,
  keymap: KeyPlatform,
): Promise<void> {
  const mod = keymap === 'mac' ? 'Meta' : 'Control';
  const keys = chord
    .split(/\+(?=.)/)
    .map((key) => (key === 'Mod' ? mod : (ALIASES[key] ?? (key as KeyInput))));
  const needsCommand = keys.includes(mod) && (keymap === 'mac' || HOST_KEYMAP === 'mac');
  const rest = keys.filter((key) => key !== mod).join('+');
  const command = needsCommand && COMMANDS[rest.toLowerCase().replace(/key(?=.$)/, '')];
  for (const [index, key] of keys.entries())
    await keyboard.down(key, command && index === keys.length - 1 ? { commands: [command] } : {});
  for (const key of keys.reverse()) await keyboard.up(key);
}
