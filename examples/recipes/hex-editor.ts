import {
  KeptParts,
  ScrollView,
  View,
  type App,
  type ClipboardContent,
  type DrawingContext,
  type PralineMouseEvent,
  type Rect,
  type Semantics,
  type TextInputClient,
  type TextState,
} from 'praline-ui';

const ROW_HEIGHT = 20;
const BYTE_WIDTH = 24;
const GUTTER = 88;
// A frozen font is matched only once.
const STYLE = {
  font: Object.freeze({ family: 'JetBrains Mono' }),
  verticalAlignment: 'center',
} as const;
const NOTHING_TYPED: TextState = {
  value: '',
  selection: { anchor: 0, focus: 0 },
  composition: null,
};

const hex = (value: number, digits = 2): string => value.toString(16).padStart(digits, '0');

/** As tall as all its rows, of which it draws those that show. */
class HexView extends View implements TextInputClient {
  readonly scrollView = new ScrollView({ documentView: this, layout: { direction: 'ltr' } });
  readonly #bytes: Uint8Array;
  readonly #parts = new KeptParts(this);
  #perRow = 16;
  #anchor = 0;
  #caret = 0;
  #isHalfTyped = false;
  /** Holds what an input method has not yet confirmed. */
  #typed = NOTHING_TYPED;
  /** How often each edited row has changed. */
  readonly #revisions = new Map<number, number>();

  constructor(bytes: Uint8Array) {
    super({ acceptsFirstResponder: true, autoscrollsInDrags: true, cursor: 'text' });
    this.#bytes = bytes;
    this.scrollView.background = 'contentBackground';
    this.scrollView.on('scroll', () => this.#parts.revise());
    this.scrollView.on('frameChange', () => this.#fit());
    this.on('windowChange', () => this.#fit());
    const move = (bytes: number, extend = false): void => this.#select(this.#caret + bytes, extend);
    this.actions = {
      moveLeft: () => move(-1),
      moveRight: () => move(1),
      moveUp: () => move(-this.#perRow),
      moveDown: () => move(this.#perRow),
      selectLeft: () => move(-1, true),
      selectRight: () => move(1, true),
      selectUp: () => move(-this.#perRow, true),
      selectDown: () => move(this.#perRow, true),
      moveToDocumentStart: () => move(-Infinity),
      moveToDocumentEnd: () => move(Infinity),
    };
  }

  override draw(context: DrawingContext): void {
    const { y, height } = this.visibleRect;
    const [first, last] = this.#selection;
    this.#parts.draw(context, () => {
      for (let row = Math.floor(y / ROW_HEIGHT); row * ROW_HEIGHT < y + height; row++) {
        const start = row * this.#perRow;
        const end = Math.min(start + this.#perRow, this.#bytes.length);
        const [from, to] = [Math.max(first, start), Math.min(last + 1, end)];
        const pending = this.#rowOf(this.#caret) === row ? this.#typed.value : '';
        // A row is drawn again only when one of these has changed.
        const inputs = [this.#revisions.get(row), from < to && from, from < to && to, pending];
        this.#parts.keep(row, inputs, () => {
          const cell = this.#rectOf(start);
          const address = { ...cell, x: 12, width: GUTTER };
          context.drawText(hex(start, 8), address, { ...STYLE, color: 'secondaryText' });
          for (let at = from; at < to; at++) context.fillRect(this.#rectOf(at), 'textSelection');
          for (let at = start; at < end; at++) {
            const text = pending && at === this.#caret ? pending : hex(this.#bytes[at]);
            context.drawText(text, this.#rectOf(at), { ...STYLE, alignment: 'center' });
          }
        });
      }
    });
  }

  override focusRing(): null {
    return null;
  }

  override mouseDown(event: PralineMouseEvent): void {
    this.#select(this.#byteAt(event), event.shiftKey);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    this.#select(this.#byteAt(event), true);
  }

  override semantics(): Semantics {
    const description = `Byte ${hex(this.#caret, 8)} is ${hex(this.#bytes[this.#caret])}`;
    return { role: 'textbox', name: 'Bytes', description, textInput: this };
  }

  // Typing and the clipboard

  traits(): ReturnType<TextInputClient['traits']> {
    return { kind: 'line', autocomplete: 'off' };
  }

  state(): TextState {
    return this.#typed;
  }

  apply(state: TextState): void {
    this.#typed = state.composition ? state : NOTHING_TYPED;
    if (!state.composition) this.#write(state.value);
    this.#parts.revise();
  }

  caretRect(): Rect {
    return this.convertRectTo(this.#rectOf(this.#caret), null);
  }

  copy(): ClipboardContent {
    const [first, last] = this.#selection;
    return { text: Array.from(this.#bytes.subarray(first, last + 1), (b) => hex(b)).join(' ') };
  }

  paste(read: (withFormatting: boolean) => ClipboardContent): void {
    this.#select(this.#selection[0], false);
    this.#write(read(false).text);
  }

  get #selection(): [first: number, last: number] {
    return [Math.min(this.#anchor, this.#caret), Math.max(this.#anchor, this.#caret)];
  }

  /** Overwrites from the caret on. Input methods often give wide digits, which count too. */
  #write(text: string): void {
    const digits = text.normalize('NFKC').replace(/\s/g, '');
    const room = 2 * (this.#bytes.length - this.#caret) - Number(this.#isHalfTyped);
    if (!/^[\da-f]*$/i.test(digits) || digits.length > room)
      return this.window?.app.announce('Only hex digits that fit can be entered.');
    if (!digits) return;
    let place = 2 * this.#caret + Number(this.#isHalfTyped);
    for (const digit of digits) {
      const [at, shift] = [Math.floor(place / 2), place++ % 2 ? 0 : 4];
      this.#bytes[at] = (this.#bytes[at] & ~(15 << shift)) | (parseInt(digit, 16) << shift);
      this.#revisions.set(this.#rowOf(at), (this.#revisions.get(this.#rowOf(at)) ?? 0) + 1);
    }
    this.#select(Math.floor(place / 2), false);
    this.#isHalfTyped = place % 2 === 1;
  }

  #select(byte: number, extend: boolean): void {
    this.#caret = Math.max(0, Math.min(byte, this.#bytes.length - 1));
    if (!extend) this.#anchor = this.#caret;
    this.#isHalfTyped = false;
    this.scrollToVisible(this.#rectOf(this.#caret));
    this.#parts.revise();
    this.invalidateSemantics();
  }

  /** Chooses the bytes in a row by the width, and keeps the byte at the top where it is. */
  #fit(): void {
    const { viewport, scrollOffset } = this.scrollView;
    const before = this.#perRow;
    this.#perRow = viewport.width < GUTTER + 16 * BYTE_WIDTH ? 8 : 16;
    const height = Math.ceil(this.#bytes.length / this.#perRow) * ROW_HEIGHT;
    this.frame = { x: 0, y: 0, width: viewport.width, height };
    this.scrollView.correctScrollOffset({ x: 0, y: (scrollOffset.y * before) / this.#perRow });
    this.invalidateDisplay();
  }

  #rowOf(byte: number): number {
    return Math.floor(byte / this.#perRow);
  }

  #rectOf(byte: number): Rect {
    const [x, y] = [GUTTER + (byte % this.#perRow) * BYTE_WIDTH, this.#rowOf(byte) * ROW_HEIGHT];
    return { x, y, width: BYTE_WIDTH, height: ROW_HEIGHT };
  }

  #byteAt(event: PralineMouseEvent): number {
    const { x, y } = event.locationIn(this);
    const column = Math.max(0, Math.min(Math.floor((x - GUTTER) / BYTE_WIDTH), this.#perRow - 1));
    return Math.floor(y / ROW_HEIGHT) * this.#perRow + column;
  }
}

export default function recipe(app: App): void {
  const bytes = new Uint8Array(2 ** 24);
  for (let at = 0; at < bytes.length; at++) bytes[at] = Math.imul(at, 0x9e3779b1) >>> 24;
  const editor = new HexView(bytes);
  app.window.contentView = editor.scrollView;
  app.window.makeFirstResponder(editor);
}
