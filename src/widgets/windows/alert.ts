import { CircleAlert, Info, TriangleAlert } from 'lucide';
import {
  aBoolean,
  arrayOf,
  aString,
  invalidValue,
  oneOf,
  orNull,
  requireUniqueIds,
  shapeOf,
  type Check,
} from '../../core/checks.js';
import { defineProperties, type Invalidation } from '../../core/configurable.js';
import { aText, type LiveOptionsOf, type Text } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import { aView, View } from '../../view/tree/view.js';
import { Button } from '../controls/button.js';
import { Label } from '../controls/label.js';
import { DESCRIBE, FIRST_FOCUS } from './internal-keys.js';
import { Sheet, type SheetOptions } from './sheet.js';

export interface AlertButton<Id extends string = string> {
  /** What the alert resolves to if this button is pressed. */
  readonly id: Id;
  readonly title: Text;
  /** Return presses it, and it has the keyboard at first. */
  readonly isDefault?: boolean;
  /** Escape presses it. Without such a button, Escape does nothing. */
  readonly isCancel?: boolean;
}

export type AlertOptions<Id extends string = string> = Omit<
  SheetOptions,
  'contentView' | 'contentViewController' | 'closesOnEscape'
> &
  LiveOptionsOf<Alert, 'message' | 'severity' | 'accessoryView'> & {
    readonly buttons?: readonly AlertButton<Id>[];
  };

const aButton = shapeOf<AlertButton>(
  { id: aString, title: aText, isDefault: aBoolean, isCancel: aBoolean },
  ['id', 'title'],
);

const someButtons: Check<readonly AlertButton[]> = (value, what) => {
  const buttons = arrayOf(aButton)(value, what);
  if (buttons.length === 0) throw invalidValue(what(), 'at least one button', value);
  requireUniqueIds(buttons, what);
  return buttons;
};

const SIGNS = {
  info: [Info, 'linkText'],
  warning: [TriangleAlert, 'warningText'],
  critical: [CircleAlert, 'dangerText'],
} as const;

class Sign extends View {
  severity: Alert['severity'] = 'info';

  override draw(context: DrawingContext): void {
    const [icon, color] = SIGNS[this.severity];
    context.drawIcon(icon, this.bounds, color);
  }
}

/** A sheet with a message and buttons. `show` resolves to the id of the button that was pressed. */
export class Alert<Id extends string = 'ok'> extends Sheet<Id> {
  /** @internal */ static override readonly name: string = 'Alert';

  /** Shows under the title. */
  declare message: string;
  /** `'info'` by default. */
  declare severity: 'info' | 'warning' | 'critical';
  /** In reading order, so the default one usually comes last. Null gives one OK button, with the id `'ok'`. */
  declare buttons: readonly AlertButton<Id>[] | null;
  /** Shows under the message: a text field or a checkbox, say. */
  declare accessoryView: View | null;

  readonly #sign = new Sign({ layout: { width: 28, height: 28 } });
  readonly #heading = new Label({
    font: { size: 14, weight: 600 },
    maxLines: Infinity,
    isAccessibilityHidden: true,
  });
  readonly #message = new Label({ color: 'secondaryText', maxLines: Infinity });
  readonly #accessory = new View({ layout: { marginTop: 6 } });
  readonly #row = new View({
    layout: { flexDirection: 'row', flexWrap: 'wrap', justifyContent: 'flex-end', gap: 8 },
  });

  static {
    defineProperties<Alert<string>>(this, {
      message: { initial: '', check: aString, affects: 'display' },
      severity: {
        initial: 'info',
        check: oneOf('info', 'warning', 'critical'),
        affects: 'display',
      },
      buttons: {
        initial: null,
        check: orNull(someButtons),
        didChange: (alert) => alert.#makeButtons(),
      },
      accessoryView: {
        initial: null,
        check: orNull(aView),
        affects: 'layout',
        didChange: (alert) =>
          (alert.#accessory.subviews = alert.accessoryView ? [alert.accessoryView] : []),
      },
    });
  }

  constructor(options: AlertOptions<Id> = {}) {
    super();
    const words = new View({
      layout: { flex: 1, gap: 6, paddingTop: 4 },
      subviews: [this.#heading, this.#message, this.#accessory],
    });
    this.contentView = new View({
      layout: { width: 380, maxWidth: '100%', padding: 20, gap: 20 },
      subviews: [
        new View({ layout: { flexDirection: 'row', gap: 14 }, subviews: [this.#sign, words] }),
        this.#row,
      ],
    });
    this.#makeButtons();
    this.closesOnEscape = false;
    this.configure(options, Alert);
  }

  /** @internal */
  protected override [DESCRIBE](): Semantics {
    return {
      ...super[DESCRIBE](),
      role: 'alertdialog',
      name: this.title || this.message,
      description: (this.title && this.message) || undefined,
    };
  }

  /** @internal A field comes first. Without a default button, the safe choice does. */
  protected override get [FIRST_FOCUS](): View | null {
    const fieldIn = (view: View): View | undefined =>
      view.isTabStop && view.focusesOnClick ? view : view.subviews.map(fieldIn).find(Boolean);
    const buttons = this.#row.subviews as Button[];
    return (
      super[FIRST_FOCUS] ??
      fieldIn(this.#accessory) ??
      buttons.find((button) => button.isDefault) ??
      buttons.find((button) => button.isCancel) ??
      null
    );
  }

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(name, affects);
    // The constructors before this class's own set properties too, none of which shows.
    if (!(#sign in this)) return;
    this.#heading.text = this.title;
    this.#message.text = this.message;
    for (const label of [this.#heading, this.#message]) label.isHidden = !label.text;
    this.#accessory.isHidden = !this.accessoryView;
    this.#sign.severity = this.severity;
    this.#sign.invalidateDisplay();
  }

  #makeButtons(): void {
    const make = ({ id, ...options }: AlertButton<Id>): Button =>
      new Button({
        ...options,
        layout: { minWidth: 76, maxWidth: '100%' },
        action: () => this.close(id),
      });
    if (this.buttons) return void (this.#row.subviews = this.buttons.map(make));
    const ok = make({ id: 'ok' as Id, title: '', isDefault: true, isCancel: true });
    ok.whileInWindow(() => ok.bind('title', () => toolkitText(ok, 'praline.ok')));
    this.#row.subviews = [ok];
  }
}
