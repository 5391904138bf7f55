import { aString } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { insetRect } from '../../core/geometry.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { View, type ViewOptions } from '../../view/tree/view.js';

export type BoxOptions = ViewOptions & LiveOptionsOf<Box, 'title'>;

const TITLE_FONT = Object.freeze({ weight: 600 });
const TITLE_GAP = 6;

/** A bordered group, with an optional title above it. Its `layout` arranges its subviews inside. */
export class Box extends View {
  /** @internal */ static override readonly name: string = 'Box';

  declare title: string;

  static {
    defineProperties(this, { title: { initial: '', check: aString, affects: 'size' } });
  }

  constructor(options: BoxOptions = {}) {
    super();
    this.configure(options, Box);
  }

  /** The title's room is a border, so that any `padding` counts from the box's own edge. */
  override defaultLayout(): LayoutStyle {
    return { padding: 12, gap: 8, borderTopWidth: this.#titleHeight };
  }

  override draw(context: DrawingContext): void {
    const { bounds, isFlipped } = this;
    const [room, radius] = [this.#titleHeight, this.theme.cornerRadius];
    const height = Math.max(0, bounds.height - room);
    const body = { ...bounds, y: bounds.y + (isFlipped ? room : 0), height };
    context.drawText(this.title, insetRect(bounds, 2, 0), { font: TITLE_FONT });
    context.fillRect(body, 'contentBackground', { radius });
    context.strokeRect(body, 'separator', { radius });
  }

  override semantics(): Semantics {
    return { role: 'group', name: this.title || undefined };
  }

  get #titleHeight(): number {
    return this.title ? this.measureText('', { font: TITLE_FONT }).height + TITLE_GAP : 0;
  }
}
