import { insetRect, ZERO_RECT, type Rect } from '../../../core/geometry.js';
import { NOTIFY } from '../../../core/internal-keys.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Label } from '../../controls/label.js';
import type { Field } from './field.js';
import { TextField } from './text-field.js';
import { WrappingField } from './wrapping-field.js';

/** Lays a bare field over a label's text: for good if it is selectable, and for a while to edit it. */
export class LabelEditing {
  readonly #label: Label;
  #cover: Field | null = null;

  constructor(label: Label) {
    this.#label = label;
  }

  get isEditing(): boolean {
    return this.#cover?.isEditable ?? false;
  }

  /** Whether the field draws the text, so that the label must not. */
  get isCovering(): boolean {
    return this.#cover?.isFirstResponder ?? false;
  }

  /** Brings the field in line with the label. */
  update(): void {
    const label = this.#label;
    const isWanted = this.isEditing || (label.isSelectable && !label.isEditable);
    const isRightKind = this.#cover instanceof TextField === (label.maxLines === 1);
    if (!isWanted || (!isRightKind && !this.isEditing)) this.#uncover();
    if (!isWanted) return;
    const cover = this.#cover ?? this.#addCover(false);
    const { text, font, color, alignment, accessibilityLabel } = label;
    Object.assign(cover, {
      font,
      color,
      alignment,
      accessibilityLabel: accessibilityLabel ?? text,
    });
    if (!this.isEditing) cover.value = text;
    cover.frame = this.#textRect;
  }

  begin(): void {
    const label = this.#label;
    const { window } = label;
    if (!window || this.isEditing) return;
    this.#uncover();
    const cover = this.#addCover(true);
    let isCancelled = false;
    const end = (): void => void window.makeFirstResponder(label);
    cover.value = label.text;
    cover.action = end;
    cover.actions = { cancel: () => ((isCancelled = true), end()) };
    cover.on('change', () => label.invalidateLayout());
    cover.on('endEditing', (text) => {
      this.#uncover();
      if (isCancelled || text === label.text) return;
      label.text = text;
      label[NOTIFY]('change', text);
    });
    this.update();
    cover.selectAll();
    if (!window.makeFirstResponder(cover)) this.#uncover();
  }

  drawBezel(context: DrawingContext): void {
    if (!this.#cover || !this.isEditing) return;
    const rect = insetRect(this.#cover.frame, -4, -3);
    context.fillRect(rect, 'fieldBackground', { radius: 4 });
    context.strokeRect(rect, 'focusRing', { radius: 4, width: 2 });
  }

  /** While editing, wrapped text may outgrow the label. */
  get #textRect(): Rect {
    const { contentRect: room, font, maxLines, verticalAlignment } = this.#label;
    const options = {
      font,
      maxLines: this.isEditing && maxLines > 1 ? Infinity : maxLines,
      width: room.width,
    };
    const { height } = this.#label.measureText(this.#cover?.value ?? '', options);
    const share = { top: 0, center: 0.5, bottom: 1 }[verticalAlignment];
    return { ...room, y: room.y + Math.max(0, room.height - height) * share, height };
  }

  #addCover(isEditable: boolean): Field {
    const label = this.#label;
    const cover = label.maxLines === 1 ? new TextField() : new WrappingField();
    Object.assign(cover, {
      frame: ZERO_RECT,
      isBordered: false,
      isEditable,
      cursor: 'text',
      opacity: 0,
    });
    cover.clipsToBounds = cover instanceof WrappingField && !isEditable;
    // Tab has no business in plain text.
    Object.defineProperty(cover, 'isTabStop', { value: false });
    const show = (): void => {
      cover.opacity = Number(cover.isFirstResponder);
      label.invalidateDisplay();
    };
    cover.on('focus', show);
    cover.on('blur', show);
    label.addSubview((this.#cover = cover));
    return cover;
  }

  #uncover(): void {
    const cover = this.#cover;
    if (!cover) return;
    this.#cover = null;
    cover.removeFromSuperview();
    this.#label.invalidateDisplay();
  }
}
