import {
  aBoolean,
  aLength,
  arrayOf,
  oneOf,
  orNull,
  shapeOf,
  type Check,
} from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import type { Size } from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import type { LayoutStyle } from '../../layout/style.js';
import { aText, textOf, type LiveOptionsOf, type Text } from '../../model/binding-types.js';
import { keyPath } from '../../model/property.js';
import { trackConfigurable } from '../../model/tracking.js';
import { aView, View, type Measurement, type ViewOptions } from '../../view/tree/view.js';
import { Button } from '../controls/button.js';
import { Label } from '../controls/label.js';
import { Switch } from '../controls/switch.js';
import { firstTabStop } from '../shared/first-tab-stop.js';
import { lendText } from '../shared/lend-text.js';

/** A view in a `Form`, and what is said about it. Hiding the view hides its row. */
export interface FormRow {
  /** Also names the view for assistive technology, unless it has a name. */
  readonly label?: Text;
  readonly view: View;
  /** Shows under the view, and describes it. A validation error shows in its place. */
  readonly hint?: Text;
  /** Has the view take the whole width of its column. */
  readonly fills?: boolean;
}

export type FormOptions = Omit<ViewOptions, 'subviews'> &
  LiveOptionsOf<Form, 'rows' | 'labelWidth' | 'labelAlignment'>;

const aRow = shapeOf<FormRow>({ label: aText, view: aView, hint: aText, fills: aBoolean }, [
  'view',
]);
const anEntry: Check<FormRow | View> = (value, what) =>
  value instanceof View ? value : aRow(value, what);

const someRows: Check<Form['rows']> = (value, what) => {
  const rows = arrayOf(anEntry)(value, what);
  if (new Set(rows.map((row) => (row instanceof View ? row : row.view))).size === rows.length)
    return rows;
  throw new PralineError(
    'invalid-value',
    `${what()} holds the same view twice. A view has only one place.`,
  );
};

const UNLIMITED: Size = { width: Infinity, height: Infinity };
/** Brings a label level with the first line inside a bordered view that has no baseline. */
const TOP_INSET = 7;

/** Flexbox would take the bottom edge of a view that has none. */
function hasBaseline(view: View | undefined): boolean {
  if (!view) return false;
  return view.measure
    ? view.measure(UNLIMITED).baseline !== undefined
    : hasBaseline(view.subviews[0]);
}

/** It is as wide as the widest of its form's labels, and a click on it goes to its view. */
class RowLabel extends Label {
  readonly #form: Form;
  readonly #view: View;

  constructor(form: Form, { label = '', view }: FormRow) {
    super({ maxLines: Infinity, isAccessibilityHidden: true, layout: { flexShrink: 0 } });
    this.#form = form;
    this.#view = view;
    (this as Label).bind('text', () => textOf(label));
    (this as Label).bind('alignment', () => keyPath(form, 'labelAlignment').value);
  }

  override measure(): Measurement {
    const form = this.#form;
    trackConfigurable(form);
    const widths = form.rows.map((row) =>
      row instanceof View ? 0 : this.measureText(textOf(row.label ?? '')).width,
    );
    const width = form.labelWidth ?? Math.max(...widths);
    return { ...super.measure({ ...UNLIMITED, width }), width };
  }

  override mouseDown(event: PralineMouseEvent): void {
    if (!this.text) super.mouseDown(event);
  }

  override mouseUp(event: PralineMouseEvent): void {
    const view = this.#view;
    if (event.isCancelled || !this.hitTest(event.locationIn(this))) return;
    const isCheckbox = view instanceof Button && view.type === 'checkbox';
    const stop = firstTabStop(view);
    if ((isCheckbox || view instanceof Switch) && !view.title) view.performClick();
    else if (stop) this.window?.makeFirstResponder(stop);
  }
}

class Row extends View {
  readonly #label: RowLabel;
  readonly #view: View;
  readonly #loans: (() => void)[];

  constructor(form: Form, row: FormRow) {
    super({ layout: { flexDirection: 'row', alignItems: 'baseline', gap: 12 } });
    const { label, view, hint = '', fills } = row;
    const error = keyPath(view, 'validationError');
    const note = new Label({ maxLines: Infinity, font: { size: 12 }, isAccessibilityHidden: true });
    note.bind('text', () => error.value ?? textOf(hint));
    note.bind('color', () => (error.value ? 'dangerText' : 'secondaryText'));
    note.bind('isHidden', () => !(error.value ?? textOf(hint)));
    const holder = new View({
      layout: { flexDirection: fills ? 'column' : 'row' },
      subviews: [view],
    });
    const cell = new View({
      layout: { flexGrow: 1, flexShrink: 1, gap: 4 },
      subviews: [holder, note],
    });
    // A name of the row's would replace the view's own text, so there it goes to a group around it.
    const hasText =
      view instanceof Label || ((view instanceof Button || view instanceof Switch) && view.title);
    this.#loans = [
      lendText(hasText ? cell : view, 'accessibilityLabel', label),
      lendText(view, 'accessibilityDescription', hint),
    ];
    this.#label = new RowLabel(form, row);
    this.#view = view;
    this.subviews = [this.#label, cell];
    (this as View).bind('isHidden', () => keyPath(view, 'isHidden').value);
  }

  release(): void {
    for (const takeBack of this.#loans) takeBack();
  }

  override layoutSubviews(): void {
    const alignItems = hasBaseline(this.#view) ? 'baseline' : 'flex-start';
    if (alignItems === this.layout.alignItems) return;
    this.layout = { ...this.layout, alignItems };
    this.#label.layout = { flexShrink: 0, marginTop: alignItems === 'baseline' ? 0 : TOP_INSET };
  }
}

/** Rows of views, with their labels in one column and each on its view's baseline. */
export class Form extends View {
  /** @internal */ static override readonly name: string = 'Form';

  /** A view by itself, such as a heading or a `Separator`, runs across both columns. */
  declare rows: readonly (FormRow | View)[];
  /** Longer labels wrap. Null, the default, fits the widest. */
  declare labelWidth: number | null;
  /** `'end'` by default. */
  declare labelAlignment: 'start' | 'end';

  static {
    defineProperties(this, {
      rows: {
        initial: Object.freeze([]),
        check: someRows,
        didChange: (form) => form.#build(),
      },
      labelWidth: { initial: null, check: orNull(aLength) },
      labelAlignment: { initial: 'end', check: oneOf('start', 'end') },
    });
  }

  constructor(options: FormOptions = {}) {
    super();
    this.configure(options, Form);
  }

  override defaultLayout(): LayoutStyle {
    return { gap: 12 };
  }

  #build(): void {
    const { window } = this;
    const focused = window?.firstResponder;
    for (const row of this.subviews) if (row instanceof Row) row.release();
    this.subviews = this.rows.map((row) => (row instanceof View ? row : new Row(this, row)));
    if (focused?.isDescendantOf(this)) window?.makeFirstResponder(focused);
  }
}
