import { Lock } from 'lucide';
import {
  centerOf,
  clamp,
  fromLeading,
  insetRect,
  type Point,
  type Rect,
} from '../../core/geometry.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Icon } from '../../render/icon.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { View, type FocusRing, type Measurement, type ViewOptions } from '../../view/tree/view.js';
import { arrowStep } from '../controls/arrow-step.js';
import { bezelRing, drawBezel, drawCaption, widthOfCaption } from '../controls/button-look.js';

/** How an item or a space shows in the palette. */
export interface ChipContent {
  readonly id: string;
  readonly icon: Icon | null;
  /** It is followed live. */
  title(): string;
  /** Says what cannot be done with the item, if anything. */
  restriction(): string | undefined;
}

const LOCK = 12;
const CHIP_GAP = 6;

export class Chip extends View {
  readonly content: ChipContent;

  constructor(content: ChipContent, options: ViewOptions = {}) {
    super({ cursor: 'grab', ...options });
    this.content = content;
  }

  override measure(): Measurement {
    const { content } = this;
    const width = widthOfCaption(this, content.title(), content.icon) + 20 + this.#lockRoom;
    return { width, height: this.theme.controlHeight };
  }

  override draw(context: DrawingContext): void {
    const { bounds, direction, content } = this;
    const list = this.#list;
    const isSelected = list?.selectedChip === this;
    const variant = isSelected && list.isFirstResponder ? 'primary' : 'standard';
    const state = { isAvailable: true, isHovered: false, isPressed: false };
    const ink = drawBezel(context, bounds, this.theme, variant, state);
    if (isSelected) context.strokeRect(bounds, 'accent', { radius: this.theme.cornerRadius });
    const strip = (x: number, width: number): Rect =>
      fromLeading({ ...bounds, x, width }, bounds, direction);
    const room = bounds.width - this.#lockRoom;
    drawCaption(context, this, strip(0, room), content.title(), content.icon, ink);
    if (this.#lockRoom > 0) context.drawIcon(Lock, strip(room - 4, LOCK), ink);
  }

  override semantics(): Semantics {
    const [list, { content }] = [this.#list, this];
    if (!list) return { role: 'listitem', name: content.title() };
    const isSelected = list.selectedChip === this;
    return {
      role: 'option',
      name: content.title(),
      description: content.restriction(),
      isSelected,
      isActive: isSelected,
      press: () => list.select(this),
    };
  }

  override mouseDown(event: PralineMouseEvent): void {
    const list = this.#list;
    list?.select(this);
    if (event.clickCount === 2) list?.onChoose?.();
  }

  get #list(): PaletteList | null {
    return this.superview instanceof PaletteList ? this.superview : null;
  }

  get #lockRoom(): number {
    return this.content.restriction() ? LOCK + 4 : 0;
  }
}

/** The look of a well that holds chips. */
export const WELL: ViewOptions = {
  background: 'contentBackground',
  borderColor: 'separator',
  cornerRadius: 6,
  layout: { flexDirection: 'row', flexWrap: 'wrap', gap: CHIP_GAP, padding: 8, minHeight: 44 },
};

/** Chips of which one is selected. */
export class PaletteList extends View {
  onSelect: (() => void) | null = null;
  /** Runs on Return, Space and a double click. */
  onChoose: (() => void) | null = null;
  #selectedIndex = 0;

  constructor() {
    super({ ...WELL, acceptsFirstResponder: true });
  }

  get selectedIndex(): number {
    return clamp(this.#selectedIndex, 0, this.subviews.length - 1);
  }

  set selectedIndex(index: number) {
    this.#selectedIndex = index;
    this.#redraw();
    this.onSelect?.();
  }

  get selectedChip(): Chip | undefined {
    return this.subviews[this.selectedIndex] as Chip | undefined;
  }

  /** Where a chip would go in, for a point in the list. */
  indexAt(point: Point): number {
    const side = this.direction === 'rtl' ? -1 : 1;
    return this.subviews.filter(({ frame }) => {
      if (point.y > frame.y + frame.height + CHIP_GAP / 2) return true;
      return point.y >= frame.y - CHIP_GAP / 2 && (point.x - centerOf(frame).x) * side > 0;
    }).length;
  }

  select(chip: Chip): void {
    this.selectedIndex = this.subviews.indexOf(chip);
  }

  override semantics(): Semantics {
    return { role: 'listbox', orientation: 'horizontal' };
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    const rect = this.selectedChip?.frame ?? insetRect(this.bounds, 3);
    return isKeyboardInUse ? bezelRing(rect, this.theme) : null;
  }

  override didBecomeFirstResponder(): void {
    this.#redraw();
  }

  override didResignFirstResponder(): void {
    this.#redraw();
  }

  override keyDown(event: PralineKeyEvent): void {
    const { command } = event;
    const step = arrowStep(event, this.direction);
    if (step !== 0) this.selectedIndex += step;
    else if (command === 'moveToLineStart') this.selectedIndex = 0;
    else if (command === 'moveToLineEnd') this.selectedIndex = this.subviews.length - 1;
    else if (this.onChoose && (command === 'insertNewline' || event.key === ' ')) this.onChoose();
    else super.keyDown(event);
  }

  #redraw(): void {
    for (const view of [this, ...this.subviews]) view.invalidateDisplay();
    this.invalidateSemantics();
  }
}
