import { anObject, aString, oneOf, orNull, type Check } from '../core/checks.js';
import type { ActionName } from './actions.js';
import { aShortcut, matchesShortcut, type KeyPlatform, type KeyPress } from './shortcut.js';

/** Turns keys into named commands. */
export interface Keymap {
  /** Decides what `Mod` means, how menus show shortcuts, and whether Control-click is a right click. */
  readonly platform: KeyPlatform;
  /** Shortcuts such as `'Mod+Shift+Z'`. Of two that match, the later wins; null unbinds. */
  readonly bindings: Readonly<Record<string, ActionName | null>>;
}

/** Binds each key to its move, and the same key with Shift to the selection that goes with it. */
function movements(keys: Record<string, string>): Record<string, ActionName> {
  return Object.fromEntries(
    Object.entries(keys).flatMap(([key, where]) => [
      [key, `move${where}` as ActionName],
      [`Shift+${key}`, `select${where}` as ActionName],
    ]),
  );
}

const COMMON: Keymap['bindings'] = {
  ...movements({
    ArrowLeft: 'Left',
    ArrowRight: 'Right',
    ArrowUp: 'Up',
    ArrowDown: 'Down',
    Home: 'ToLineStart',
    End: 'ToLineEnd',
  }),
  PageUp: 'pageUp',
  PageDown: 'pageDown',
  'Shift+PageUp': 'selectPageUp',
  'Shift+PageDown': 'selectPageDown',
  Backspace: 'deleteBackward',
  'Shift+Backspace': 'deleteBackward',
  Delete: 'deleteForward',
  Enter: 'insertNewline',
  Tab: 'insertTab',
  'Shift+Tab': 'insertBacktab',
  Escape: 'cancel',
  ContextMenu: 'showContextMenu',
  'Shift+F10': 'showContextMenu',
  F6: 'nextWindow',
  'Shift+F6': 'previousWindow',
  'Mod+A': 'selectAll',
  'Mod+X': 'cut',
  'Mod+C': 'copy',
  'Mod+V': 'paste',
  'Mod+Z': 'undo',
  'Mod+Shift+Z': 'redo',
  'Mod+B': 'toggleBold',
  'Mod+I': 'toggleItalic',
  'Mod+U': 'toggleUnderline',
  'Mod+F': 'find',
  'Mod+G': 'findNext',
  'Mod+Shift+G': 'findPrevious',
};

const BUILT_IN: Readonly<Record<KeyPlatform, Keymap['bindings']>> = {
  mac: {
    ...COMMON,
    ...movements({
      'Alt+ArrowLeft': 'WordLeft',
      'Alt+ArrowRight': 'WordRight',
      'Meta+ArrowLeft': 'ToLineStart',
      'Meta+ArrowRight': 'ToLineEnd',
      'Meta+ArrowUp': 'ToDocumentStart',
      'Meta+ArrowDown': 'ToDocumentEnd',
      'Alt+ArrowUp': 'ParagraphUp',
      'Alt+ArrowDown': 'ParagraphDown',
      'Ctrl+A': 'ToParagraphStart',
      'Ctrl+E': 'ToParagraphEnd',
      'Ctrl+B': 'Left',
      'Ctrl+F': 'Right',
      'Ctrl+P': 'Up',
      'Ctrl+N': 'Down',
    }),
    'Alt+Backspace': 'deleteWordBackward',
    'Alt+Delete': 'deleteWordForward',
    'Meta+Backspace': 'deleteToLineStart',
    'Ctrl+H': 'deleteBackward',
    'Ctrl+D': 'deleteForward',
    'Ctrl+K': 'deleteToLineEnd',
    'Ctrl+W': 'closeWindow',
    'Ctrl+M': 'moveWindow',
  },
  pc: {
    ...COMMON,
    ...movements({
      'Ctrl+ArrowLeft': 'WordLeft',
      'Ctrl+ArrowRight': 'WordRight',
      'Ctrl+ArrowUp': 'ParagraphUp',
      'Ctrl+ArrowDown': 'ParagraphDown',
      'Ctrl+Home': 'ToDocumentStart',
      'Ctrl+End': 'ToDocumentEnd',
    }),
    'Ctrl+Backspace': 'deleteWordBackward',
    'Ctrl+Delete': 'deleteWordForward',
    'Ctrl+Y': 'redo',
    'Ctrl+Alt+W': 'closeWindow',
    'Ctrl+Alt+M': 'moveWindow',
  },
};

const aPlatform = oneOf<KeyPlatform>('mac', 'pc');

/** Takes the name of a built-in key map, or checks and copies a whole one. */
export const aKeymap: Check<Keymap> = (value, what) => {
  if (typeof value === 'string') {
    const platform = aPlatform(value, what);
    return { platform, bindings: { ...BUILT_IN[platform] } };
  }
  const keymap: Keymap = anObject(value, what);
  const bindings: Keymap['bindings'] = anObject(keymap.bindings, () => `${what()}.bindings`);
  for (const [shortcut, command] of Object.entries(bindings)) {
    aShortcut(shortcut, () => `Each key of ${what()}.bindings`);
    orNull(aString)(command, () => `${what()}.bindings["${shortcut}"]`);
  }
  const platform = aPlatform(keymap.platform, () => `${what()}.platform`);
  return { platform, bindings: { ...bindings } };
};

export function commandFor({ platform, bindings }: Keymap, press: KeyPress): ActionName | null {
  const shortcut = Object.keys(bindings).findLast((key) => matchesShortcut(press, key, platform));
  return shortcut === undefined ? null : bindings[shortcut];
}
