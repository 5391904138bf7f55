import { ChevronDown } from 'lucide';
import { aBoolean, aString, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { centerOf, fromLeading } from '../../core/geometry.js';
import { NOTIFY } from '../../core/internal-keys.js';
import type { PralineKeyEvent } from '../../input/events.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import {
  aView,
  View,
  type FocusRing,
  type Measurement,
  type ViewNotifications,
  type ViewOptions,
} from '../../view/tree/view.js';
import { drawBezel } from '../controls/button-look.js';
import { PRESS_STATE } from '../controls/internal-keys.js';
import { Pressable } from '../controls/pressable.js';

export interface DisclosureGroupNotifications extends ViewNotifications {
  /** The user has changed `isExpanded`. */
  change: boolean;
}

export type DisclosureGroupOptions = Omit<ViewOptions, 'subviews'> &
  LiveOptionsOf<DisclosureGroup, 'title' | 'isExpanded' | 'isEnabled' | 'contentView'>;

const FONT = Object.freeze({ weight: 600 });
const INDENT = 24;
const ARROW = 14;

class Header extends Pressable {
  readonly #group: DisclosureGroup;
  /** From 0, closed, to 1, open. */
  #turn = 0;

  constructor(group: DisclosureGroup) {
    super();
    this.#group = group;
  }

  performClick(): void {
    if (!this.isAvailable) return;
    const group = this.#group;
    group.isExpanded = !group.isExpanded;
    group[NOTIFY]('change', group.isExpanded);
  }

  turnArrow(): void {
    const [from, to] = [this.#turn, Number(this.#group.isExpanded)];
    const step = (progress: number): void => void (this.#turn = from + (to - from) * progress);
    this.animateProgress(step, { key: 'arrow', duration: 120 });
  }

  override measure(): Measurement {
    const { width } = this.measureText(this.#group.title, { font: FONT });
    return this.measureAroundText(INDENT + width + 8, this.theme.controlHeight, FONT);
  }

  override draw(context: DrawingContext): void {
    const { bounds, direction, isAvailable } = this;
    const color = drawBezel(context, bounds, this.theme, 'borderless', this[PRESS_STATE]);
    const translate = centerOf(fromLeading({ ...bounds, width: INDENT }, bounds, direction));
    const rotate = (1 - this.#turn) * (direction === 'rtl' ? 90 : -90);
    const arrow = { x: -ARROW / 2, y: -ARROW / 2, width: ARROW, height: ARROW };
    context.withTransform({ translate, rotate }, () =>
      context.drawIcon(ChevronDown, arrow, isAvailable ? 'secondaryText' : color),
    );
    const room = { ...bounds, x: INDENT, width: Math.max(0, bounds.width - INDENT) };
    context.drawText(this.#group.title, fromLeading(room, bounds, direction), {
      font: FONT,
      color,
      verticalAlignment: 'center',
    });
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    return isKeyboardInUse ? { ...this.bounds, radius: this.theme.cornerRadius } : null;
  }

  override semantics(): Semantics {
    const { title: name, isExpanded } = this.#group;
    const press = (): void => this.performClick();
    return { role: 'button', name, isExpanded, isDisabled: !this.isAvailable, press };
  }

  override keyDown(event: PralineKeyEvent): void {
    const pointsRight = this.#group.isExpanded === (this.direction === 'rtl');
    if (event.command === (pointsRight ? 'moveRight' : 'moveLeft')) this.performClick();
    else super.keyDown(event);
  }
}

/** A title that shows and hides some content under it. */
export class DisclosureGroup extends View {
  /** @internal */ static override readonly name: string = 'DisclosureGroup';

  declare readonly notifications: DisclosureGroupNotifications;

  declare title: string;
  declare isExpanded: boolean;
  /** False keeps the user from opening and closing the group. */
  declare isEnabled: boolean;
  declare contentView: View | null;

  readonly #header = new Header(this);
  readonly #body = new View({
    isHidden: true,
    accessibilityRole: 'group',
    layout: { paddingInlineStart: INDENT, paddingBlock: 4, flexGrow: 1, flexShrink: 1 },
  });

  static {
    defineProperties(this, {
      title: { initial: '', check: aString, didChange: (group) => group.#titleDidChange() },
      isExpanded: { initial: false, check: aBoolean, didChange: (group) => group.#disclose() },
      isEnabled: {
        initial: true,
        check: aBoolean,
        didChange: (group) => (group.#header.isEnabled = group.isEnabled),
      },
      contentView: {
        initial: null,
        check: orNull(aView),
        didChange: (group) => (group.#body.subviews = group.contentView ? [group.contentView] : []),
      },
    });
  }

  constructor(options: DisclosureGroupOptions = {}) {
    super();
    this.subviews = [this.#header, this.#body];
    this.configure(options, DisclosureGroup);
  }

  #titleDidChange(): void {
    this.#body.accessibilityLabel = this.title;
    this.#header.invalidateIntrinsicSize();
    this.#header.invalidateDisplay();
  }

  #disclose(): void {
    const { window } = this;
    if (!this.isExpanded && window?.firstResponder?.isDescendantOf(this.#body))
      window.makeFirstResponder(this.#header);
    this.#body.isHidden = !this.isExpanded;
    this.#header.turnArrow();
  }
}
