import { CircleX, Search } from 'lucide';
import type { Invalidation } from '../../core/configurable.js';
import { fromLeading, type Rect } from '../../core/geometry.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/semantics.js';
import { toolkitText } from '../../view/toolkit-text.js';
import { Button } from '../controls/button.js';
import { TextField, type TextFieldOptions } from './text-field.js';

export type SearchFieldOptions = TextFieldOptions<SearchField>;

const ICON_SIZE = 14;
const ICON_SLOT = 28;

class CancelButton extends Button {
  override semantics(): Semantics {
    return { ...super.semantics(), name: toolkitText(this, 'praline.clearSearch') };
  }

  override draw(context: DrawingContext): void {
    drawSmallIcon(context, CircleX, this.bounds, this.isHovered ? 'text' : 'secondaryText');
  }
}

function drawSmallIcon(
  context: DrawingContext,
  icon: typeof Search,
  slot: Rect,
  color: string,
): void {
  context.drawIcon(
    icon,
    { ...slot, x: slot.x + (slot.width - ICON_SIZE) / 2, width: ICON_SIZE },
    color,
  );
}

/** A field that sends its action on every change. Escape or its cancel button empties it. */
export class SearchField extends TextField {
  readonly #cancel = new CancelButton({
    acceptsFirstResponder: false,
    frame: { x: 0, y: 0, width: 0, height: 0 },
    action: () => this.replaceText(''),
  });

  constructor(options: SearchFieldOptions = {}) {
    super();
    this.addSubview(this.#cancel);
    this.configure(options, SearchField);
  }

  override layoutSubviews(): void {
    this.#cancel.frame = this.#slotAt(this.contentRect.width - ICON_SLOT);
    this.#cancel.isHidden = !this.#canCancel;
  }

  override draw(context: DrawingContext): void {
    super.draw(context);
    drawSmallIcon(
      context,
      Search,
      this.#slotAt(1),
      this.isAvailable ? 'secondaryText' : 'disabledText',
    );
  }

  override semantics(): Semantics {
    return { ...super.semantics(), role: 'searchbox' };
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const cancel =
      name === 'cancel' && this.#canCancel ? (): void => this.replaceText('') : undefined;
    return super.handlerForAction(name) ?? cancel;
  }

  protected override get defaultPlaceholder(): string {
    return toolkitText(this, 'praline.search');
  }

  protected override get textInsets(): { readonly start: number; readonly end: number } {
    return { start: ICON_SLOT, end: this.#canCancel ? ICON_SLOT : super.textInsets.end };
  }

  protected override textDidChange(): void {
    super.textDidChange();
    this.sendAction();
  }

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(
      name,
      name === 'isEnabled' || name === 'isEditable' ? 'layout' : affects,
    );
  }

  get #canCancel(): boolean {
    return this.value !== '' && this.isAvailable && this.isEditable;
  }

  #slotAt(x: number): Rect {
    const room = this.contentRect;
    return fromLeading(
      { x, y: room.y, width: ICON_SLOT, height: room.height },
      room,
      this.direction,
    );
  }
}
