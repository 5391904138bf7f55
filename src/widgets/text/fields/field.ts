import { aBoolean, aFunction, orNull } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import type { ActionName } from '../../../input/actions.js';
import type { LayoutStyle } from '../../../layout/style.js';
import type { LiveOptionsOf } from '../../../model/binding-types.js';
import { anAlignment, type TextAlignment } from '../../../text/text-layout.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import type { FocusCause } from '../../../view/windows/window-focus.js';
import type { TextContent } from '../control/strategies.js';
import type {
  TextControlNotifications,
  TextControlOptions,
} from '../control/text-control-options.js';
import { TextControl } from '../control/text-control.js';
import { CONTENT, CORE, SUGGESTIONS } from '../internal-keys.js';
import { LineContent } from './line-content.js';
import { completionSource } from './suggestion-source.js';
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

/** A text control in which Return commits: it sends the action, or else presses the default button. */
export abstract class Field extends TextControl {
  declare readonly notifications: FieldNotifications;

  declare alignment: TextAlignment;
  declare completions: Completions | null;
  /** Has Return give up the keyboard, which also puts a soft keyboard away. */
  declare endsEditingOnReturn: boolean;

  /** @internal */
  override readonly [CONTENT]: TextContent = new LineContent(this[CORE].editor, this);
  /** @internal The list under the field. A subclass may give it another source. */
  protected readonly [SUGGESTIONS]: Suggestions = new Suggestions(
    this,
    completionSource(
      this,
      () => this.value,
      (text) => this.replaceText(text),
    ),
  );

  static {
    defineProperties(this, {
      alignment: { initial: 'start', check: anAlignment, affects: 'display' },
      completions: { initial: null, check: orNull(aFunction), affects: 'semantics' },
      endsEditingOnReturn: { initial: false, check: aBoolean, affects: 'semantics' },
    });
  }

  /** @internal */
  constructor() {
    super();
    this[CORE].addBehaviour({
      enterKeyHint: () => (this.endsEditingOnReturn ? 'done' : undefined),
      takeCommand: (command) => this.#takeCommand(command),
      didEdit: () => this.#didEdit(),
    });
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return axis === 'row' ? { flexShrink: 1 } : null;
  }

  override semantics(): Semantics {
    if (!this[SUGGESTIONS].isEnabled) return super.semantics();
    const { isOpen: isExpanded, parts } = this[SUGGESTIONS];
    return { ...super.semantics(), role: 'combobox', isExpanded, parts };
  }

  override didBecomeFirstResponder(cause: FocusCause): void {
    const { editor } = this[CORE];
    if (cause === 'tab') editor.selectRange(editor.wholeRange);
    super.didBecomeFirstResponder(cause);
  }

  override didResignFirstResponder(): void {
    this[CORE].editor.composition = null;
    this[CORE].finishEntry();
    this[SUGGESTIONS].close();
    // From here on it is the model's undo manager that takes the edit back.
    this[CORE].editor.history.clear();
    super.didResignFirstResponder();
    this.emit('endEditing', this.value);
  }

  /** Replaces all of the text as the user would, so that it is reported and can be undone. */
  protected replaceText(text: string): void {
    const { editor, content } = this[CORE];
    if (text !== this.value)
      this[CORE].edit(() => content.insert(editor.wholeRange, text, 'other'));
  }

  #takeCommand(command: ActionName): boolean {
    const suggestions = this[SUGGESTIONS];
    if (suggestions.takeCommand(command)) return true;
    if (/^(move|moveParagraph)Down$/.test(command) && suggestions.isEnabled && this.isEditable) {
      suggestions.suggest(true);
      return true;
    }
    return command === 'insertNewline' && this.#commit();
  }

  /** Returns whether Enter is used up, so that it does not press the default button. */
  #commit(): boolean {
    this[CORE].finishEntry();
    this[SUGGESTIONS].close();
    this[CORE].commitToBindings();
    if (this.validationError) return true;
    const isSent = this.sendAction();
    if (this.endsEditingOnReturn && this.isFirstResponder) this.window?.makeFirstResponder(null);
    return isSent;
  }

  #didEdit(): void {
    this.emit('change', this.value);
    if (this[SUGGESTIONS].isEnabled && this.isFirstResponder) this[SUGGESTIONS].suggest(false);
  }
}
