import type { Rect } from '../../core/geometry.js';
import type { ClipboardContent, TextInputClient, TextInputTraits } from '../../input/text-input.js';
import type { EditKind } from '../../text/editing/edit-history.js';
import { Excerpt, type TextState } from '../../text/editing/excerpt.js';
import { sameSelection } from '../../text/editing/selection.js';
import type { TextControl } from './text-control.js';

/** Brings typing, input methods, autofill and the clipboard to a text control. */
export class ControlInput implements TextInputClient {
  readonly excerpt: Excerpt;
  readonly #control: TextControl;

  constructor(control: TextControl) {
    this.#control = control;
    this.excerpt = new Excerpt(control.editor);
  }

  get canCopy(): boolean {
    return this.#control.editor.hasSelection && this.#control.inputKind !== 'secret';
  }

  traits(): TextInputTraits {
    const { inputKind: kind, inputMode, autocomplete, enterKeyHint } = this.#control;
    return { kind, inputMode, autocomplete, enterKeyHint };
  }

  state(): TextState {
    const { state } = this.excerpt;
    if (this.#control.inputKind === 'lines') return state;
    // An `<input>` drops line breaks, which would shift every offset after them.
    return { ...state, value: state.value.replace(/[\r\n]/g, ' ') };
  }

  apply(state: TextState, kind: EditKind): void {
    const control = this.#control;
    const { editor } = control;
    const { range, text, selection, composition, extent } = this.excerpt.editBetween(
      this.state(),
      state,
    );
    if (!control.isAvailable || (range && !control.isEditable)) return;
    control.edit(() => {
      if (composition && range) editor.replace(range, text, kind, selection);
      else if (range) control.insert(range, text, kind, selection);
      else if (!sameSelection(selection, editor.selection)) editor.select(selection);
      editor.composition = composition;
      if (composition) this.excerpt.cover(extent);
    });
  }

  caretRect(): Rect | null {
    const { editor, window, surface } = this.#control;
    if (!window) return null;
    const { selection } = editor;
    const caret = this.#control.geometry.lineAt(selection).caretRect(selection.focus);
    return surface.convertRectTo(caret, null);
  }

  copy(): ClipboardContent | null {
    return this.canCopy ? this.#control.contentOfSelection() : null;
  }

  didCut(): void {
    const control = this.#control;
    if (control.canEdit)
      control.edit(() => control.editor.replace(control.editor.range, '', 'other'));
  }

  paste(read: (withFormatting: boolean) => ClipboardContent): void {
    const control = this.#control;
    if (!control.canEdit) return;
    const content = read(control.keepsFormatting);
    if (content.text || content.passage) control.edit(() => control.insertPasted(content));
  }

  /** For menus and for keys that the browser does not know, which bring no clipboard event. */
  copyByCommand(thenDeletes: boolean): void {
    const [content, app] = [this.copy(), this.#control.window?.app];
    if (content && app)
      this.#after(app.clipboard.write(content), () => thenDeletes && this.didCut());
  }

  pasteByCommand(): void {
    const { window, keepsFormatting } = this.#control;
    if (window)
      this.#after(window.app.clipboard.read(keepsFormatting), (content) =>
        this.paste(() => content),
      );
  }

  /** Acts once the clipboard has answered, unless the user has moved on. */
  #after<Answer>(answer: Promise<Answer>, act: (answer: Answer) => void): void {
    const control = this.#control;
    const { editor, window, isFirstResponder } = control;
    const { selection, revision } = editor;
    const done = answer.then((value) => {
      const isSame = editor.selection === selection && editor.revision === revision;
      if (isSame && control.isFirstResponder === isFirstResponder) act(value);
    });
    window?.app.reportRejection(done);
    window?.app.waitFor(done.catch(() => {}));
  }
}
