import { snap } from '../../core/geometry.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { View } from '../../view/tree/view.js';
import type { Piece, Span } from './toolbar-placement.js';

/** What a view that gives way in a row is left, unless its layout has a `minWidth`. */
const LEAST_WIDTH = 80;

const pixels = (length: unknown): number | undefined =>
  typeof length === 'number' ? length : undefined;

/**
 * Holds one item in the toolbar. Flexbox finds its natural size, since it is positioned absolutely,
 * and the slot remembers that while the item is squeezed or in the overflow menu.
 */
export class ToolbarSlot {
  /** The item's view. */
  readonly view: View;
  /** The toolbar's subview: the view itself or, if its layout is the user's, one around it. */
  readonly holder: View;
  #natural = { width: 0, height: 0 };
  #style: LayoutStyle = {};

  constructor(view: View, holder: View) {
    this.view = view;
    this.holder = holder;
    holder.on('frameChange', () => holder.superview?.invalidateLayout());
    this.#apply({});
  }

  get height(): number {
    return this.#natural.height;
  }

  get isOverflowed(): boolean {
    return this.#style.display === 'none';
  }

  /** Has the item measured afresh in the next layout. */
  reset(): void {
    this.#apply({ insetInlineStart: this.#style.insetInlineStart });
  }

  /** What the item needs, as of the last flexbox pass. */
  measure(): Pick<Piece, 'width' | 'minWidth' | 'grow'> {
    const { view, holder } = this;
    const { frame } = holder;
    if (!this.isOverflowed) {
      const isSqueezed = frame.width >= (pixels(this.#style.maxWidth) ?? Infinity) - 0.01;
      const width = isSqueezed ? this.#natural.width : frame.width;
      this.#natural = { width, height: frame.height };
    }
    const { width } = this.#natural;
    if (view === holder) return { width, minWidth: width, grow: 0 };
    const { flexGrow, flexShrink, minWidth } = { ...view.defaultLayout('row'), ...view.layout };
    const grow = flexGrow ?? pixels(view.layout.flex) ?? 0;
    const least = pixels(minWidth) ?? LEAST_WIDTH;
    const basis = Math.max(least, pixels(view.layout.width) ?? 0);
    if (grow > 0) return { width: basis, minWidth: basis, grow };
    return { width, minWidth: flexShrink ? Math.min(least, width) : width, grow };
  }

  /** With no span, the item is in the overflow menu. */
  place(span: Span | undefined, piece: Piece, pixelRatio: number): void {
    if (!span) return this.#apply({ display: 'none' });
    const start = snap(span.start, pixelRatio);
    const width = snap(span.end, pixelRatio) - start;
    const isSqueezed = span.end - span.start < piece.width - 0.01;
    // Across a column a view is stretched to any width, also to less than it would like.
    const flexDirection = this.view.layout.width === undefined ? 'column' : 'row';
    this.#apply({
      insetInlineStart: start,
      ...(piece.grow > 0 ? { width, flexDirection } : isSqueezed && { maxWidth: width }),
    });
  }

  #apply(style: LayoutStyle): void {
    const whole = { position: 'absolute', flexDirection: 'row', ...style } as const;
    if (JSON.stringify(whole) === JSON.stringify(this.#style)) return;
    this.holder.layout = this.#style = whole;
  }
}
