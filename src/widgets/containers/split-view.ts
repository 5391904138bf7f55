import { aCount, aNumber, invalidValue, oneOf } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { insetRect, rectContains, type Point, type Rect } from '../../core/geometry.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import { isSameValue } from '../../model/markers.js';
import {
  View,
  type Measurement,
  type ViewNotifications,
  type ViewOptions,
} from '../../view/tree/view.js';
import { FALLBACK_SIZE, fillingLayout } from '../shared/filling-layout.js';
import { HANDLE_OF_DIVIDER } from './internal-keys.js';
import { GRIP_MARGIN, SplitDivider, type DividerHandle } from './split-divider.js';
import { SplitLayout } from './split-layout.js';
import { SplitMember, type MemberOwner } from './split-member.js';
import { SplitMemory, type SplitViewState } from './split-memory.js';
import { canCollapse, SplitPane } from './split-pane.js';

export interface SplitViewNotifications extends ViewNotifications {
  /** Sent during layout, when a divider has moved for any reason. Carries each pane's size. */
  resize: readonly number[];
}

export type SplitViewOptions = ViewOptions & LiveOptionsOf<SplitView, 'orientation' | 'savedState'>;

const TOGGLED: Partial<Record<ActionName, SplitPane['kind']>> = {
  toggleSidebar: 'sidebar',
  toggleInspector: 'inspector',
};

/**
 * Lays out its subviews as panes, with dividers between them that the user can move. Divider `n`
 * follows pane `n`. Any view can be a pane, and a `SplitPane` has more to say about its size.
 */
export class SplitView extends View {
  /** @internal */ static override readonly name: string = 'SplitView';

  declare readonly notifications: SplitViewNotifications;

  /** `'horizontal'`, the default, puts the panes side by side. */
  declare orientation: 'horizontal' | 'vertical';

  readonly #memory = new SplitMemory(this, () => this.didChange('savedState'));
  readonly #layout = new SplitLayout(this, this.#memory);
  readonly #members = new Map<View, SplitMember>();
  readonly #owner: MemberOwner = {
    paneDidChange: () => this.invalidateLayout(),
    paneDidCollapseOrOpen: () => this.#memory.save(),
    paneMayHaveLeft: () => this.#releaseDeparted(),
  };
  #reported = '';

  static {
    defineProperties(this, {
      orientation: {
        initial: 'horizontal',
        check: oneOf('horizontal', 'vertical'),
        affects: 'layout',
      },
    });
  }

  constructor(options: SplitViewOptions = {}) {
    super({ clipsToBounds: true });
    this.configure(options, SplitView);
  }

  /**
   * The panes' sizes and which are collapsed, as plain JSON, or null until a divider is moved. Bind
   * it to a user default. Setting null resets, as does anything not understood, with a warning.
   */
  get savedState(): SplitViewState | null {
    return this.#memory.state;
  }

  set savedState(state: SplitViewState | null) {
    this.#memory.state = state;
    this.didChange('savedState', 'layout');
  }

  /** The panes. The dividers are not among them. */
  override get subviews(): readonly View[] {
    return super.subviews.filter((view) => !(view instanceof SplitDivider));
  }

  override set subviews(panes: readonly View[]) {
    super.subviews = panes;
  }

  override insertSubview(view: View, index: number): void {
    const others = (views: readonly View[]): View[] => views.filter((other) => other !== view);
    const next = others(this.subviews)[aCount(index, () => `The index in ${this}.insertSubview`)];
    if (next) super.insertSubview(view, others(super.subviews).indexOf(next));
    else this.addSubview(view);
  }

  /** How far a divider is from the top or the leading edge, as of now. */
  dividerPosition(index: number): number {
    this.#requireDivider(index, 'dividerPosition');
    this.layoutIfNeeded();
    return this.#layout.positionOf(index);
  }

  /**
   * Moves a divider as a drag would: within the panes' limits, and collapsing one that can be.
   * Before the first layout this gives a starting position, which a saved one overrides.
   */
  setDividerPosition(index: number, position: number): void {
    this.#requireDivider(index, 'setDividerPosition');
    aNumber(position, () => `The position in ${this}.setDividerPosition`);
    this.#layout.setPosition(index, position);
  }

  /** In the split view's coordinates, as of the last layout. Null if no such divider shows. */
  rectOfDivider(index: number): Rect | null {
    const divider = this.#members.get(this.subviews[index])?.divider;
    return divider && !divider.isHidden ? divider.frame : null;
  }

  /** @internal */
  [HANDLE_OF_DIVIDER](index: number): DividerHandle | null {
    return this.#members.get(this.subviews[index])?.divider.handle ?? null;
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return fillingLayout(this.layout, axis);
  }

  override measure(): Measurement {
    return FALLBACK_SIZE;
  }

  override layoutSubviews(): void {
    this.#adoptPanes();
    const places = this.#layout.run();
    for (const [pane, member] of this.#members) member.place(places.get(pane));
    const sizes = this.subviews.map((pane) => places.get(pane)?.size ?? 0);
    const state = JSON.stringify([sizes, sizes.map((_, index) => this.rectOfDivider(index))]);
    if (state === this.#reported) return;
    this.#reported = state;
    this.emit('resize', sizes);
  }

  /** Outside a window there is no layout in which to notice that a pane has gone. */
  override didMoveToWindow(): void {
    this.#releaseDeparted();
  }

  /** A divider is gripped a little way into its neighbours. */
  override hitTest(point: Point): View | null {
    const hit = super.hitTest(point);
    const isNear = ({ divider }: { divider: View }): boolean =>
      !divider.isHidden && rectContains(insetRect(divider.frame, -GRIP_MARGIN), point);
    if (!hit || hit instanceof SplitDivider) return hit;
    return [...this.#members.values()].find(isNear)?.divider ?? hit;
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    if (own || !Object.hasOwn(TOGGLED, name)) return own;
    const pane = this.subviews.find(
      (view): view is SplitPane => view instanceof SplitPane && view.kind === TOGGLED[name],
    );
    return (
      pane && {
        perform: () => this.#layout.toggle(pane),
        isEnabled: () => canCollapse(pane),
        isChecked: () => !pane.isCollapsed,
      }
    );
  }

  #requireDivider(index: number, method: string): void {
    const what = (): string => `The index in ${this}.${method}`;
    const count = Math.max(0, this.subviews.length - 1);
    if (aCount(index, what) >= count)
      throw invalidValue(what(), `below ${count}, the number of dividers`, index);
  }

  /** Puts a divider after each pane, which is also where Tab finds it. */
  #adoptPanes(): void {
    this.#releaseDeparted();
    const wanted = this.subviews.flatMap((pane) => {
      const member = this.#members.get(pane) ?? new SplitMember(pane, this.#owner);
      this.#members.set(pane, member);
      return [pane, member.divider];
    });
    if (!isSameValue(wanted, super.subviews)) super.subviews = wanted;
  }

  #releaseDeparted(): void {
    for (const [pane, member] of this.#members)
      if (pane.superview !== this && this.#members.delete(pane)) member.release();
  }
}
