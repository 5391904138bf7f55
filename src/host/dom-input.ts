import type { Clock } from '../core/clock.js';
import type { MouseButton, RawInput, RawKey, RawPointer } from '../input/events.js';
import { matchesShortcut, type KeyPlatform } from '../input/shortcut.js';
import type { StageInput } from '../view/interaction/stage-input.js';
import type { CanvasBox } from './canvas-box.js';
import { answerClipboardEvent } from './clipboard/clipboard-data.js';
import { Listeners } from './listeners.js';
import type { Mirror } from './mirror.js';

/** By the DOM's `button` number, with each one's bit in `buttons`. */
const BUTTONS: readonly (readonly [MouseButton, number])[] = [
  ['left', 1],
  ['middle', 4],
  ['right', 2],
  ['back', 8],
  ['forward', 16],
];

/** CSS pixels in a wheel event's line unit. */
const WHEEL_LINE = 20;

const CLIPBOARD_KEYS = ['Mod+X', 'Mod+C', 'Mod+V'];

/** The key code of a key that an input method has taken. */
const COMPOSING = 229;

export interface DomInputParts {
  readonly canvas: HTMLCanvasElement;
  readonly view: Window;
  readonly box: CanvasBox;
  readonly mirror: Mirror;
  readonly input: StageInput;
  /** The system's, whatever the app's key map says. */
  readonly keyPlatform: KeyPlatform;
  /** Set where the app's time is not the browser's, which events' own timestamps are in. */
  readonly clock: Clock | null;
  /** Whether another program listens to the canvas too, and must learn which events are left to it. */
  readonly isGuest: boolean;
}

/** Turns DOM events into the app's, and cancels only those that the app used. */
export class DomInput {
  readonly #parts: DomInputParts;
  readonly #listeners = new Listeners();
  /** Of the latest button or key, which the browser may follow with a menu of its own. */
  #wasPressUsed = false;
  #isTouchUsed = false;
  #isUsingPointer = false;

  constructor(parts: DomInputParts) {
    this.#parts = parts;
    const { canvas, view, mirror, input } = parts;
    const listeners = this.#listeners;
    const active = { passive: false };

    // A guest listens further out, so that it is first.
    const outer = (parts.isGuest ? canvas.getRootNode() : canvas) as HTMLElement;
    const early = { ...active, capture: parts.isGuest };
    listeners.add(
      outer,
      'pointerdown',
      (event) => event.target === canvas && this.#pointerDown(event),
      early,
    );
    listeners.add(outer, 'wheel', (event) => event.target === canvas && this.#wheel(event), early);
    listeners.add(canvas, 'pointermove', (event) => this.#pointerMove(event));
    listeners.add(canvas, 'pointerup', (event) => this.#release(event));
    listeners.add(
      canvas,
      'pointerleave',
      (event) => event.pointerType !== 'touch' && input.pointerLeave(),
    );
    for (const name of ['pointercancel', 'lostpointercapture'] as const) {
      listeners.add(canvas, name, (event) => input.pointerCancel(event.pointerId));
    }
    // The default would take the focus from the mirror. An unused middle button is left to scroll.
    listeners.add(canvas, 'mousedown', (event) =>
      cancelIf(event.button !== 1 || this.#wasPressUsed, event),
    );
    listeners.add(canvas, 'mouseup', (event) =>
      cancelIf(event.button > 2 && this.#wasPressUsed, event),
    );
    listeners.add(canvas, 'contextmenu', (event) => cancelIf(this.#wasPressUsed, event));
    // A browser that has begun to zoom cannot be stopped, so this is settled as the second finger lands.
    listeners.add(
      canvas,
      'touchstart',
      (event) => cancelIf(event.touches.length > 1 && input.awaitsTwoFingers, event),
      active,
    );
    listeners.add(canvas, 'touchmove', (event) => cancelIf(this.#isTouchUsed, event), active);

    listeners.add(mirror.container, 'keydown', (event) => this.#keyDown(event));
    listeners.add(mirror.container, 'keyup', (event) => input.keyUp(this.#key(event)));
    listeners.add(mirror.container, 'contextmenu', (event) => cancelIf(this.#wasPressUsed, event));
    // With the focus on an element that is no input, browsers send these to the body.
    for (const name of ['copy', 'cut', 'paste'] as const)
      listeners.add(canvas.ownerDocument, name, (event) => this.#useClipboard(event));
    listeners.add(view, 'blur', () => input.interrupt());
  }

  /** Whether the press that is down, or the wheel event that is on its way, was used. */
  get isUsingPointer(): boolean {
    return this.#isUsingPointer;
  }

  destroy(): void {
    this.#listeners.removeAll();
  }

  #pointerDown(event: PointerEvent): void {
    const { canvas, mirror } = this.#parts;
    try {
      canvas.setPointerCapture(event.pointerId);
    } catch {
      // An event made by a script has no pointer to capture.
    }
    if (event.isPrimary) this.#isTouchUsed = false;
    mirror.endComposition();
    this.#press(event);
  }

  #pointerMove(event: PointerEvent): void {
    const { input, mirror } = this.#parts;
    // While one button is down, the others come and go as moves.
    const bit = event.isTrusted ? BUTTONS[event.button]?.[1] : undefined;
    if (bit && event.pointerType === 'mouse')
      return event.buttons & bit ? this.#press(event) : this.#release(event);
    if (event.buttons === 0) {
      this.#isUsingPointer = false;
      input.pointerCancel(event.pointerId);
    }
    const isUsed = input.pointerMove(this.#pointer(event, null));
    if (isUsed && event.pointerType !== 'mouse') this.#isTouchUsed = true;
    if (event.buttons !== 0) mirror.writeTextInput();
  }

  #press(event: PointerEvent): void {
    this.#isUsingPointer = this.#wasPressUsed = this.#parts.input.pointerDown(
      this.#pointer(event, buttonOf(event)),
    );
    this.#parts.mirror.writeTextInput();
  }

  #release(event: PointerEvent): void {
    this.#isUsingPointer = false;
    this.#parts.input.pointerUp(this.#pointer(event, buttonOf(event)));
    this.#parts.mirror.writeTextInput();
  }

  #wheel(event: WheelEvent): void {
    const { box, input } = this.#parts;
    // The browser has given this gesture to the page already.
    if (event.isTrusted && !event.cancelable) return;
    // Firefox picks the unit by whether this is read before the deltas.
    const { deltaMode } = event;
    const page = deltaMode === event.DOM_DELTA_PAGE ? box.onScreen.size : null;
    const unit = deltaMode === event.DOM_DELTA_LINE ? WHEEL_LINE : 1;
    const isUsed = input.wheel({
      ...this.#common(event),
      location: box.fromClient({ x: event.clientX, y: event.clientY }),
      screenLocation: { x: event.screenX, y: event.screenY },
      deltaX: event.deltaX * (page?.width ?? unit),
      deltaY: event.deltaY * (page?.height ?? unit),
    });
    if (event.buttons === 0) this.#isUsingPointer = isUsed;
    cancelIf(isUsed, event);
  }

  #keyDown(event: KeyboardEvent): void {
    // Autofill sends key events that have no key.
    if (!event.isComposing && event.keyCode !== COMPOSING && event.key) {
      this.#wasPressUsed = this.#parts.input.keyDown(this.#key(event));
      cancelIf(this.#wasPressUsed, event);
    }
    this.#parts.mirror.writeTextInput();
  }

  #useClipboard(event: ClipboardEvent): void {
    const { input, canvas } = this.#parts;
    if (!input.firstResponder?.window?.isKey || event.defaultPrevented) return;
    input.perform(() => {
      const client = input.firstResponder?.semantics()?.clipboard;
      if (client) answerClipboardEvent(event, client, canvas.ownerDocument);
    });
  }

  #common(event: MouseEvent | KeyboardEvent): RawInput {
    const { shiftKey, ctrlKey, altKey, metaKey } = event;
    return {
      shiftKey,
      ctrlKey,
      altKey,
      metaKey,
      timestamp: this.#parts.clock?.now() ?? event.timeStamp,
    };
  }

  #pointer(event: PointerEvent, button: MouseButton | null): RawPointer {
    const { pointerType, pointerId, pressure } = event;
    return {
      ...this.#common(event),
      location: this.#parts.box.fromClient({ x: event.clientX, y: event.clientY }),
      pointerType: pointerType === 'touch' || pointerType === 'pen' ? pointerType : 'mouse',
      button,
      pointerId,
      pressure,
    };
  }

  #key(event: KeyboardEvent): RawKey {
    const { key = '', code, repeat: isRepeat } = event;
    const { shiftKey, ctrlKey, altKey, metaKey, timestamp } = this.#common(event);
    // Windows reports AltGr as Control and Alt. What gives it away is a character that is not the key's own.
    const isCharacter = key.length === 1 || [...key].length === 1 || key === 'Dead';
    const actsAsAltGraph = ctrlKey && altKey && isCharacter && !/^[a-z\d ]$/i.test(key);
    const isAltGraph = actsAsAltGraph || (isCharacter && event.getModifierState?.('AltGraph'));
    const press = {
      shiftKey,
      ctrlKey,
      altKey,
      metaKey,
      timestamp,
      key,
      code,
      isRepeat,
      isAltGraph,
      isClipboardKey: false,
    };
    if (ctrlKey || metaKey)
      press.isClipboardKey = CLIPBOARD_KEYS.some((shortcut) =>
        matchesShortcut(press, shortcut, this.#parts.keyPlatform),
      );
    return press;
  }
}

/** A pen's eraser counts as its tip. */
function buttonOf(event: PointerEvent): MouseButton {
  return BUTTONS[event.button]?.[0] ?? 'left';
}

function cancelIf(isUsed: boolean, event: Event): void {
  if (isUsed && event.cancelable) event.preventDefault();
}
