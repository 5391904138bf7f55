import { performAction } from './actions.js';
import { NO_MODIFIERS, PralineKeyEvent, type Modifiers, type RawKey } from './events.js';
import { deliver, offer, type InputHost } from './input-host.js';
import { commandFor, type Keymap } from './keymap.js';
import { chainFrom } from './responder.js';

/** Returns whether it used the key. */
export type KeyEquivalent = (event: PralineKeyEvent) => boolean;

const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'Meta', 'AltGraph'];

/**
 * Sends a key down to, in turn: the monitors; key equivalents, if the key cannot be typing; each
 * view and controller, first as a key and then as a command; key equivalents, if it could be
 * typing; the window, its controller and the app; and last the toolkit's own commands, such as Tab.
 */
export class KeyRouter {
  readonly #host: InputHost;
  readonly #fallback: (event: PralineKeyEvent) => boolean;
  #modifiers = NO_MODIFIERS;

  constructor(host: InputHost, fallback: (event: PralineKeyEvent) => boolean) {
    this.#host = host;
    this.#fallback = fallback;
  }

  get modifiers(): Modifiers {
    return this.#modifiers;
  }

  /** Returns whether the browser should leave the key alone. */
  keyDown(raw: RawKey, keymap: Keymap): boolean {
    this.noteModifiers(raw);
    if (MODIFIER_KEYS.includes(raw.key)) return false;
    const host = this.#host;
    const event = new PralineKeyEvent('keyDown', raw, commandFor(keymap, raw));
    if (host.monitor(event)) return true;

    const cannotBeText = !raw.isAltGraph && (raw.ctrlKey || raw.metaKey || /^F\d/.test(raw.key));
    // Only if these keys reach a text input untouched does the browser send the clipboard's data.
    const isShortcut = cannotBeText && !raw.isClipboardKey;
    if (isShortcut && this.#offerToEquivalents(event, true)) return true;
    let { command } = event;
    for (const responder of chainFrom(host.chainStart)) {
      if (responder === host.window && !isShortcut && this.#offerToEquivalents(event, cannotBeText))
        return true;
      if (offer(host, event, () => responder.keyDown(event))) return !event.keepsDefault;
      const handler = host.guard(() => command && responder.handlerForAction(command));
      if (!handler) continue;
      if (host.guard(() => performAction(handler, null, (error) => host.report(error))) ?? true)
        return true;
      // As for any action, the first handler decides, also when it is disabled.
      command = null;
    }
    return this.#fallback(event);
  }

  keyUp(raw: RawKey): void {
    this.noteModifiers(raw);
    if (!MODIFIER_KEYS.includes(raw.key)) this.#send(new PralineKeyEvent('keyUp', raw), 'keyUp');
  }

  /** Any event can reveal a change, since modifiers also move while the page has no focus. */
  noteModifiers(raw: Modifiers & { readonly timestamp: number } & Partial<RawKey>): void {
    const { shiftKey, ctrlKey, altKey, metaKey } = raw;
    const before = this.#modifiers;
    const isSame =
      shiftKey === before.shiftKey &&
      ctrlKey === before.ctrlKey &&
      altKey === before.altKey &&
      metaKey === before.metaKey;
    if (isSame) return;
    this.#modifiers = { shiftKey, ctrlKey, altKey, metaKey };
    const press = {
      key: '',
      code: '',
      isRepeat: false,
      isAltGraph: false,
      isClipboardKey: false,
      ...raw,
    };
    this.#send(new PralineKeyEvent('modifiersChanged', press), 'modifiersChanged');
  }

  #send(event: PralineKeyEvent, method: 'keyUp' | 'modifiersChanged'): void {
    const host = this.#host;
    if (!host.monitor(event)) deliver(host, host.chainStart, event, (link) => link[method](event));
  }

  #offerToEquivalents(event: PralineKeyEvent, isShortcut: boolean): boolean {
    return this.#host
      .keyEquivalents(isShortcut)
      .some((equivalent) => this.#host.guard(() => equivalent(event)) ?? true);
  }
}
