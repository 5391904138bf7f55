import type { Rect } from '../../../core/geometry.js';
import type {
  ClipboardContent,
  InputMode,
  TextInputClient,
  TextInputTraits,
} from '../../../input/text-input.js';
import type { EditKind } from '../../../text/editing/edit-history.js';
import { Excerpt, type TextState } from '../../../text/editing/excerpt.js';
import { sameSelection } from '../../../text/editing/selection.js';
import type { View } from '../../../view/tree/view.js';
import type { Editable, PlacedText } from './editable.js';
import type { TextContent } from './strategies.js';

export interface InputView extends View {
  readonly isAvailable: boolean;
  readonly isEditable: boolean;
  readonly inputMode: InputMode;
  readonly autocomplete: string;
}

interface InputTarget extends Editable, PlacedText {
  readonly view: InputView;
  readonly content: TextContent;
  readonly enterKeyHint: string | undefined;
}

/** Brings typing, input methods, autofill and the clipboard to a text control. */
export class ControlInput implements TextInputClient {
  readonly excerpt: Excerpt;
  readonly #target: InputTarget;

  constructor(target: InputTarget) {
    this.#target = target;
    this.excerpt = new Excerpt(target.editor);
  }

  get canCopy(): boolean {
    const { editor, content } = this.#target;
    return editor.hasSelection && content.kind !== 'secret';
  }

  traits(): TextInputTraits {
    const { view, content, enterKeyHint } = this.#target;
    const { inputMode, autocomplete } = view;
    return { kind: content.kind, inputMode, autocomplete, enterKeyHint };
  }

  state(): TextState {
    const { state } = this.excerpt;
    if (this.#target.content.kind === 'lines') return state;
    // An `<input>` drops line breaks, which would shift every offset after them.
    return { ...state, value: state.value.replace(/[\r\n]/g, ' ') };
  }

  apply(state: TextState, kind: EditKind): void {
    const { editor, view, content } = this.#target;
    const { range, text, selection, composition, extent } = this.excerpt.editBetween(
      this.state(),
      state,
    );
    if (!view.isAvailable || (range && !view.isEditable)) return;
    this.#target.edit(() => {
      if (composition && range) editor.replace(range, text, kind, selection);
      else if (range) content.insert(range, text, kind, selection);
      else if (!sameSelection(selection, editor.selection)) editor.select(selection);
      editor.composition = composition;
      if (composition) this.excerpt.cover(extent);
    });
  }

  caretRect(): Rect | null {
    const { editor, view, surface } = this.#target;
    if (!view.window) return null;
    const { selection } = editor;
    const caret = this.#target.geometry.lineAt(selection).caretRect(selection.focus);
    return surface.convertRectTo(caret, null);
  }

  copy(): ClipboardContent | null {
    return this.canCopy ? this.#target.content.copySelection() : null;
  }

  didCut(): void {
    const { editor, canEdit } = this.#target;
    if (canEdit) this.#target.edit(() => editor.replace(editor.range, '', 'other'));
  }

  paste(read: (withFormatting: boolean) => ClipboardContent): void {
    const { content, canEdit } = this.#target;
    if (!canEdit) return;
    const pasted = read(content.keepsFormatting);
    if (pasted.text || pasted.passage) this.#target.edit(() => content.paste(pasted));
  }

  /** For menus and for keys that the browser does not know, which bring no clipboard event. */
  copyByCommand(thenDeletes: boolean): void {
    const [content, app] = [this.copy(), this.#target.view.window?.app];
    if (content && app)
      this.#after(app.clipboard.write(content), () => thenDeletes && this.didCut());
  }

  pasteByCommand(): void {
    const { window } = this.#target.view;
    const { keepsFormatting } = this.#target.content;
    if (window)
      this.#after(window.app.clipboard.read(keepsFormatting), (content) =>
        this.paste(() => content),
      );
  }

  /** Acts once the clipboard has answered, unless the user has moved on. */
  #after<Answer>(answer: Promise<Answer>, act: (answer: Answer) => void): void {
    const { editor, view } = this.#target;
    const { window, isFirstResponder } = view;
    const { selection, revision } = editor;
    const done = answer.then((value) => {
      const isSame = editor.selection === selection && editor.revision === revision;
      if (isSame && view.isFirstResponder === isFirstResponder) act(value);
    });
    window?.app.reportRejection(done);
    window?.app.waitFor(done.catch(() => {}));
  }
}
