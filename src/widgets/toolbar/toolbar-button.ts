import { ChevronDown, ChevronsLeft, ChevronsRight } from 'lucide';
import { fromLeading, insetRect, ORIGIN } from '../../core/geometry.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import { textOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import type { Measurement } from '../../view/tree/view.js';
import { drawBezel, drawCaption } from '../controls/button-look.js';
import { Button } from '../controls/button.js';
import { PRESS_STATE } from '../controls/internal-keys.js';
import { flagOf } from '../controls/segment.js';
import { OPEN } from '../menu/internal-keys.js';
import { anchorBelow, Menu } from '../menu/menu.js';
import type { ToolbarButtonItem, ToolbarDisplayMode } from './toolbar-item.js';

const ARROW = 12;

/** The button of a toolbar item. With a menu it opens that, as soon as it is pressed. */
export class ToolbarButton extends Button {
  pullDown: Menu | null = null;
  #item: ToolbarButtonItem | null = null;
  #unbindChecked: (() => void) | null = null;

  constructor() {
    super({ variant: 'borderless' });
  }

  /** `displayMode` is followed live. */
  show(item: ToolbarButtonItem, displayMode: () => ToolbarDisplayMode): void {
    const { id, label = '', icon = null, toolTip, isEnabled = true, isChecked } = item;
    const showsLabel = (): boolean => displayMode() !== 'icon' || !icon;
    const button = this as Button;
    this.id = id;
    this.type = item.type ?? (isChecked === undefined ? 'push' : 'toggle');
    this.action = item.action ?? null;
    this.target = item.target ?? null;
    this.pullDown = item.menu ?? null;
    this.invalidateIntrinsicSize();
    button.bind('icon', () => (displayMode() === 'label' && label ? null : icon));
    button.bind('title', () => (showsLabel() ? textOf(label) : ''));
    button.bind('accessibilityLabel', () => textOf(label));
    button.bind('toolTip', () => textOf(toolTip ?? (showsLabel() ? '' : label)));
    button.bind('isEnabled', () => flagOf(isEnabled));
    // A toggle that the user has flipped stays so when the same item is given again.
    if (isChecked !== this.#item?.isChecked) {
      this.#unbindChecked?.();
      if (typeof isChecked === 'object') this.#unbindChecked = button.bind('isChecked', isChecked);
      else this.isChecked = isChecked ?? false;
    }
    this.#item = item;
  }

  override performClick(): void {
    if (!this.pullDown) return super.performClick();
    if (!this.isAvailable) return;
    const redraw = (): void => this.didChange('isOpen', 'display');
    const context = { view: this, point: ORIGIN };
    this.pullDown[OPEN]({ context, anchor: anchorBelow(this), highlight: true, didClose: redraw });
    redraw();
  }

  override measure(): Measurement {
    const size = super.measure();
    return this.pullDown ? { ...size, width: size.width + ARROW } : size;
  }

  override draw(context: DrawingContext): void {
    if (!this.pullDown) return super.draw(context);
    const { bounds, direction } = this;
    const ink = this.drawPlate(context);
    const caption = { ...bounds, width: bounds.width - ARROW };
    drawCaption(context, this, fromLeading(caption, bounds, direction), this.title, this.icon, ink);
    const arrow = { ...bounds, x: bounds.width - ARROW - 4, width: ARROW };
    context.drawIcon(ChevronDown, fromLeading(arrow, bounds, direction), ink);
  }

  override semantics(): Semantics {
    const own = super.semantics();
    return this.pullDown ? { ...own, hasMenu: true, isExpanded: this.pullDown.isOpen } : own;
  }

  /** A finger opens the menu as it lifts, since until then it may be scrolling. */
  override mouseDown(event: PralineMouseEvent): void {
    if (this.pullDown && event.pointerType !== 'touch') this.performClick();
    else super.mouseDown(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (!this.pullDown || event.pointerType === 'touch') super.mouseDragged(event);
  }

  override keyDown(event: PralineKeyEvent): void {
    if (this.pullDown && event.command === 'moveDown') this.performClick();
    else super.keyDown(event);
  }

  /** Returns the colour for what goes on it. */
  protected drawPlate(context: DrawingContext): string {
    const state = { ...this[PRESS_STATE], isPressed: this.pullDown?.isOpen ?? false };
    return drawBezel(context, this.bounds, this.theme, 'borderless', state);
  }
}

/** Opens the menu of the items for which there is no room. */
export class OverflowButton extends ToolbarButton {
  override readonly pullDown: Menu = new Menu();

  override measure(): Measurement {
    return this.measureAroundText(this.theme.controlHeight, this.theme.controlHeight);
  }

  override draw(context: DrawingContext): void {
    const icon = this.direction === 'rtl' ? ChevronsLeft : ChevronsRight;
    context.drawIcon(icon, insetRect(this.bounds, 6), this.drawPlate(context));
  }

  override semantics(): Semantics {
    return { ...super.semantics(), name: toolkitText(this, 'praline.moreItems') };
  }
}
