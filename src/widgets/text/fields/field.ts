import { aBoolean, aFunction, orNull } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import type { Rect } from '../../../core/geometry.js';
import type { ActionName } from '../../../input/actions.js';
import type { ClipboardContent, TextInputTraits } from '../../../input/text-input.js';
import type { LayoutStyle } from '../../../layout/style.js';
import type { LiveOptionsOf } from '../../../model/binding-types.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { requireRoom } from '../../../text/rich/paragraph.js';
import { anAlignment, type TextAlignment } from '../../../text/text-layout.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import type { FocusCause } from '../../../view/windows/window-focus.js';
import type {
  TextControlNotifications,
  TextControlOptions,
} from '../control/text-control-options.js';
import { TextControl } from '../control/text-control.js';
import {
  COMMIT_TO_BINDINGS,
  COMPLETE,
  DRAW_PLACEHOLDER,
  EDIT,
  EDITOR,
  ENTER_KEY_HINT,
  FINISH_TEXT,
  HAS_SUGGESTIONS,
  INPUT_KIND,
  INSERT,
  INSERT_PASTED,
  SHOWN_PLACEHOLDER,
  SUGGEST,
  SUGGESTIONS,
  TAKE_COMMAND,
  TEXT_DID_CHANGE,
  TYPED_TEXT,
} from '../internal-keys.js';
import { Suggestions } from './suggestions.js';

export interface FieldNotifications extends TextControlNotifications {
  /** The user has changed the text. Setting `value` does not send this. */
  change: string;
  endEditing: string;
}

/** Gives the texts to offer for what has been typed. */
export type Completions = (text: string) => readonly string[] | Promise<readonly string[]>;

export type FieldOptions<Self extends Field> = TextControlOptions<Self> &
  LiveOptionsOf<Self, 'alignment' | 'completions' | 'endsEditingOnReturn'>;

export const FIELD_PADDING = 8;

/** A text control in which Return commits: it sends the action, or else presses the default button. */
export abstract class Field extends TextControl {
  declare readonly notifications: FieldNotifications;

  declare alignment: TextAlignment;
  declare completions: Completions | null;
  /** Has Return give up the keyboard, which also puts a soft keyboard away. */
  declare endsEditingOnReturn: boolean;

  /** @internal */
  override readonly [INPUT_KIND]: TextInputTraits['kind'] = 'line';
  /** @internal */
  protected readonly [SUGGESTIONS]: Suggestions = new Suggestions(this, (text) =>
    this[COMPLETE](text),
  );

  static {
    defineProperties(this, {
      alignment: { initial: 'start', check: anAlignment, affects: 'display' },
      completions: { initial: null, check: orNull(aFunction), affects: 'semantics' },
      endsEditingOnReturn: { initial: false, check: aBoolean, affects: 'semantics' },
    });
  }

  /** @internal */
  override get [ENTER_KEY_HINT](): string | undefined {
    return this.endsEditingOnReturn ? 'done' : undefined;
  }

  /** @internal As in a browser's field, line breaks become spaces, and those at the end go. */
  override [INSERT_PASTED]({ text }: ClipboardContent): void {
    requireRoom(text.length);
    let end = text.length;
    while (end > 0 && '\r\n'.includes(text[end - 1])) end--;
    this[INSERT](this[EDITOR].range, text.slice(0, end).replace(/\r\n?|\n/g, ' '), 'other');
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return axis === 'row' ? { flexShrink: 1 } : null;
  }

  override semantics(): Semantics {
    if (!this[HAS_SUGGESTIONS]) return super.semantics();
    const { isOpen: isExpanded, parts } = this[SUGGESTIONS];
    return { ...super.semantics(), role: 'combobox', isExpanded, parts };
  }

  override didBecomeFirstResponder(cause: FocusCause): void {
    if (cause === 'tab') this[EDITOR].selectRange(this[EDITOR].wholeRange);
    super.didBecomeFirstResponder(cause);
  }

  override didResignFirstResponder(): void {
    this[EDITOR].composition = null;
    this[FINISH_TEXT]();
    this[SUGGESTIONS].close();
    // From here on it is the model's undo manager that takes the edit back.
    this[EDITOR].history.clear();
    super.didResignFirstResponder();
    this.emit('endEditing', this.value);
  }

  /** @internal */
  protected get [HAS_SUGGESTIONS](): boolean {
    return this.completions !== null;
  }

  /** @internal What completions are asked for. */
  protected get [TYPED_TEXT](): string {
    return this.value;
  }

  /** @internal Opens the list. `isAsked` means that the user asked for it and did not just type. */
  protected [SUGGEST](isAsked: boolean): void {
    const { [TYPED_TEXT]: typedText, completions } = this;
    this[SUGGESTIONS].offer(completions && (typedText || isAsked) ? completions(typedText) : []);
  }

  /** @internal Takes a suggestion. */
  protected [COMPLETE](text: string): void {
    this.replaceText(text);
  }

  /** @internal Runs when Return is pressed and when editing ends. */
  protected [FINISH_TEXT](): void {}

  /** Replaces all of the text as the user would, so that it is reported and can be undone. */
  protected replaceText(text: string): void {
    if (text !== this.value) this[EDIT](() => this[INSERT](this[EDITOR].wholeRange, text, 'other'));
  }

  /** @internal */
  protected [DRAW_PLACEHOLDER](context: DrawingContext, rect: Rect): void {
    const { font, alignment, isAvailable } = this;
    const color = isAvailable ? 'placeholderText' : 'disabledText';
    context.drawText(this[SHOWN_PLACEHOLDER], rect, {
      font,
      alignment,
      color,
      verticalAlignment: 'center',
    });
  }

  /** @internal */
  protected override [TAKE_COMMAND](command: ActionName): boolean {
    if (this[SUGGESTIONS].takeCommand(command)) return true;
    if (/^(move|moveParagraph)Down$/.test(command) && this[HAS_SUGGESTIONS] && this.isEditable) {
      this[SUGGEST](true);
      return true;
    }
    if (command !== 'insertNewline') return false;
    this[FINISH_TEXT]();
    this[SUGGESTIONS].close();
    this[COMMIT_TO_BINDINGS]();
    if (this.validationError) return true;
    const isSent = this.sendAction();
    if (this.endsEditingOnReturn && this.isFirstResponder) this.window?.makeFirstResponder(null);
    return isSent;
  }

  /** @internal */
  protected override [TEXT_DID_CHANGE](): void {
    this.emit('change', this.value);
    if (this[HAS_SUGGESTIONS] && this.isFirstResponder) this[SUGGEST](false);
  }
}
