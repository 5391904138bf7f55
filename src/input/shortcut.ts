import { aString, invalidValue, type Check } from '../core/checks.js';
import { RecentCache } from '../core/recent-cache.js';
import type { Modifiers } from './events.js';

/** Whose conventions keys follow. */
export type KeyPlatform = 'mac' | 'pc';

interface ParsedShortcut {
  /** In lower case, as the DOM names it. */
  readonly key: string;
  readonly modifiers: readonly string[];
}

/** A key press, as far as matching needs it. */
export interface KeyPress extends Modifiers {
  readonly key: string;
  readonly code: string;
  readonly isAltGraph: boolean;
}

const SHORTCUT = /^((?:(?:Mod|Ctrl|Alt|Shift|Meta)\+)*)(\S|F\d\d?|[A-Za-z]{2,})$/u;

/** Each named key, with how a Mac and a PC show it. */
const NAMED_KEYS: Readonly<Record<string, readonly [string, string]>> = {
  arrowleft: ['←', 'Left'],
  arrowright: ['→', 'Right'],
  arrowup: ['↑', 'Up'],
  arrowdown: ['↓', 'Down'],
  backspace: ['⌫', 'Backspace'],
  contextmenu: ['Menu', 'Menu'],
  delete: ['⌦', 'Del'],
  end: ['↘', 'End'],
  enter: ['↩', 'Enter'],
  escape: ['⎋', 'Esc'],
  home: ['↖', 'Home'],
  insert: ['Ins', 'Ins'],
  pagedown: ['⇟', 'PgDn'],
  pageup: ['⇞', 'PgUp'],
  space: ['Space', 'Space'],
  tab: ['⇥', 'Tab'],
};

/** What a US layout has on the keys whose codes do not spell it. */
const US_SYMBOLS: Readonly<Record<string, string>> = {
  Backquote: '`',
  Backslash: '\\',
  BracketLeft: '[',
  BracketRight: ']',
  Comma: ',',
  Equal: '=',
  Minus: '-',
  Period: '.',
  Quote: "'",
  Semicolon: ';',
  Slash: '/',
};

const parsed = new RecentCache<string, ParsedShortcut>(512);

function parse(shortcut: string): ParsedShortcut | undefined {
  const known = parsed.get(shortcut);
  if (known) return known;
  const [, modifiers = '', name = ''] = SHORTCUT.exec(shortcut) ?? [];
  const key = name.toLowerCase();
  if (!(/^(.|f\d+)$/u.test(key) || Object.hasOwn(NAMED_KEYS, key))) return undefined;
  return parsed.set(shortcut, { key, modifiers: modifiers.split('+').slice(0, -1) });
}

export const aShortcut: Check<string> = (value, what) => {
  if (parse(aString(value, what))) return value as string;
  const expected = 'a key after any of Mod, Ctrl, Alt, Shift and Meta, such as "Mod+Shift+S"';
  throw invalidValue(what(), expected, value);
};

/** `Mod` is Command on a Mac and Control on a PC. */
function modifiersOf({ modifiers }: ParsedShortcut, platform: KeyPlatform): Modifiers {
  const hasMod = modifiers.includes('Mod');
  return {
    ctrlKey: modifiers.includes('Ctrl') || (hasMod && platform === 'pc'),
    altKey: modifiers.includes('Alt'),
    shiftKey: modifiers.includes('Shift'),
    metaKey: modifiers.includes('Meta') || (hasMod && platform === 'mac'),
  };
}

/** What the key would be on a US layout. */
function usKey(code: string): string | undefined {
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase() ?? US_SYMBOLS[code];
}

/**
 * A shortcut follows the character on the user's layout. Where the key gives no ASCII character
 * (Cyrillic, or Option on a Mac), and for digits (which AZERTY shifts), it follows the key's place.
 */
export function matchesShortcut(press: KeyPress, shortcut: string, platform: KeyPlatform): boolean {
  const wanted = parse(shortcut);
  if (!wanted || press.isAltGraph) return false;
  const typed = press.key === ' ' ? 'space' : press.key.toLowerCase();
  // Most of a key map fails here: only a key that types a character can go by its place.
  if (wanted.key.length > 1 && typed !== wanted.key) return false;
  const { ctrlKey, altKey, shiftKey, metaKey } = modifiersOf(wanted, platform);
  if (ctrlKey !== press.ctrlKey || altKey !== press.altKey || metaKey !== press.metaKey)
    return false;

  if (typed === wanted.key) {
    // Layouts differ in which symbols and digits need Shift.
    const isShiftFree = !shiftKey && /^[^\p{L}]$/u.test(typed);
    return shiftKey === press.shiftKey || isShiftFree;
  }
  const isForeign = typed === 'dead' || /^[^ -~]$/u.test(typed);
  const isShiftedSymbol = shiftKey && /^[^a-z]{2}$/.test(typed + wanted.key);
  const goesByPlace = isForeign || isShiftedSymbol || /^\d$/.test(wanted.key);
  return goesByPlace && shiftKey === press.shiftKey && usKey(press.code) === wanted.key;
}

/** A shortcut as menus show it. */
export function formatShortcut(shortcut: string, platform: KeyPlatform): string {
  const wanted = parse(shortcut);
  if (!wanted) return shortcut;
  const isMac = platform === 'mac';
  const names = isMac ? ['⌃', '⌥', '⇧', '⌘'] : ['Ctrl', 'Alt', 'Shift', 'Win'];
  const held = Object.values(modifiersOf(wanted, platform));
  const key = NAMED_KEYS[wanted.key]?.[isMac ? 0 : 1] ?? wanted.key.toUpperCase();
  return [...names.filter((_, index) => held[index]), key].join(isMac ? '' : '+');
}
