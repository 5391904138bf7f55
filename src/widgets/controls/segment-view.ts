import { insetRect } from '../../core/geometry.js';
import type { LayoutStyle } from '../../layout/style.js';
import { textOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { Measurement } from '../../view/tree/view.js';
import { drawCaption, ICON_SIZE, tintFor, widthOfCaption } from './button-look.js';
import { PRESS_STATE } from './internal-keys.js';
import { Pressable } from './pressable.js';
import { flagOf, nameOf, type IdentifiedSegment } from './segment.js';

/** What a segment asks of its control. */
export interface SegmentOwner {
  isAvailable(): boolean;
  /** Whether segments look like tabs over a page. */
  isUnderlined(): boolean;
  isSelected(id: string): boolean;
  describe(id: string): Semantics;
  choose(id: string): void;
}

const PADDING = 12;
const UNDERLINED_HEIGHT = 32;

/** One segment. The keyboard stays with its control. */
export class SegmentView extends Pressable {
  readonly segment: IdentifiedSegment;
  readonly #owner: SegmentOwner;

  constructor(segment: IdentifiedSegment, owner: SegmentOwner) {
    super();
    this.segment = segment;
    this.#owner = owner;
    this.acceptsFirstResponder = false;
    const { toolTip, isEnabled = true } = segment;
    if (toolTip) (this as SegmentView).bind('toolTip', () => textOf(toolTip));
    (this as SegmentView).bind('isEnabled', () => flagOf(isEnabled));
    (this as SegmentView).bind('accessibilityLabel', () => nameOf(segment));
  }

  override get isAvailable(): boolean {
    return super.isAvailable && this.#owner.isAvailable();
  }

  performClick(): void {
    if (this.isAvailable) this.#owner.choose(this.segment.id);
  }

  override defaultLayout(): LayoutStyle {
    return { flexGrow: this.#owner.isUnderlined() ? 0 : 1, flexShrink: 1 };
  }

  override measure(): Measurement {
    const { icon = null, label = '' } = this.segment;
    const text = textOf(label);
    const width = text ? widthOfCaption(this, text, icon) + 2 * PADDING : ICON_SIZE + 16;
    const height = this.#owner.isUnderlined() ? UNDERLINED_HEIGHT : this.theme.controlHeight;
    return this.measureAroundText(width, height);
  }

  override draw(context: DrawingContext): void {
    const { bounds, [PRESS_STATE]: pressState, isAvailable } = this;
    const { id, icon = null, label = '' } = this.segment;
    const [isSelected, isUnderlined] = [this.#owner.isSelected(id), this.#owner.isUnderlined()];
    const radius = Math.max(0, this.theme.cornerRadius - 2);
    const plate = insetRect(bounds, 2, isUnderlined ? 4 : 2);
    if (isSelected && isUnderlined) {
      const line = { ...plate, y: bounds.height - 2, height: 2 };
      context.fillRect(line, isAvailable ? 'accent' : 'controlBorder', { radius: 1 });
    } else if (isSelected) {
      if (isAvailable) context.fillRect(plate, 'control', { radius });
      context.strokeRect(plate, isAvailable ? 'strongBorder' : 'controlBorder', { radius });
    }
    const tint = tintFor(pressState);
    if (tint) context.fillRect(plate, tint, { radius });
    const isQuiet = isUnderlined && !isSelected;
    const ink = !isAvailable ? 'disabledText' : isQuiet ? 'secondaryText' : 'text';
    drawCaption(context, this, insetRect(bounds, 4, 0), textOf(label), icon, ink);
  }

  override semantics(): Semantics {
    return {
      ...this.#owner.describe(this.segment.id),
      isDisabled: !this.isAvailable,
      press: () => this.performClick(),
    };
  }
}
