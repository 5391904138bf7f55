import type { Rect } from '../../../core/geometry.js';
import type {
  ClipboardContent,
  TextInputClient,
  TextInputTraits,
} from '../../../input/text-input.js';
import type { EditKind } from '../../../text/editing/edit-history.js';
import { Excerpt, type TextState } from '../../../text/editing/excerpt.js';
import { sameSelection } from '../../../text/editing/selection.js';
import {
  CAN_EDIT,
  CONTENT_OF_SELECTION,
  EDIT,
  EDITOR,
  ENTER_KEY_HINT,
  GEOMETRY,
  INPUT_KIND,
  INSERT,
  INSERT_PASTED,
  KEEPS_FORMATTING,
  SURFACE,
} from '../internal-keys.js';
import type { TextControl } from './text-control.js';

/** Brings typing, input methods, autofill and the clipboard to a text control. */
export class ControlInput implements TextInputClient {
  readonly excerpt: Excerpt;
  readonly #control: TextControl;

  constructor(control: TextControl) {
    this.#control = control;
    this.excerpt = new Excerpt(control[EDITOR]);
  }

  get canCopy(): boolean {
    return this.#control[EDITOR].hasSelection && this.#control[INPUT_KIND] !== 'secret';
  }

  traits(): TextInputTraits {
    const {
      [INPUT_KIND]: kind,
      inputMode,
      autocomplete,
      [ENTER_KEY_HINT]: enterKeyHint,
    } = this.#control;
    return { kind, inputMode, autocomplete, enterKeyHint };
  }

  state(): TextState {
    const { state } = this.excerpt;
    if (this.#control[INPUT_KIND] === 'lines') return state;
    // An `<input>` drops line breaks, which would shift every offset after them.
    return { ...state, value: state.value.replace(/[\r\n]/g, ' ') };
  }

  apply(state: TextState, kind: EditKind): void {
    const control = this.#control;
    const { [EDITOR]: editor } = control;
    const { range, text, selection, composition, extent } = this.excerpt.editBetween(
      this.state(),
      state,
    );
    if (!control.isAvailable || (range && !control.isEditable)) return;
    control[EDIT](() => {
      if (composition && range) editor.replace(range, text, kind, selection);
      else if (range) control[INSERT](range, text, kind, selection);
      else if (!sameSelection(selection, editor.selection)) editor.select(selection);
      editor.composition = composition;
      if (composition) this.excerpt.cover(extent);
    });
  }

  caretRect(): Rect | null {
    const { [EDITOR]: editor, window, [SURFACE]: surface } = this.#control;
    if (!window) return null;
    const { selection } = editor;
    const caret = this.#control[GEOMETRY].lineAt(selection).caretRect(selection.focus);
    return surface.convertRectTo(caret, null);
  }

  copy(): ClipboardContent | null {
    return this.canCopy ? this.#control[CONTENT_OF_SELECTION]() : null;
  }

  didCut(): void {
    const control = this.#control;
    if (control[CAN_EDIT])
      control[EDIT](() => control[EDITOR].replace(control[EDITOR].range, '', 'other'));
  }

  paste(read: (withFormatting: boolean) => ClipboardContent): void {
    const control = this.#control;
    if (!control[CAN_EDIT]) return;
    const content = read(control[KEEPS_FORMATTING]);
    if (content.text || content.passage) control[EDIT](() => control[INSERT_PASTED](content));
  }

  /** For menus and for keys that the browser does not know, which bring no clipboard event. */
  copyByCommand(thenDeletes: boolean): void {
    const [content, app] = [this.copy(), this.#control.window?.app];
    if (content && app)
      this.#after(app.clipboard.write(content), () => thenDeletes && this.didCut());
  }

  pasteByCommand(): void {
    const { window, [KEEPS_FORMATTING]: keepsFormatting } = this.#control;
    if (window)
      this.#after(window.app.clipboard.read(keepsFormatting), (content) =>
        this.paste(() => content),
      );
  }

  /** Acts once the clipboard has answered, unless the user has moved on. */
  #after<Answer>(answer: Promise<Answer>, act: (answer: Answer) => void): void {
    const control = this.#control;
    const { [EDITOR]: editor, window, isFirstResponder } = control;
    const { selection, revision } = editor;
    const done = answer.then((value) => {
      const isSame = editor.selection === selection && editor.revision === revision;
      if (isSame && control.isFirstResponder === isFirstResponder) act(value);
    });
    window?.app.reportRejection(done);
    window?.app.waitFor(done.catch(() => {}));
  }
}
