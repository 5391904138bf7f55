import type { Point } from '../core/geometry.js';
import type { ActionName } from './actions.js';

export interface Modifiers {
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
}

export const NO_MODIFIERS: Modifiers = {
  shiftKey: false,
  ctrlKey: false,
  altKey: false,
  metaKey: false,
};

export type MouseButton = 'left' | 'right' | 'middle' | 'back' | 'forward';
export type PointerType = 'mouse' | 'pen' | 'touch';

/** Anything with coordinates of its own; every view is one. */
export interface CoordinateSpace {
  convertPointFrom(point: Point, other: null): Point;
}

/** What a host knows of any event. */
export interface RawInput extends Modifiers {
  readonly timestamp: number;
}

export interface RawPointer extends RawInput {
  readonly location: Point;
  readonly button: MouseButton | null;
  readonly pointerType: PointerType;
  readonly pointerId: number;
  readonly pressure: number;
}

export interface RawWheel extends RawInput {
  /** Unlike `location`, this stays the same while the page scrolls under a still pointer. */
  readonly screenLocation: Point;
  readonly location: Point;
  readonly deltaX: number;
  readonly deltaY: number;
}

export interface RawKey extends RawInput {
  readonly key: string;
  readonly code: string;
  readonly isRepeat: boolean;
  readonly isAltGraph: boolean;
  readonly isClipboardKey: boolean;
}

/** What all events have. */
export abstract class BaseEvent implements Modifiers {
  /** Milliseconds on the app's clock. */
  readonly timestamp: number;
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
  /** @internal Set by a responder's default method, to send the event on up the chain. */
  isPassedOn = false;
  #isConsumed = false;

  /** @internal */
  constructor(raw: RawInput) {
    this.timestamp = raw.timestamp;
    this.shiftKey = raw.shiftKey;
    this.ctrlKey = raw.ctrlKey;
    this.altKey = raw.altKey;
    this.metaKey = raw.metaKey;
  }

  get isConsumed(): boolean {
    return this.#isConsumed;
  }

  /** For monitors and listeners: keeps the event from every responder after this, and the page. */
  consume(): void {
    this.#isConsumed = true;
  }
}

/** An event that happens at a place. */
export abstract class LocatedEvent extends BaseEvent {
  /** In window coordinates. */
  readonly location: Point;

  /** @internal */
  constructor(raw: RawInput & { readonly location: Point }) {
    super(raw);
    this.location = raw.location;
  }

  /** The location in a view's own coordinates, or the window's for null. */
  locationIn(view: CoordinateSpace | null): Point {
    return view ? view.convertPointFrom(this.location, null) : this.location;
  }
}

export type MouseEventType =
  'mouseDown' | 'mouseDragged' | 'mouseUp' | 'mouseMoved' | 'mouseEntered' | 'mouseExited';

/** From a mouse, a pen or a finger. */
export class PralineMouseEvent extends LocatedEvent {
  /** @internal */ static override readonly name: string = 'PralineMouseEvent';

  readonly type: MouseEventType;
  /** The button that is down, or has just come up. Null while the pointer only hovers. */
  readonly button: MouseButton | null;
  /** 1 for a single click, 2 for a double click, and so on. 0 while the pointer only hovers. */
  readonly clickCount: number;
  readonly pointerType: PointerType;
  readonly pointerId: number;
  /** From 0 to 1. */
  readonly pressure: number;
  /** True on a mouse up that is no release: the pointer was lost, or a gesture took over. */
  readonly isCancelled: boolean;

  /** @internal */
  constructor(type: MouseEventType, raw: RawPointer, clickCount = 0, isCancelled = false) {
    super(raw);
    this.type = type;
    this.button = raw.button;
    this.clickCount = clickCount;
    this.pointerType = raw.pointerType;
    this.pointerId = raw.pointerId;
    this.pressure = raw.pressure;
    this.isCancelled = isCancelled;
  }
}

/** From a wheel or trackpad. A trackpad's pinch comes as one with `ctrlKey`. */
export class PralineWheelEvent extends LocatedEvent {
  /** @internal */ static override readonly name: string = 'PralineWheelEvent';

  readonly type = 'scrollWheel';
  /** CSS pixels; positive scrolls right. */
  readonly deltaX: number;
  /** CSS pixels; positive scrolls down. */
  readonly deltaY: number;

  /** @internal */
  constructor(raw: RawWheel) {
    super(raw);
    this.deltaX = raw.deltaX;
    this.deltaY = raw.deltaY;
  }
}

export class PralineKeyEvent extends BaseEvent {
  /** @internal */ static override readonly name: string = 'PralineKeyEvent';

  readonly type: 'keyDown' | 'keyUp' | 'modifiersChanged';
  /** As in the DOM: what the key means on the user's layout. */
  readonly key: string;
  /** As in the DOM: which key it is. */
  readonly code: string;
  readonly isRepeat: boolean;
  /** Whether AltGr is held, which makes the key text and never a shortcut. */
  readonly isAltGraph: boolean;
  /** What the key map makes of the key. */
  readonly command: ActionName | null;
  /** Whether the browser cuts, copies or pastes for this key if it is left to. */
  readonly isClipboardKey: boolean;
  /** @internal */
  keepsDefault = false;

  /** @internal */
  constructor(type: PralineKeyEvent['type'], raw: RawKey, command: ActionName | null = null) {
    super(raw);
    this.type = type;
    this.key = raw.key;
    this.code = raw.code;
    this.isRepeat = raw.isRepeat;
    this.isAltGraph = raw.isAltGraph;
    this.isClipboardKey = raw.isClipboardKey;
    this.command = command;
  }

  /** Whether the key would type a character. */
  get isText(): boolean {
    const isCharacter = [...this.key].length === 1 || this.key === 'Dead';
    // A Mac's Option makes another character of a letter. Elsewhere, Alt and a letter is the browser's.
    const isShortcut = this.ctrlKey || this.metaKey || (this.altKey && /^[a-z]$/i.test(this.key));
    return isCharacter && (this.isAltGraph || !isShortcut);
  }

  /** Lets the browser act on a key that a responder has taken, which is how text gets typed. */
  allowDefault(): void {
    this.keepsDefault = true;
  }
}

export type PralineEvent = PralineMouseEvent | PralineWheelEvent | PralineKeyEvent;

/** Sees every event before any responder, and may call `event.consume()`. */
export type EventMonitor = (event: PralineEvent) => void;
