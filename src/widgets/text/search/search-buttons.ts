import { ChevronDown, CircleX, Search } from 'lucide';
import type { Color } from '../../../core/color-tokens.js';
import { fromLeading } from '../../../core/geometry.js';
import { ancestry } from '../../../input/input-host.js';
import { signal, type Signal } from '../../../model/signals.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Semantics } from '../../../view/accessibility/semantics.js';
import type { View } from '../../../view/tree/view.js';
import { drawSlotIcon, FieldButton, ICON_SLOT } from '../fields/field-button.js';

const tints = new WeakMap<View, Signal<Color | null>>();

/** The colour of the cancel buttons in a view. Drawing follows it, as it does any signal. */
export function cancelTintIn(view: View): Signal<Color | null> {
  const tint = tints.get(view) ?? signal<Color | null>(null);
  tints.set(view, tint);
  return tint;
}

export class CancelButton extends FieldButton {
  constructor(action: () => void) {
    super(CircleX, 'praline.clearSearch', action);
  }

  protected override get ink(): Color {
    const colors = ancestry(this as View).map((view) => cancelTintIn(view).value);
    return colors.find((color) => color !== null) ?? super.ink;
  }
}

const TITLE_START = 26;
const ARROW_ROOM = 20;

/** The magnifier, the present scope as its title, and an arrow. */
export class ScopeButton extends FieldButton {
  constructor(action: () => void) {
    super(Search, 'praline.searchOptions', action);
  }

  get naturalWidth(): number {
    const text = this.title ? Math.ceil(this.measureText(this.title).width) + 4 : 0;
    return TITLE_START - 4 + text + ARROW_ROOM;
  }

  override semantics(): Semantics {
    return { ...super.semantics(), description: this.title || undefined, hasMenu: true };
  }

  override draw(context: DrawingContext): void {
    const { bounds, ink } = this;
    const title = {
      ...bounds,
      x: TITLE_START,
      width: Math.max(0, bounds.width - TITLE_START - ARROW_ROOM + 1),
    };
    super.draw(context);
    context.drawText(this.title, fromLeading(title, bounds, this.direction), {
      color: ink,
      verticalAlignment: 'center',
    });
    drawSlotIcon(context, ChevronDown, bounds, bounds.width - ICON_SLOT + 3, ink);
  }
}
