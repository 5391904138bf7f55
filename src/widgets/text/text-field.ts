import { aBoolean, aCount, aString, shapeOf } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { fromLeading, insetRect, type Rect, type TextRange } from '../../core/geometry.js';
import { handlerIn, type ActionHandler, type ActionName } from '../../input/actions.js';
import type { PointerType, PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { TextInputClient } from '../../input/text-input.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { Absence, LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { anAlignment } from '../../render/typesetter.js';
import { aFont, type Font } from '../../text/font.js';
import {
  caretAt,
  rangeOf,
  type EditKind,
  type TextSelection,
  type TextState,
} from '../../text/text-editor.js';
import { alignmentShare, type TextAlignment } from '../../text/text-layout.js';
import type { FocusCause, FocusRing } from '../../view/focus.js';
import type { Semantics } from '../../view/semantics.js';
import { toolkitText } from '../../view/toolkit-text.js';
import type { BindingBehaviour } from '../../view/view-bindings.js';
import type { Measurement, ViewNotifications } from '../../view/view.js';
import { Control, type ControlOptions } from '../controls/control.js';
import { editingMenu } from './editing-actions.js';
import { FieldEditor, type FieldClient } from './field-editor.js';

export interface TextFieldNotifications extends ViewNotifications {
  /** The user has changed the text. Setting `value` does not send this. */
  change: string;
  beginEditing: undefined;
  endEditing: string;
}

export type TextFieldOptions<Self extends TextField = TextField> = ControlOptions<Self> &
  LiveOptionsOf<
    Self,
    'value' | 'selectedRange' | 'placeholder' | 'font' | 'alignment' | 'isEditable'
  >;

const NATURAL_WIDTH = 160;
const PADDING_X = 8;

const aRange = shapeOf<TextRange>({ start: aCount, end: aCount }, ['start', 'end']);

/** One line of editable text. Return sends its action, or else presses the default button. */
export class TextField extends Control {
  declare readonly notifications: TextFieldNotifications;

  declare placeholder: string;
  declare font: Font;
  declare alignment: TextAlignment;
  /** False leaves the text selectable. */
  declare isEditable: boolean;

  /** @internal */
  static override readonly lateOptions: readonly string[] = ['bounds', 'selectedRange'];

  #state: TextState = { value: '', selection: caretAt(0), composition: null };
  #editor: FieldEditor | null = null;
  /** Why a binding has no text to show, and what it wants shown instead. */
  #absent: { readonly absence: Absence; readonly placeholder?: string } | null = null;
  #isCommitting = false;

  readonly #client: FieldClient = {
    view: this,
    isEditable: () => this.isEditable,
    textRect: () => this.#textRect,
    alignmentShare: () => alignmentShare(this.alignment, this.direction),
    reportError: (error) => this.window && this.reportError(error),
    shape: (text) => this.shapeText(text, { font: this.font }),
    stateDidChange: (state) => this.#adopt(state),
  };

  readonly #input: TextInputClient = {
    state: () => this.#state,
    apply: (state: TextState, kind: EditKind) => {
      if (!this.isAvailable || (!this.isEditable && state.value !== this.value)) return;
      if (this.#editor) this.#editor.edit((editor) => editor.apply(state, kind));
      else this.#adopt(state);
    },
  };

  static {
    defineProperties(this, {
      placeholder: { initial: '', check: aString, affects: 'display' },
      font: { initial: Object.freeze({}), check: aFont, affects: 'size' },
      alignment: { initial: 'start', check: anAlignment, affects: 'display' },
      isEditable: { initial: true, check: aBoolean, affects: 'display' },
    });
  }

  constructor(options: TextFieldOptions = {}) {
    super();
    this.menu = editingMenu(this);
    this.configure(options, TextField);
  }

  /** Current while the user types. Setting another value moves the caret to its end. */
  get value(): string {
    return this.#state.value;
  }

  set value(value: string) {
    if (aString(value, () => `${this}.value`) === this.value) return;
    this.#setState({ value, selection: caretAt(value.length), composition: null });
    this.#editor?.begin(this.#client, this.#state);
  }

  /** UTF-16 offsets. A range past the end of the text is cut to it. */
  get selectedRange(): TextRange {
    return rangeOf(this.#state.selection);
  }

  set selectedRange(range: TextRange) {
    const { start, end } = aRange(range, () => `${this}.selectedRange`);
    const { length } = this.value;
    this.#select({ anchor: Math.min(start, length), focus: Math.min(end, length) });
  }

  /** @internal */
  override get bindingBehaviour(): BindingBehaviour {
    return {
      editingState: (property) => {
        if (property !== 'value' || !this.#editor || this.#isCommitting) return 'idle';
        return this.#state.composition ? 'composing' : 'editing';
      },
      standIn: (property, absence, placeholder) => {
        if (property !== 'value') return placeholder;
        this.#absent = absence && { absence, placeholder: placeholder as string | undefined };
        this.invalidateDisplay();
        this.invalidateSemantics();
        return '';
      },
    };
  }

  selectAll(): void {
    this.#select({ anchor: 0, focus: this.value.length });
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return axis === 'row' ? { flexShrink: 1 } : null;
  }

  override measure(): Measurement {
    return this.measureAroundText(NATURAL_WIDTH, this.theme.controlHeight, this.font);
  }

  override draw(context: DrawingContext): void {
    const { bounds, value, font, alignment, isAvailable: isEnabled } = this;
    const radius = this.theme.cornerRadius;
    if (isEnabled && !this.background) context.fillRect(bounds, 'fieldBackground', { radius });
    const border = this.isHovered && !this.#editor ? 'strongBorder' : 'controlBorder';
    context.strokeRect(
      bounds,
      this.validationError ? 'dangerText' : isEnabled ? border : 'separator',
      { radius },
    );
    if (!value || !this.#editor) {
      const color = isEnabled ? (value ? 'text' : 'placeholderText') : 'disabledText';
      const style = { font, alignment, color, verticalAlignment: 'center' } as const;
      context.drawText(value || this.#shownPlaceholder, this.#textRect, style);
    }
    this.#editor?.draw(context);
  }

  /** A field shows where typing goes, however it got the focus. */
  override focusRing(): FocusRing {
    const color = this.validationError ? 'dangerText' : undefined;
    return { ...insetRect(this.bounds, -1), radius: this.theme.cornerRadius + 1, color };
  }

  override semantics(): Semantics {
    return {
      role: 'textbox',
      name: this.placeholder || this.defaultPlaceholder || undefined,
      value: this.value,
      placeholder: this.#shownPlaceholder || undefined,
      isDisabled: !this.isAvailable,
      isReadOnly: !this.isEditable,
      textInput: this.#input,
    };
  }

  override cursorAt(): string | null {
    return this.cursor ?? (this.isAvailable && this.isEditable ? 'text' : 'default');
  }

  override didBecomeFirstResponder(cause: FocusCause): void {
    if (!this.window) return;
    if (cause === 'tab') this.selectAll();
    this.#editor = FieldEditor.of(this.window);
    this.#editor.begin(this.#client, this.#state);
    this.emit('beginEditing', undefined);
  }

  override didResignFirstResponder(): void {
    this.#editor?.end();
    this.#editor = null;
    this.#setState({ ...this.#state, composition: null });
    this.emit('endEditing', this.value);
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    // With nothing of its own to take back, a field leaves undo to the rest of the chain.
    const isSpent =
      (name === 'undo' && !this.#editor?.canUndo) || (name === 'redo' && !this.#editor?.canRedo);
    return (
      super.handlerForAction(name) ??
      (isSpent ? undefined : handlerIn(this.#editor?.actions ?? {}, name))
    );
  }

  override keepsDrag(pointerType: PointerType): boolean {
    return pointerType !== 'touch';
  }

  override mouseDown(event: PralineMouseEvent): void {
    if (event.pointerType !== 'touch') this.#editor?.mouseDown(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch') super.mouseDragged(event);
    else this.#editor?.mouseDragged(event);
  }

  override mouseUp(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch' && !event.isCancelled) this.#editor?.mouseDown(event);
  }

  override keyDown(event: PralineKeyEvent): void {
    if (!this.#editor) return super.keyDown(event);
    const isNative = event.command
      ? event.isClipboardKey && !this.actions[event.command]
      : event.isText;
    if (isNative) return event.allowDefault();
    const isReturn = event.command === 'insertNewline' && !this.actions.insertNewline;
    if (isReturn) this.#commit();
    if (!isReturn || !(this.validationError || this.sendAction())) super.keyDown(event);
  }

  protected override get needsHandler(): boolean {
    return false;
  }

  /** Shows while `placeholder` is empty. */
  protected get defaultPlaceholder(): string {
    return '';
  }

  /** The room that the text leaves at its leading and trailing side. */
  protected get textInsets(): { readonly start: number; readonly end: number } {
    return { start: PADDING_X, end: PADDING_X };
  }

  /** Runs after the user has changed the text. */
  protected textDidChange(): void {
    this.emit('change', this.value);
  }

  /** Replaces all of the text as the user would, so that it is reported and can be undone. */
  protected replaceText(text: string): void {
    this.#input.apply({ value: text, selection: caretAt(text.length), composition: null }, 'other');
  }

  get #shownPlaceholder(): string {
    const { absence, placeholder } = this.#absent ?? {};
    if (placeholder !== undefined) return placeholder;
    if (absence && absence !== 'empty') return toolkitText(this, `praline.${absence}`);
    return this.placeholder || this.defaultPlaceholder;
  }

  /** Lets a binding take the text as final, though the field keeps the keyboard. */
  #commit(): void {
    this.#isCommitting = true;
    this.didChange('value');
    this.#isCommitting = false;
  }

  get #textRect(): Rect {
    const room = this.contentRect;
    const { start, end } = this.textInsets;
    const width = Math.max(0, room.width - start - end);
    return fromLeading({ x: start, y: room.y, width, height: room.height }, room, this.direction);
  }

  #select(selection: TextSelection): void {
    if (this.#editor) this.#editor.edit((editor) => editor.select(selection));
    else this.#setState({ ...this.#state, selection });
  }

  #adopt(state: TextState): void {
    const hasChanged = state.value !== this.value;
    this.#setState(state);
    if (hasChanged && this.#editor) this.scrollToVisible();
    if (hasChanged) this.textDidChange();
  }

  #setState(state: TextState): void {
    const hasChanged = state.value !== this.value;
    this.#state = state;
    this.didChange('value', hasChanged ? 'layout' : 'semantics');
  }
}
