import {
  aBoolean,
  aCount,
  anObject,
  aString,
  checkThat,
  oneOf,
  orNull,
} from '../../../core/checks.js';
import { aColor, type Color } from '../../../core/color-tokens.js';
import { defineProperties, type Invalidation } from '../../../core/configurable.js';
import { PralineError } from '../../../core/errors.js';
import { insetRect, type Point, type TextRange } from '../../../core/geometry.js';
import { LATE_OPTIONS } from '../../../core/internal-keys.js';
import {
  handlerIn,
  type ActionHandler,
  type ActionHandlers,
  type ActionName,
} from '../../../input/actions.js';
import type { PointerType, PralineKeyEvent, PralineMouseEvent } from '../../../input/events.js';
import type { ClipboardContent, InputMode, TextInputTraits } from '../../../input/text-input.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { EditKind } from '../../../text/editing/edit-history.js';
import { sameSelection, type TextSelection } from '../../../text/editing/selection.js';
import { TextEditor, type TextChange } from '../../../text/editing/text-editor.js';
import type { TextGeometry } from '../../../text/flow/placed-line.js';
import { aFont, type Font } from '../../../text/font.js';
import { passageOf, type Passage } from '../../../text/rich/paragraph.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import type { MenuContext } from '../../../view/interaction/menu-model.js';
import { BINDING_BEHAVIOUR } from '../../../view/internal-keys.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { BindingBehaviour } from '../../../view/tree/view-bindings.js';
import type { FocusRing, View } from '../../../view/tree/view.js';
import type { FocusCause } from '../../../view/windows/window-focus.js';
import { Control } from '../../controls/control.js';
import {
  BEGIN,
  CAN_EDIT,
  CARET,
  COMMIT_TO_BINDINGS,
  CONTENT_OF_SELECTION,
  DEFAULT_PLACEHOLDER,
  EDIT,
  EDITOR,
  END,
  ENTER_KEY_HINT,
  FIELD_EDITOR,
  GEOMETRY,
  HAS_LIVE_SELECTION,
  INPUT,
  INPUT_KIND,
  INSERT,
  INSERT_PASTED,
  INVALIDATE_TEXT,
  IS_CONTENT,
  KEEPS_FORMATTING,
  LOOK_WITH,
  OWN_ACTIONS,
  PASSAGE_FOR,
  POINTER,
  RESET,
  RESTART_BLINK,
  REVEAL_CARET,
  SHOWN_PLACEHOLDER,
  SHOW_CARET,
  STATE_DID_CHANGE,
  STORAGE_DID_CHANGE,
  SURFACE,
  TAKE_COMMAND,
  TEXT_DID_CHANGE,
} from '../internal-keys.js';
import { aRange, FieldEditor } from '../selection/field-editor.js';
import { BindingPlaceholder } from './binding-placeholder.js';
import { ControlInput } from './control-input.js';
import { editingActions } from './editing-actions.js';
import { editingMenu } from './editing-menu.js';
import { insertWithin } from './length-limit.js';
import type { TextControlNotifications, TextDelegate } from './text-control-options.js';
import type { Band, TextLook } from './text-painter.js';

const anInputMode = oneOf<InputMode>(
  'text',
  'numeric',
  'decimal',
  'tel',
  'email',
  'url',
  'search',
  'none',
);
const anEditor = checkThat<FieldEditor>('a FieldEditor', (value) => value instanceof FieldEditor);

/** What text fields, token fields and text views have in common. */
export abstract class TextControl extends Control {
  /** @internal */ static override readonly name: string = 'TextControl';

  declare readonly notifications: TextControlNotifications;

  declare placeholder: string;
  declare font: Font;
  declare color: Color;
  /** False leaves the text selectable. */
  declare isEditable: boolean;
  /** False takes away the border, the background, the padding and the focus ring. */
  declare isBordered: boolean;
  /** In UTF-16 units. It limits what the user enters, not what the program sets. */
  declare maxLength: number | null;
  declare inputMode: InputMode;
  /** What the browser may fill in, as in HTML: `'email'`, `'current-password'`. `'off'` by default. */
  declare autocomplete: string;
  declare delegate: TextDelegate | null;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = ['bounds', 'selectedRange'];

  /** @internal */
  readonly [EDITOR]: TextEditor = new TextEditor((change) => this[STORAGE_DID_CHANGE](change));
  /** @internal */
  readonly [INPUT]: ControlInput = new ControlInput(this);
  #actions: ActionHandlers | undefined;
  #fieldEditor: FieldEditor | null = null;
  readonly #bindingPlaceholder = new BindingPlaceholder();
  #isCommitting = false;
  #hasRefused = false;

  static {
    defineProperties(this, {
      placeholder: { initial: '', check: aString, affects: 'display' },
      font: { initial: Object.freeze({}), check: aFont, affects: 'size' },
      color: { initial: 'text', check: aColor, affects: 'display' },
      isEditable: { initial: true, check: aBoolean, affects: 'layout' },
      isBordered: { initial: true, check: aBoolean, affects: 'size' },
      maxLength: { initial: null, check: orNull(aCount) },
      inputMode: { initial: 'text', check: anInputMode, affects: 'semantics' },
      autocomplete: { initial: 'off', check: aString, affects: 'semantics' },
      delegate: { initial: null, check: orNull(anObject) },
    });
  }

  constructor() {
    super();
    this.menu = editingMenu(this);
  }

  /** Current while the user types. Setting another value moves the caret to its end. */
  get value(): string {
    return this[EDITOR].storage.toString();
  }

  set value(value: string) {
    if (aString(value, () => `${this}.value`) !== this.value) this[RESET](this[PASSAGE_FOR](value));
  }

  /** UTF-16 offsets. A range past the end of the text is cut to it. */
  get selectedRange(): TextRange {
    return this[EDITOR].range;
  }

  set selectedRange(range: TextRange) {
    this[EDITOR].selectRange(aRange(range, () => `${this}.selectedRange`));
    this[STATE_DID_CHANGE]();
  }

  /** Why the text or the last edit was refused, or null. */
  override get validationError(): string | null {
    return this.#hasRefused ? toolkitText(this, 'praline.textTooLong') : super.validationError;
  }

  selectAll(): void {
    this[EDIT](() => this[EDITOR].selectRange(this[EDITOR].wholeRange), { reveals: false });
  }

  // What the editor, the input element and the commands work with

  /** @internal */
  abstract readonly [GEOMETRY]: TextGeometry;

  /** @internal */
  abstract readonly [INPUT_KIND]: TextInputTraits['kind'];

  /** @internal Whether the user may change the text now. */
  get [CAN_EDIT](): boolean {
    return this.isEditable && this.isAvailable;
  }

  /** @internal The view that draws the text. */
  get [SURFACE](): View {
    return this;
  }

  /** @internal */
  get [ENTER_KEY_HINT](): string | undefined {
    return undefined;
  }

  /** @internal */
  get [KEEPS_FORMATTING](): boolean {
    return false;
  }

  /** @internal Runs a change that the user has asked for, and tells of it. */
  [EDIT](change: () => void, { reveals = true }: { reveals?: boolean } = {}): void {
    const { [EDITOR]: editor } = this;
    const { revision, selection } = editor;
    this.#setRefused(false);
    try {
      change();
    } catch (error) {
      this.#setRefused(error instanceof PralineError && error.code === 'text-too-long');
      throw error;
    } finally {
      this[STATE_DID_CHANGE]();
    }
    const hasChanged = editor.revision !== revision;
    if (reveals && this.isFirstResponder) this[REVEAL_CARET]();
    if (hasChanged) this.#fieldEditor?.[POINTER]?.hideHandles();
    if (hasChanged) this[TEXT_DID_CHANGE]();
    if (!sameSelection(selection, editor.selection)) this.emit('selectionChange', editor.range);
  }

  /** @internal Takes in what the user has entered, once no input method has a say in it. */
  [INSERT](
    range: TextRange,
    content: string | Passage,
    kind: EditKind,
    selection?: TextSelection,
  ): void {
    insertWithin(this.maxLength, this[EDITOR], range, content, kind, selection);
  }

  /** @internal */
  abstract [INSERT_PASTED](content: ClipboardContent): void;

  /** @internal */
  [CONTENT_OF_SELECTION](): ClipboardContent {
    return { text: this[EDITOR].storage.textIn(this[EDITOR].range) };
  }

  /** @internal Has the text, its selection and its caret drawn again. */
  [INVALIDATE_TEXT](): void {
    this.invalidateDisplay();
  }

  /** @internal */
  [REVEAL_CARET](): void {
    this.scrollToVisible();
  }

  /** @internal */
  override get [BINDING_BEHAVIOUR](): BindingBehaviour {
    return {
      editingState: (property) => {
        if (!this[IS_CONTENT](property) || !this.#fieldEditor || this.#isCommitting) return 'idle';
        return this[EDITOR].composition ? 'composing' : 'editing';
      },
      standIn: (property, absence, placeholder) => {
        if (property !== 'value') return placeholder;
        this.#bindingPlaceholder.set(absence, placeholder as string | undefined);
        this.propertyDidChange('placeholder', 'display');
        return '';
      },
    };
  }

  // As a view

  override draw(context: DrawingContext): void {
    if (!this.isBordered) return;
    const { bounds, isAvailable } = this;
    const radius = this.theme.cornerRadius;
    if (isAvailable && !this.background) context.fillRect(bounds, 'fieldBackground', { radius });
    const border = this.isHovered && !this.#fieldEditor ? 'strongBorder' : 'controlBorder';
    const color = this.validationError ? 'dangerText' : isAvailable ? border : 'separator';
    context.strokeRect(bounds, color, { radius });
  }

  /** A field shows where typing goes, however it got the focus. */
  override focusRing(): FocusRing | null {
    if (!this.isBordered) return null;
    const color = this.validationError ? 'dangerText' : undefined;
    return { ...insetRect(this.bounds, -1), radius: this.theme.cornerRadius + 1, color };
  }

  override semantics(): Semantics {
    return {
      role: 'textbox',
      name: this.placeholder || this[DEFAULT_PLACEHOLDER] || undefined,
      value: this[INPUT_KIND] === 'secret' ? undefined : this[INPUT].excerpt.text,
      placeholder: this[SHOWN_PLACEHOLDER] || undefined,
      isDisabled: !this.isAvailable,
      isReadOnly: !this.isEditable,
      textInput: this[INPUT],
    };
  }

  override cursorAt(_point: Point): string | null {
    return this.cursor ?? (this[CAN_EDIT] ? 'text' : 'default');
  }

  override shouldResignFirstResponder(): boolean {
    return this.delegate?.shouldEndEditing?.(this) !== false;
  }

  override didBecomeFirstResponder(_cause: FocusCause): void {
    const { window } = this;
    if (!window) return;
    const own = this.delegate?.fieldEditor?.(this) ?? FieldEditor.of(window);
    this.#fieldEditor = anEditor(own, () => `What the delegate of ${this} gave as its fieldEditor`);
    this.#fieldEditor[BEGIN](this, window);
    this.emit('beginEditing', undefined);
  }

  override didResignFirstResponder(): void {
    this.#fieldEditor?.[END]();
    this.#fieldEditor = this[EDITOR].composition = null;
    this.#setRefused(false);
    this[EDITOR].history.closeStep();
    this[STATE_DID_CHANGE]();
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const { canUndo, canRedo } = this[EDITOR].history;
    // With nothing of its own to take back, a control leaves undo to the rest of the chain.
    const isSpent = (name === 'undo' && !canUndo) || (name === 'redo' && !canRedo);
    const own = super.handlerForAction(name);
    if (own || isSpent || !this[HAS_LIVE_SELECTION]) return own;
    return handlerIn((this.#actions ??= { ...editingActions(this), ...this[OWN_ACTIONS]() }), name);
  }

  override keepsDrag(pointerType: PointerType): boolean {
    return pointerType !== 'touch';
  }

  override mouseDown(event: PralineMouseEvent): void {
    this.#fieldEditor?.[POINTER]?.mouseDown(event);
  }

  override rightMouseDown(event: PralineMouseEvent): void {
    this.#fieldEditor?.[POINTER]?.rightMouseDown();
    super.rightMouseDown(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch') super.mouseDragged(event);
    else this.#fieldEditor?.[POINTER]?.mouseDragged(event);
  }

  override mouseUp(event: PralineMouseEvent): void {
    this.#fieldEditor?.[POINTER]?.mouseUp(event);
  }

  override menuContext(point: Point | null): Partial<Omit<MenuContext, 'view'>> {
    if (point)
      this.#fieldEditor?.[POINTER]?.menuWillOpen(this.convertPointTo(point, this[SURFACE]));
    const caret = point || !this.#fieldEditor ? null : this[INPUT].caretRect();
    return caret
      ? { point: this.convertPointFrom({ x: caret.x, y: caret.y + caret.height }, null) }
      : {};
  }

  override keyDown(event: PralineKeyEvent): void {
    const { command } = event;
    if (!this.#fieldEditor) return super.keyDown(event);
    if (command && /^(move|page)/.test(command)) this.#fieldEditor[SHOW_CARET]();
    if (command && this.delegate?.handleCommand?.(command, this) === true) return;
    const isOverridden = command !== null && handlerIn(this.actions, command) !== undefined;
    if (command ? event.isClipboardKey && !isOverridden : event.isText) return event.allowDefault();
    if (isOverridden || !command || !this[TAKE_COMMAND](command)) super.keyDown(event);
  }

  // For subclasses

  protected override get needsHandler(): boolean {
    return false;
  }

  /** @internal Shows while `placeholder` is empty. */
  protected get [DEFAULT_PLACEHOLDER](): string {
    return '';
  }

  /** @internal */
  protected get [SHOWN_PLACEHOLDER](): string {
    return (
      this.#bindingPlaceholder.textFor(this) ?? (this.placeholder || this[DEFAULT_PLACEHOLDER])
    );
  }

  /** @internal Whether the selection shows, and actions work on it. */
  protected get [HAS_LIVE_SELECTION](): boolean {
    return this.#fieldEditor !== null;
  }

  /** @internal Null while the control does not have the keyboard. */
  protected get [FIELD_EDITOR](): FieldEditor | null {
    return this.#fieldEditor;
  }

  /** @internal */
  protected [LOOK_WITH](
    bands: readonly Band[],
    restingColor: Color = 'inactiveSelection',
  ): TextLook {
    const { isAvailable, [EDITOR]: editor } = this;
    const active = this.window?.isKey ? this.#fieldEditor?.selectionColor : undefined;
    const selection = { ...editor.range, color: active ?? restingColor };
    const showsSelection = editor.hasSelection && this[HAS_LIVE_SELECTION];
    return {
      color: isAvailable ? this.color : 'disabledText',
      isMuted: !isAvailable,
      bands: showsSelection ? [...bands, selection] : bands,
      composition: editor.composition,
      caret: this.#fieldEditor?.[CARET] ?? null,
    };
  }

  /** @internal Whether a property is a form of the text, which bindings leave alone during editing. */
  protected [IS_CONTENT](property: string): boolean {
    return property === 'value';
  }

  /** @internal Acts on a key's command before any action does. Returns whether it is used up. */
  protected [TAKE_COMMAND](_command: ActionName): boolean {
    return false;
  }

  /** @internal */
  protected [OWN_ACTIONS](): ActionHandlers {
    return {};
  }

  /** @internal */
  protected [PASSAGE_FOR](value: string): Passage {
    return passageOf(value);
  }

  /** @internal Replaces everything on the program's behalf. */
  protected [RESET](passage: Passage): void {
    this[EDITOR].reset(passage);
    this.#setRefused(false);
    this[STATE_DID_CHANGE]();
  }

  /** @internal Lets bindings take the text as final, though the control keeps the keyboard. */
  protected [COMMIT_TO_BINDINGS](): void {
    this.#isCommitting = true;
    this.didChange('value');
    this.#isCommitting = false;
  }

  /** @internal Runs in the middle of any change, for the layout to keep up. */
  protected [STORAGE_DID_CHANGE](_change: TextChange): void {}

  /** @internal Runs after any change of text or selection. */
  protected [STATE_DID_CHANGE](): void {
    this.#fieldEditor?.[RESTART_BLINK]();
    this.didChange('value', 'layout');
  }

  /** @internal Runs after the user has changed the text. */
  protected abstract [TEXT_DID_CHANGE](): void;

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(name, name === 'isEnabled' ? 'layout' : affects);
  }

  #setRefused(hasRefused: boolean): void {
    if (hasRefused === this.#hasRefused) return;
    this.#hasRefused = hasRefused;
    this.didChange('validationError', 'display');
  }
}
