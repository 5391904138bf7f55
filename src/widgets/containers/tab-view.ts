import {
  aBoolean,
  anObject,
  checkThat,
  anInteger,
  arrayOf,
  aString,
  invalidValue,
  orNull,
  requireUniqueIds,
  shapeOf,
  type Check,
} from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { PralineError } from '../../core/errors.js';
import { LATE_OPTIONS } from '../../core/internal-keys.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import { keyPath } from '../../model/property.js';
import { ViewController } from '../../view/tree/view-controller.js';
import { aView, View, type ViewNotifications, type ViewOptions } from '../../view/tree/view.js';
import { PANEL } from '../controls/internal-keys.js';
import {
  flagOf,
  identify,
  nameOf,
  SEGMENT_FIELDS,
  type IdentifiedSegment,
  type Segment,
} from '../controls/segment.js';
import { SegmentedControl } from '../controls/segmented-control.js';
import { fillingLayout } from '../shared/filling-layout.js';

/** One page of a `TabView`. It has a view or a view controller, whose title is the default label. */
export interface Tab extends Segment {
  readonly view?: View;
  readonly viewController?: ViewController;
}

export interface TabViewDelegate {
  /** Return false to keep the user on the present tab. */
  shouldSelectTab?(id: string, tabView: TabView): boolean;
}

export interface TabViewNotifications extends ViewNotifications {
  /** Another tab shows, whether by the user or by code. Carries its id. */
  selectionChange: string | null;
}

export type TabViewOptions = Omit<ViewOptions, 'subviews'> &
  LiveOptionsOf<TabView, 'tabs' | 'selectedIndex' | 'selectedId' | 'showsTabs' | 'delegate'>;

const aController = checkThat<ViewController>(
  'a ViewController',
  (v) => v instanceof ViewController,
);
const aTab = shapeOf<Tab>({ ...SEGMENT_FIELDS, view: aView, viewController: aController });

const tabOf = (entry: Tab | ViewController): Tab =>
  entry instanceof ViewController ? { viewController: entry } : entry;

function segmentsOf(entries: TabView['tabs']): IdentifiedSegment[] {
  return identify(
    entries.map(tabOf).map(({ id, label, icon, toolTip, isEnabled, viewController }) => {
      const title = viewController && !toolTip ? keyPath(viewController, 'title') : undefined;
      return { id, label: label ?? title, icon, toolTip, isEnabled };
    }),
  );
}

const contentOf = (entry: Tab | ViewController): object | undefined =>
  tabOf(entry).view ?? tabOf(entry).viewController;

const someTabs: Check<TabView['tabs']> = (value, what) => {
  const entries = arrayOf((entry, where) => {
    if (entry instanceof ViewController) return entry;
    const tab = aTab(entry, where);
    if (!tab.view !== !tab.viewController) return tab;
    throw new PralineError('invalid-value', `${where()} needs either a view or a viewController.`);
  })(value, what);
  requireUniqueIds(segmentsOf(entries), what);
  return entries;
};

/**
 * Shows one of several pages, which fills it unless it has a height. Only that page is in the window, so a view controller's view is not
 * loaded until its tab is first selected, and the controller hears it appear and disappear.
 */
export class TabView extends View {
  /** @internal */ static override readonly name: string = 'TabView';

  declare readonly notifications: TabViewNotifications;

  declare tabs: readonly (Tab | ViewController)[];
  /** False hides the row of tabs, for when a `SegmentedControl` elsewhere has this as its `tabView`. */
  declare showsTabs: boolean;
  declare delegate: TabViewDelegate | null;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = [
    'bounds',
    'selectedId',
    'selectedIndex',
  ];

  /** @internal */
  readonly [PANEL] = new View({
    accessibilityRole: 'tabpanel',
    layout: { flexGrow: 1, flexShrink: 1 },
  });
  readonly #bar: SegmentedControl;
  #segments: readonly IdentifiedSegment[] = [];
  #wanted: string | null = null;
  #shownId: string | null = null;

  static {
    defineProperties(this, {
      tabs: {
        initial: Object.freeze([]),
        check: someTabs,
        didChange: (tabView, previous) => tabView.#tabsDidChange(previous),
      },
      showsTabs: {
        initial: true,
        check: aBoolean,
        didChange: (tabView) => (tabView.#bar.isHidden = !tabView.showsTabs),
      },
      delegate: { initial: null, check: orNull(anObject) },
    });
  }

  constructor(options: TabViewOptions = {}) {
    super();
    this.#bar = new SegmentedControl({ tabView: this, variant: 'underlined' });
    this.#bar.bind('accessibilityLabel', () => keyPath(this as View, 'accessibilityLabel').value);
    this.subviews = [this.#bar, this[PANEL]];
    this.configure(options, TabView);
    this.whileInWindow(() => void this.#showPage());
  }

  /** The tabs as a segmented control shows them, each with its id. */
  get segments(): readonly Segment[] {
    return this.#segments;
  }

  /**
   * Null only while there are no tabs. An id that is set before its tab comes is selected then, and
   * until then the first enabled tab is.
   */
  get selectedId(): string | null {
    const segments = this.#segments;
    const fallback = segments.find(({ isEnabled = true }) => flagOf(isEnabled)) ?? segments[0];
    const find = (wanted: string | null): Segment | undefined =>
      segments.find(({ id }) => id === wanted);
    return (find(this.#wanted) ?? find(this.#shownId) ?? fallback)?.id ?? null;
  }

  set selectedId(id: string | null) {
    this.#wanted = orNull(aString)(id, () => `${this}.selectedId`);
    this.#update();
  }

  /** -1 while there are no tabs. */
  get selectedIndex(): number {
    const { selectedId } = this;
    return this.#segments.findIndex(({ id }) => id === selectedId);
  }

  set selectedIndex(index: number) {
    const what = (): string => `${this}.selectedIndex`;
    const segment = this.#segments[anInteger(index, what)];
    if (!segment) throw invalidValue(what(), `the index of one of its tabs`, index);
    this.selectedId = segment.id;
  }

  /** Null if the tab has a plain view. */
  get selectedViewController(): ViewController | null {
    return this.#selectedTab?.viewController ?? null;
  }

  /**
   * Selects a tab as the user would: not if it is disabled, if the delegate refuses, or if a view on
   * the present page keeps the keyboard. Returns whether the tab is selected afterwards.
   */
  selectTab(id: string): boolean {
    const segment = this.#segments.find((each) => each.id === id);
    if (!segment) throw invalidValue(`The id in ${this}.selectTab`, 'that of a tab', id);
    if (id === this.selectedId) return true;
    if (!flagOf(segment.isEnabled ?? true)) return false;
    if (this.delegate?.shouldSelectTab?.(id, this) === false) return false;
    const { window } = this;
    const isFocusOnPage = window?.firstResponder?.isDescendantOf(this[PANEL]);
    if (isFocusOnPage && !window?.makeFirstResponder(this.showsTabs ? this.#bar : null))
      return false;
    this.selectedId = id;
    return true;
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return fillingLayout(this.layout, axis);
  }

  get #selectedTab(): Tab | undefined {
    const entry = this.tabs[this.selectedIndex];
    return entry && tabOf(entry);
  }

  /** The same page stays selected. If it has gone, the one that takes its place is. */
  #tabsDidChange(previous: TabView['tabs']): void {
    const before = this.#segments.findIndex(({ id }) => id === this.#shownId);
    const isAwaiting = this.#wanted !== null && this.#wanted !== this.#shownId;
    this.#segments = Object.freeze(segmentsOf(this.tabs));
    if (before >= 0) {
      const same = this.tabs.findIndex((tab) => contentOf(tab) === contentOf(previous[before]));
      const isKept = this.#segments.some(({ id }) => id === this.#shownId);
      const next = same >= 0 ? same : isKept ? -1 : Math.min(before, this.tabs.length - 1);
      const id = this.#segments[next]?.id ?? this.#shownId;
      if (!isAwaiting) this.#wanted = id;
    }
    this.#update();
  }

  #update(): void {
    const [previous, id] = [this.#shownId, this.selectedId];
    this.#shownId = id;
    this.#showPage();
    this.didChange('selectedId');
    if (id !== previous) this.emit('selectionChange', id);
  }

  #showPage(): void {
    if (!this.window) return void (this[PANEL].subviews = []);
    const [tab, segment] = [this.#selectedTab, this.#segments[this.selectedIndex]];
    const page = tab?.view ?? tab?.viewController?.view;
    if (page && page.layout.flex === undefined)
      page.layout = { ...fillingLayout(page.layout, 'column'), ...page.layout };
    this[PANEL].subviews = page ? [page] : [];
    this[PANEL].bind('accessibilityLabel', () => (segment ? nameOf(segment) : null));
  }
}
