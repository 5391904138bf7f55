import {
  anInteger,
  arrayOf,
  aString,
  checkThat,
  invalidValue,
  oneOf,
  orNull,
} from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { insetRect } from '../../core/geometry.js';
import { LATE_OPTIONS } from '../../core/internal-keys.js';
import type { PralineKeyEvent } from '../../input/events.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { LiveOptionsOf, Text } from '../../model/binding-types.js';
import { isSameValue } from '../../model/markers.js';
import { keyPath } from '../../model/property.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { FocusRing, View, ViewNotifications } from '../../view/tree/view.js';
import { arrowStep } from './arrow-step.js';
import { drawBottomRule } from './button-look.js';
import { Control, type ControlOptions } from './control.js';
import { PANEL } from './internal-keys.js';
import { SegmentView, type SegmentOwner } from './segment-view.js';
import { identify, someSegments, type Segment } from './segment.js';

/** A `TabView`, as far as a segmented control needs to know one. */
export interface TabSource {
  /** One for each tab. */
  readonly segments: readonly Segment[];
  selectedId: string | null;
  selectTab(id: string): boolean;
  /** @internal */
  readonly [PANEL]?: View;
}

export interface SegmentedControlNotifications extends ViewNotifications {
  /** The user has selected or deselected the segment with this id. The action follows. */
  change: string;
}

export type SegmentedControlOptions = Omit<ControlOptions<SegmentedControl>, 'subviews'> &
  LiveOptionsOf<
    SegmentedControl,
    | 'segments'
    | 'selectionMode'
    | 'variant'
    | 'selectedIndex'
    | 'selectedId'
    | 'selectedIds'
    | 'tabView'
  >;

const aTabView = checkThat<TabSource>('a TabView', (value) => 'selectTab' in Object(value));

/** A row of choices. It is one Tab stop, and the arrow keys move within it. */
export class SegmentedControl extends Control {
  /** @internal */ static override readonly name: string = 'SegmentedControl';

  declare readonly notifications: SegmentedControlNotifications;

  /** Text stands for a segment with that label. */
  declare segments: readonly (Segment | Text)[];
  /** `'single'` by default. A momentary segment is selected only while the action runs. */
  declare selectionMode: 'single' | 'multiple' | 'momentary';
  declare variant: 'standard' | 'underlined';
  /** Shows a tab view's tabs as the segments, and shares its selection. */
  declare tabView: TabSource | null;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = [
    'bounds',
    'selectedIds',
    'selectedId',
    'selectedIndex',
  ];

  readonly #owner: SegmentOwner = {
    isAvailable: () => this.isAvailable,
    isUnderlined: () => this.variant === 'underlined',
    isSelected: (id) => this.selectedIds.includes(id),
    describe: (id) => this.#describe(id),
    choose: (id) => this.selectSegment(id),
  };
  #views: readonly SegmentView[] = [];
  #wanted: readonly string[] = [];
  /** Where the arrow keys have gone, in the modes in which they do not select. */
  #cursor: string | null = null;
  #unlink: (() => void)[] = [];

  static {
    const didChange = (control: SegmentedControl): void => control.#build();
    defineProperties(this, {
      segments: { initial: Object.freeze([]), check: someSegments, affects: 'display', didChange },
      selectionMode: {
        initial: 'single',
        check: oneOf('single', 'multiple', 'momentary'),
        affects: 'display',
      },
      variant: {
        initial: 'standard',
        check: oneOf('standard', 'underlined'),
        affects: 'size',
        didChange,
      },
      tabView: { initial: null, check: orNull(aTabView), didChange: (control) => control.#link() },
    });
  }

  constructor(options: SegmentedControlOptions = {}) {
    super({ focusesOnClick: false });
    this.configure(options, SegmentedControl);
  }

  /** In the order of the segments. An id that is set before its segment comes is selected then. */
  get selectedIds(): readonly string[] {
    const wanted = this.tabView ? [this.tabView.selectedId] : this.#wanted;
    const ids = this.#ids.filter((id) => wanted.includes(id));
    return Object.freeze(this.selectionMode === 'multiple' ? ids : ids.slice(0, 1));
  }

  set selectedIds(ids: readonly string[]) {
    const checked = arrayOf(aString)(ids, () => `${this}.selectedIds`);
    if (this.tabView) this.tabView.selectedId = checked[0] ?? null;
    if (isSameValue(checked, this.#wanted)) return;
    this.#wanted = checked;
    this.didChange('selectedIds', 'display');
  }

  /** The first that is selected, or null. */
  get selectedId(): string | null {
    return this.selectedIds[0] ?? null;
  }

  set selectedId(id: string | null) {
    this.selectedIds = id === null ? [] : [aString(id, () => `${this}.selectedId`)];
  }

  /** -1 for none. */
  get selectedIndex(): number {
    return this.#ids.indexOf(this.selectedIds[0]);
  }

  set selectedIndex(index: number) {
    const [ids, what] = [this.#ids, (): string => `${this}.selectedIndex`];
    if (anInteger(index, what) < -1 || index >= ids.length)
      throw invalidValue(what(), `from -1 to ${ids.length - 1}`, index);
    this.selectedId = ids[index] ?? null;
  }

  /** Does what a click on a segment does. */
  selectSegment(id: string): void {
    const view = this.#views.find(({ segment }) => segment.id === id);
    if (!view) throw invalidValue(`The id in ${this}.selectSegment`, 'that of a segment', id);
    if (!view.isAvailable) return;
    this.#setCursor(id);
    const { selectedIds: before, selectionMode, tabView } = this;
    const wasSelected = before.includes(id);
    if (tabView && !tabView.selectTab(id)) return;
    if (selectionMode !== 'multiple') this.selectedId = id;
    else this.selectedIds = wasSelected ? before.filter((each) => each !== id) : [...before, id];
    try {
      if (selectionMode !== 'single' || !wasSelected) this.emit('change', id);
      this.sendAction();
    } finally {
      if (selectionMode === 'momentary') this.selectedId = null;
    }
  }

  override defaultLayout(): LayoutStyle {
    return { flexDirection: 'row' };
  }

  override draw(context: DrawingContext): void {
    if (this.variant === 'underlined') return drawBottomRule(context, this);
    const { bounds, isAvailable } = this;
    const radius = this.theme.cornerRadius;
    if (isAvailable) context.fillRect(bounds, 'hoverTint', { radius });
    context.strokeRect(bounds, 'separator', { radius });
  }

  override focusRing(isKeyboardInUse: boolean): FocusRing | null {
    const frame = isKeyboardInUse ? this.#active?.frame : undefined;
    if (!frame) return null;
    const ring = this.variant === 'underlined' ? insetRect(frame, 0, 3) : frame;
    return { ...ring, radius: this.theme.cornerRadius };
  }

  override semantics(): Semantics {
    const role = this.selectionMode === 'single' ? 'radiogroup' : 'group';
    return { role: this.tabView ? 'tablist' : role, isDisabled: !this.isAvailable };
  }

  override shouldBecomeFirstResponder(): boolean {
    return this.#active !== undefined;
  }

  override keyDown(event: PralineKeyEvent): void {
    const [choices, active] = [this.#choices, this.#active];
    if (!active) return super.keyDown(event);
    const step = arrowStep(event, this.direction);
    const ends: Record<string, number | undefined> = { moveToLineStart: 0, moveToLineEnd: -1 };
    const at = step ? (choices.indexOf(active) + step) % choices.length : ends[event.command ?? ''];
    const next = at === undefined ? undefined : choices.at(at);
    if (next && this.selectionMode === 'single') next.performClick();
    else if (next) this.#setCursor(next.segment.id);
    else if (event.key !== ' ' || !event.isText) super.keyDown(event);
    else if (!event.isRepeat) active.performClick();
  }

  /** The segments draw themselves from the control's state. */
  override invalidateDisplay(): void {
    super.invalidateDisplay();
    for (const view of this.subviews) view.invalidateDisplay();
  }

  get #ids(): string[] {
    return identify(this.tabView?.segments ?? this.segments).map(({ id }) => id);
  }

  get #choices(): SegmentView[] {
    return this.#views.filter((view) => view.isAvailable);
  }

  get #active(): SegmentView | undefined {
    const id = this.selectionMode === 'single' ? this.selectedId : this.#cursor;
    const choices = this.#choices;
    return choices.find(({ segment }) => segment.id === id) ?? choices[0];
  }

  #setCursor(id: string): void {
    this.#cursor = id;
    this.didChange('cursor', 'display');
  }

  #describe(id: string): Semantics {
    const isSelected = this.selectedIds.includes(id);
    const isActive = this.#active?.segment.id === id;
    if (this.tabView)
      return {
        role: 'tab',
        isSelected,
        isActive,
        controls: isSelected ? this.tabView[PANEL] : undefined,
      };
    if (this.selectionMode === 'single') return { role: 'radio', isChecked: isSelected, isActive };
    const isPressed = this.selectionMode === 'multiple' ? isSelected : undefined;
    return { role: 'button', isPressed, isActive };
  }

  #build(): void {
    this.#views = identify(this.segments).map((segment) => new SegmentView(segment, this.#owner));
    this.subviews = this.#views;
  }

  #link(): void {
    for (const stop of this.#unlink.splice(0)) stop();
    const { tabView } = this;
    if (!tabView) return;
    const selection = keyPath(tabView, 'selectedId');
    const follow = (): void => this.didChange('selectedIds', 'display');
    this.#unlink = [
      (this as SegmentedControl).bind('segments', keyPath(tabView, 'segments'), {
        direction: 'toView',
      }),
      this.whileInWindow(() => selection.subscribe(follow).unsubscribe),
    ];
  }
}
