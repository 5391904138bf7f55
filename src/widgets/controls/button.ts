import { aBoolean, aString, oneOf, orNull } from '../../core/checks.js';
import type { Color } from '../../core/color-tokens.js';
import { defineProperties } from '../../core/configurable.js';
import { fromLeading, insetRect, type Rect } from '../../core/geometry.js';
import type { ActionState } from '../../input/actions.js';
import type { PralineKeyEvent } from '../../input/events.js';
import { aShortcut, matchesShortcut } from '../../input/shortcut.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { anIcon, type Icon } from '../../render/icon.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { BINDING_BEHAVIOUR } from '../../view/internal-keys.js';
import type { BindingBehaviour } from '../../view/tree/view-bindings.js';
import type { FocusRing, Measurement, ViewNotifications } from '../../view/tree/view.js';
import { arrowStep } from './arrow-step.js';
import {
  bezelRing,
  CONTENT_GAP,
  drawBezel,
  drawMark,
  ICON_SIZE,
  MARK_SIZE,
  markRect,
} from './button-look.js';
import type { BezelVariant } from './button-look.js';
import type { ControlOptions } from './control.js';
import { PRESS_STATE } from './internal-keys.js';
import { Pressable } from './pressable.js';

export interface ButtonNotifications extends ViewNotifications {
  /** The user has changed `isChecked`. */
  change: boolean;
}

export type ButtonOptions = ControlOptions<Button> &
  LiveOptionsOf<
    Button,
    | 'title'
    | 'checkedTitle'
    | 'icon'
    | 'type'
    | 'variant'
    | 'isChecked'
    | 'group'
    | 'isDefault'
    | 'isCancel'
    | 'shortcut'
  >;

const MARK_ROW_HEIGHT = 20;

/** A push button, toggle, checkbox or radio button. Space and Return press it. */
export class Button extends Pressable {
  /** @internal */ static override readonly name: string = 'Button';

  declare readonly notifications: ButtonNotifications;

  declare title: string;
  /** Shows in place of `title` while the button is checked. */
  declare checkedTitle: string | null;
  /** A button with an icon and no title needs an `accessibilityLabel` or a `toolTip`. */
  declare icon: Icon | null;
  declare type: 'push' | 'toggle' | 'checkbox' | 'radio';
  declare variant: BezelVariant;
  /** A press turns `'mixed'` into true. */
  declare isChecked: boolean | 'mixed';
  /** Radio buttons with the same superview and group exclude each other. */
  declare group: string;
  /** Return presses the default button from anywhere in the window. It has the primary look. */
  declare isDefault: boolean;
  /** Escape presses the cancel button from anywhere in the window. */
  declare isCancel: boolean;
  /** A key equivalent, such as `'Mod+S'`. */
  declare shortcut: string | null;

  #stopListening: (() => void) | null = null;

  static {
    const didChange = (button: Button): void => button.#listenForKeys();
    defineProperties(this, {
      title: { initial: '', check: aString, affects: 'size' },
      checkedTitle: { initial: null, check: orNull(aString), affects: 'size' },
      icon: { initial: null, check: orNull(anIcon), affects: 'size' },
      type: {
        initial: 'push',
        check: oneOf('push', 'toggle', 'checkbox', 'radio'),
        affects: 'size',
      },
      variant: {
        initial: 'standard',
        check: oneOf('standard', 'primary', 'borderless'),
        affects: 'size',
      },
      isChecked: {
        initial: false,
        check: oneOf<boolean | 'mixed'>(true, false, 'mixed'),
        affects: 'display',
        didChange: (button) => button.#uncheckOthers(),
      },
      group: { initial: '', check: aString },
      isDefault: { initial: false, check: aBoolean, affects: 'display', didChange },
      isCancel: { initial: false, check: aBoolean, didChange },
      shortcut: { initial: null, check: orNull(aShortcut), didChange },
    });
  }

  constructor(options: ButtonOptions = {}) {
    super();
    this.configure(options, Button);
  }

  /** Does what a click does, unless the button is unavailable. */
  performClick(): void {
    if (!this.isAvailable) return;
    const isChecked = this.type === 'radio' || this.isChecked !== true;
    if (this.type !== 'push' && isChecked !== this.isChecked) {
      this.isChecked = isChecked;
      this.emit('change', isChecked);
    }
    this.sendAction();
  }

  override measure(): Measurement {
    // Room for either title, so that a press does not move the button's neighbours.
    const widths = [this.title, this.checkedTitle ?? ''].map(
      (title) => this.measureText(title).width,
    );
    const width = this.#contentWidth(Math.max(...widths)) + 2 * this.#padding;
    return this.measureAroundText(
      width,
      this.#hasMark ? MARK_ROW_HEIGHT : this.theme.controlHeight,
    );
  }

  override draw(context: DrawingContext): void {
    const { contentRect, isAvailable, [PRESS_STATE]: state, type, direction } = this;
    if (type === 'checkbox' || type === 'radio') {
      drawMark(context, markRect(contentRect, direction), type, this.isChecked, state);
      return this.#drawContent(
        context,
        MARK_SIZE + CONTENT_GAP,
        isAvailable ? 'text' : 'disabledText',
      );
    }
    const isOn = type === 'toggle' && this.isChecked !== false;
    const variant = isOn || this.isDefault ? 'primary' : this.variant;
    const color = drawBezel(context, this.bounds, this.theme, variant, state);
    const spare = contentRect.width - this.#contentWidth(this.measureText(this.#shownTitle).width);
    this.#drawContent(context, Math.max(Math.min(this.#padding, 4), spare / 2), color);
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    if (!isKeyboardInUse) return null;
    if (!this.#hasMark) return bezelRing(this.bounds, this.theme);
    const ring = insetRect(markRect(this.contentRect, this.direction), -3);
    return { ...ring, radius: this.type === 'radio' ? ring.width / 2 : 7 };
  }

  override semantics(): Semantics {
    const { type, isChecked } = this;
    const radios = type === 'radio' ? this.#groupMembers.filter((radio) => !radio.isHidden) : null;
    return {
      role: type === 'checkbox' || type === 'radio' ? type : 'button',
      name: this.#shownTitle || this.toolTip || undefined,
      isDisabled: !this.isAvailable,
      isChecked: this.#hasMark ? isChecked : undefined,
      position: radios ? { index: radios.indexOf(this), count: radios.length } : undefined,
      isPressed: type === 'toggle' ? isChecked !== false : undefined,
      press: () => this.performClick(),
    };
  }

  override get isTabStop(): boolean {
    if (!super.isTabStop || this.type !== 'radio') return super.isTabStop;
    const choices = this.#choices;
    const chosen =
      choices.find((radio) => radio.isFirstResponder) ?? choices.find((radio) => radio.isChecked);
    return this === (chosen ?? choices[0]);
  }

  override keyDown(event: PralineKeyEvent): void {
    const step = this.type === 'radio' ? arrowStep(event, this.direction) : 0;
    if (step === 0) return super.keyDown(event);
    const choices = this.#choices;
    const next = choices.at((choices.indexOf(this) + step) % choices.length);
    if (next && this.window?.makeFirstResponder(next)) next.performClick();
  }

  /** As in a form, Return in a checkbox is for the default button. */
  protected override get takesReturn(): boolean {
    return !this.#hasMark;
  }

  protected override didValidateAction({ isChecked }: ActionState): void {
    if (this.type !== 'push' && isChecked !== undefined) this.isChecked = isChecked;
  }

  /** @internal */
  override get [BINDING_BEHAVIOUR](): BindingBehaviour {
    return {
      standIn: (property, absence, placeholder) =>
        placeholder ??
        (property === 'isChecked' && absence === 'multipleValues' ? 'mixed' : undefined),
    };
  }

  get #shownTitle(): string {
    return this.isChecked === true ? (this.checkedTitle ?? this.title) : this.title;
  }

  get #hasMark(): boolean {
    return this.type === 'checkbox' || this.type === 'radio';
  }

  get #padding(): number {
    if (this.#hasMark) return 0;
    if (!this.title) return (this.theme.controlHeight - ICON_SIZE) / 2;
    return this.variant === 'borderless' ? 8 : 12;
  }

  get #groupMembers(): Button[] {
    return (this.superview?.subviews ?? [this]).filter(
      (view): view is Button =>
        view instanceof Button && view.type === 'radio' && view.group === this.group,
    );
  }

  get #choices(): Button[] {
    return this.#groupMembers.filter((radio) => radio.isAvailable && !radio.isHidden);
  }

  #contentWidth(textWidth: number): number {
    const parts = [this.#hasMark ? MARK_SIZE : 0, this.icon ? ICON_SIZE : 0, textWidth];
    return Math.max(
      0,
      parts.reduce((sum, part) => (part ? sum + part + CONTENT_GAP : sum), -CONTENT_GAP),
    );
  }

  /** `start` counts from the leading edge. */
  #drawContent(context: DrawingContext, start: number, color: Color): void {
    const { contentRect: room, direction } = this;
    const strip = (x: number, width: number): Rect =>
      fromLeading(
        { x, y: room.y, width: Math.max(0, width), height: room.height },
        room,
        direction,
      );
    if (this.icon) {
      context.drawIcon(this.icon, strip(start, ICON_SIZE), color);
      start += ICON_SIZE + CONTENT_GAP;
    }
    const width = room.width - start - Math.min(this.#padding, 4) + 1 / context.pixelRatio;
    context.drawText(this.#shownTitle, strip(start, width), { color, verticalAlignment: 'center' });
  }

  #uncheckOthers(): void {
    if (this.type !== 'radio' || !this.isChecked) return;
    for (const other of this.#groupMembers) if (other !== this) other.isChecked = false;
  }

  #listenForKeys(): void {
    this.#stopListening?.();
    this.#stopListening = this.whileInWindow((window) =>
      window.addKeyEquivalent((event) => {
        const { shortcut } = this;
        const isMatch =
          (this.isDefault && event.command === 'insertNewline') ||
          (this.isCancel && event.command === 'cancel') ||
          (shortcut !== null && matchesShortcut(event, shortcut, window.app.keymap.platform));
        if (!isMatch || !this.isAvailable || !this.isShowing) return false;
        this.performClick();
        return true;
      }),
    );
  }
}
