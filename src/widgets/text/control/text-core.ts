import type { Color } from '../../../core/color-tokens.js';
import { PralineError } from '../../../core/errors.js';
import type { TextRange } from '../../../core/geometry.js';
import type { ActionHandlers, ActionName } from '../../../input/actions.js';
import { sameSelection } from '../../../text/editing/selection.js';
import { TextEditor } from '../../../text/editing/text-editor.js';
import type { TextGeometry } from '../../../text/flow/placed-line.js';
import type { Passage } from '../../../text/rich/paragraph.js';
import type { View } from '../../../view/tree/view.js';
import type { Window } from '../../../view/windows/window.js';
import { CONTENT, PRESENTER } from '../internal-keys.js';
import { ActiveSelection, type SelectionStyle } from '../selection/active-selection.js';
import { ControlInput, type InputView } from './control-input.js';
import type { EditOptions } from './editable.js';
import { editingActions } from './editing-actions.js';
import { Placeholder } from './placeholder.js';
import type { InputKind, TextBehaviour, TextContent, TextPresenter } from './strategies.js';
import type { Band, TextLook } from './text-painter.js';

/** What the core reads from its control. */
export interface CoreView extends InputView {
  readonly color: Color;
  readonly placeholder: string;
  readonly [CONTENT]: TextContent;
  readonly [PRESENTER]: TextPresenter;
  selectAll(): void;
}

/** What the core tells its control. */
export interface CoreObserver {
  /** The text or the selection may have changed. */
  stateDidChange(): void;
  /** The text is final, though the control keeps the focus. */
  didCommit(): void;
  refusalDidChange(): void;
  userDidSelect(range: TextRange): void;
}

/** The editing that all text controls share. Every change goes through `edit`, `reset` or `select`. */
export class TextCore {
  readonly view: CoreView;
  readonly editor: TextEditor = new TextEditor((change) => this.presenter.textDidChange?.(change));
  readonly input: ControlInput = new ControlInput(this);
  readonly placeholder: Placeholder;
  readonly #observer: CoreObserver;
  readonly #behaviours: TextBehaviour[] = [];
  #actions: ActionHandlers | undefined;
  #active: ActiveSelection | null = null;
  #isCommitting = false;
  #hasRefused = false;

  constructor(view: CoreView, observer: CoreObserver) {
    this.view = view;
    this.placeholder = new Placeholder(view);
    this.#observer = observer;
  }

  get content(): TextContent {
    return this.view[CONTENT];
  }

  get presenter(): TextPresenter {
    return this.view[PRESENTER];
  }

  get kind(): InputKind {
    return this.content.kind;
  }

  get geometry(): TextGeometry {
    return this.presenter.geometry;
  }

  get surface(): View {
    return this.presenter.surface;
  }

  /** Null while the control does not have focus. */
  get active(): ActiveSelection | null {
    return this.#active;
  }

  get canEdit(): boolean {
    return this.view.isEditable && this.view.isAvailable;
  }

  /** Whether the last edit was refused for its length. */
  get hasRefused(): boolean {
    return this.#hasRefused;
  }

  /** Whether the selection shows, and actions work on it. */
  get hasLiveSelection(): boolean {
    return this.#active !== null || this.presenter.keepsSelection;
  }

  get enterKeyHint(): string | undefined {
    return this.#behaviours.find((each) => each.enterKeyHint)?.enterKeyHint?.();
  }

  get actions(): ActionHandlers {
    return (this.#actions ??= this.#behaviours.reduce(
      (actions, each) => ({ ...actions, ...each.actions?.() }),
      editingActions(this),
    ));
  }

  addBehaviour(behaviour: TextBehaviour): void {
    this.#behaviours.push(behaviour);
  }

  beginEditing(window: Window, style: SelectionStyle): void {
    this.#active?.end();
    this.#active = new ActiveSelection(this, window, style);
    this.#active.restartBlink();
  }

  endEditing(): void {
    this.#active?.end();
    this.#active = this.editor.composition = null;
    this.#setRefused(false);
    this.editor.history.closeStep();
    this.#stateDidChange();
  }

  /** A control that has a public method for this sets it, so that a subclass's override runs too. */
  revealCaret = (): void => this.presenter.revealCaret();

  /** Runs a change that the user has asked for, then shows and reports it. */
  edit(change: () => void, { reveals = true }: EditOptions = {}): void {
    const { editor } = this;
    const { revision, selection } = editor;
    this.#setRefused(false);
    try {
      change();
    } catch (error) {
      this.#setRefused(error instanceof PralineError && error.code === 'text-too-long');
      throw error;
    } finally {
      this.#stateDidChange();
    }
    const hasChanged = editor.revision !== revision;
    if (reveals && this.view.isFirstResponder) this.revealCaret();
    if (hasChanged) {
      this.#active?.pointer.hideHandles();
      for (const each of this.#behaviours) each.willReportEdit?.();
      for (const each of this.#behaviours) each.didEdit?.();
    }
    if (!sameSelection(selection, editor.selection)) this.#observer.userDidSelect(editor.range);
  }

  /** Replaces everything for the program. That is no edit, and cannot be undone. */
  reset(passage: Passage): void {
    this.editor.reset(passage);
    for (const each of this.#behaviours) each.stateDidChange?.(true);
    this.#setRefused(false);
    this.#show();
    for (const each of this.#behaviours) each.didReset?.();
  }

  /** Selects for the program, without `selectionChange`. */
  select(range: TextRange): void {
    this.editor.selectRange(range);
    this.#stateDidChange();
  }

  /** Returns whether a behaviour has used the command up. */
  takeCommand(command: ActionName): boolean {
    return this.#behaviours.findLast((each) => each.takeCommand?.(command)) !== undefined;
  }

  /** Lets the behaviours check and tidy what has been entered. */
  finishEntry(): void {
    for (const each of this.#behaviours) each.finishEntry?.();
  }

  /** Lets bindings take the text as final, though the control keeps the focus. */
  commitToBindings(): void {
    this.#isCommitting = true;
    this.#observer.didCommit();
    this.#isCommitting = false;
  }

  /** Tells a binding whether the user is in the middle of changing its property. */
  editingStateOf(property: string): 'idle' | 'editing' | 'composing' {
    if (!this.#active || this.#isCommitting || !this.content.properties.includes(property))
      return 'idle';
    return this.editor.composition ? 'composing' : 'editing';
  }

  /** How the text is drawn now. `bands` go under the selection, which has `inactiveColor` without focus. */
  look(bands: readonly Band[] = [], inactiveColor: Color = 'inactiveSelection'): TextLook {
    const { view, editor } = this;
    const { isAvailable } = view;
    const activeColor = view.window?.isKey ? this.#active?.color : undefined;
    const selection = { ...editor.range, color: activeColor ?? inactiveColor };
    return {
      color: isAvailable ? view.color : 'disabledText',
      isMuted: !isAvailable,
      bands: editor.hasSelection && this.hasLiveSelection ? [...bands, selection] : bands,
      composition: editor.composition,
      caret: this.#active?.caret ?? null,
    };
  }

  #stateDidChange(): void {
    for (const each of this.#behaviours) each.stateDidChange?.(false);
    this.#show();
  }

  #show(): void {
    this.#active?.restartBlink();
    this.#observer.stateDidChange();
  }

  #setRefused(hasRefused: boolean): void {
    if (hasRefused === this.#hasRefused) return;
    this.#hasRefused = hasRefused;
    this.#observer.refusalDidChange();
  }
}
