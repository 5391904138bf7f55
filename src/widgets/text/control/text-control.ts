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
import { insetRect, type Point, type TextRange } from '../../../core/geometry.js';
import { LATE_OPTIONS } from '../../../core/internal-keys.js';
import { handlerIn, type ActionHandler, type ActionName } from '../../../input/actions.js';
import type { PointerType, PralineKeyEvent, PralineMouseEvent } from '../../../input/events.js';
import type { InputMode } from '../../../input/text-input.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { aFont, type Font } from '../../../text/font.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import type { MenuContext } from '../../../view/interaction/menu-model.js';
import { BINDING_BEHAVIOUR } from '../../../view/internal-keys.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { BindingBehaviour } from '../../../view/tree/view-bindings.js';
import type { FocusRing } from '../../../view/tree/view.js';
import type { FocusCause } from '../../../view/windows/window-focus.js';
import { Control } from '../../controls/control.js';
import { CLIENT, CONTENT, CORE, PRESENTER } from '../internal-keys.js';
import { FieldEditor } from '../selection/field-editor.js';
import { editingMenu } from './editing-menu.js';
import { aRange } from './range-check.js';
import type { TextContent, TextPresenter } from './strategies.js';
import type { TextControlNotifications, TextDelegate } from './text-control-options.js';
import { TextCore } from './text-core.js';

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

  /** @internal The editor and all that works on it. A subclass adds its behaviours here. */
  readonly [CORE]: TextCore = new TextCore(this, {
    stateDidChange: () => this.didChange('value', 'layout'),
    didCommit: () => this.didChange('value'),
    refusalDidChange: () => this.didChange('validationError', 'display'),
    userDidSelect: (range) => this.emit('selectionChange', range),
  });
  /** @internal What the control holds. */
  abstract readonly [CONTENT]: TextContent;
  /** @internal How it shows that. */
  abstract readonly [PRESENTER]: TextPresenter;
  #fieldEditor: FieldEditor | null = null;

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
    return this[CORE].editor.storage.toString();
  }

  set value(value: string) {
    if (aString(value, () => `${this}.value`) !== this.value)
      this[CORE].reset(this[CONTENT].passageFor(value));
  }

  /** UTF-16 offsets. A range past the end of the text is cut to it. */
  get selectedRange(): TextRange {
    return this[CORE].editor.range;
  }

  set selectedRange(range: TextRange) {
    this[CORE].select(aRange(range, () => `${this}.selectedRange`));
  }

  /** Why the text or the last edit was refused, or null. */
  override get validationError(): string | null {
    return this[CORE].hasRefused ? toolkitText(this, 'praline.textTooLong') : super.validationError;
  }

  selectAll(): void {
    const { editor } = this[CORE];
    this[CORE].edit(() => editor.selectRange(editor.wholeRange), { reveals: false });
  }

  /** @internal */
  override get [BINDING_BEHAVIOUR](): BindingBehaviour {
    return {
      editingState: (property) => this[CORE].editingStateOf(property),
      standIn: (property, absence, placeholder) => {
        if (property !== 'value') return placeholder;
        this[CORE].placeholder.setAbsence(absence, placeholder as string | undefined);
        this.propertyDidChange('placeholder', 'display');
        return '';
      },
    };
  }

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
    const { placeholder, kind, input } = this[CORE];
    return {
      role: 'textbox',
      name: placeholder.own || undefined,
      value: kind === 'secret' ? undefined : input.excerpt.text,
      placeholder: placeholder.shown || undefined,
      isDisabled: !this.isAvailable,
      isReadOnly: !this.isEditable,
      textInput: input,
    };
  }

  override cursorAt(_point: Point): string | null {
    return this.cursor ?? (this[CORE].canEdit ? 'text' : 'default');
  }

  override shouldResignFirstResponder(): boolean {
    return this.delegate?.shouldEndEditing?.(this) !== false;
  }

  override didBecomeFirstResponder(_cause: FocusCause): void {
    const { window } = this;
    if (!window) return;
    const own = this.delegate?.fieldEditor?.(this) ?? FieldEditor.of(window);
    this.#fieldEditor = anEditor(own, () => `What the delegate of ${this} gave as its fieldEditor`);
    this.#fieldEditor[CLIENT] = this;
    this[CORE].beginEditing(window, this.#fieldEditor);
    this.emit('beginEditing', undefined);
  }

  override didResignFirstResponder(): void {
    if (this.#fieldEditor?.control === this) this.#fieldEditor[CLIENT] = null;
    this.#fieldEditor = null;
    this[CORE].endEditing();
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const { canUndo, canRedo } = this[CORE].editor.history;
    // With nothing of its own to take back, a control leaves undo to the rest of the chain.
    const isSpent = (name === 'undo' && !canUndo) || (name === 'redo' && !canRedo);
    const own = super.handlerForAction(name);
    if (own || isSpent || !this[CORE].hasLiveSelection) return own;
    return handlerIn(this[CORE].actions, name);
  }

  override keepsDrag(pointerType: PointerType): boolean {
    return pointerType !== 'touch';
  }

  override mouseDown(event: PralineMouseEvent): void {
    this[CORE].active?.pointer.mouseDown(event);
  }

  override rightMouseDown(event: PralineMouseEvent): void {
    this[CORE].active?.pointer.rightMouseDown();
    super.rightMouseDown(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch') super.mouseDragged(event);
    else this[CORE].active?.pointer.mouseDragged(event);
  }

  override mouseUp(event: PralineMouseEvent): void {
    this[CORE].active?.pointer.mouseUp(event);
  }

  override menuContext(point: Point | null): Partial<Omit<MenuContext, 'view'>> {
    const { active, surface, input } = this[CORE];
    if (point) active?.pointer.menuWillOpen(this.convertPointTo(point, surface));
    const caret = point || !active ? null : input.caretRect();
    return caret
      ? { point: this.convertPointFrom({ x: caret.x, y: caret.y + caret.height }, null) }
      : {};
  }

  override keyDown(event: PralineKeyEvent): void {
    const { command } = event;
    const { active } = this[CORE];
    if (!active) return super.keyDown(event);
    if (command && /^(move|page)/.test(command)) active.didMoveByKey();
    if (command && this.delegate?.handleCommand?.(command, this) === true) return;
    const isOverridden = command !== null && handlerIn(this.actions, command) !== undefined;
    if (command ? event.isClipboardKey && !isOverridden : event.isText) return event.allowDefault();
    if (isOverridden || !command || !this[CORE].takeCommand(command)) super.keyDown(event);
  }

  protected override get needsHandler(): boolean {
    return false;
  }

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(name, name === 'isEnabled' ? 'layout' : affects);
  }
}
