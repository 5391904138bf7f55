import { CAN_BE_MAIN, DISMISS, FOCUS, KIND, ROOT_VIEW, NODE } from '../internal-keys.js';
import type { ErrorSink } from '../tree/node-host.js';
import type { NodeOwner, TreeNode } from '../tree/tree-node.js';

/** Decides where a window lies among the others, and how it shares the keyboard with them. */
export type WindowKind = 'root' | 'document' | 'panel' | 'sheet' | 'popover';

interface ListedView<View extends NodeOwner, Window extends object> extends NodeOwner {
  readonly [NODE]: TreeNode<View>;
  readonly window: Window | null;
  subviews: readonly View[];
  addSubview(view: View): void;
  removeFromSuperview(): void;
}

interface ListedWindow<View> {
  readonly [KIND]: WindowKind;
  readonly [ROOT_VIEW]: View;
  readonly contentView: View;
  readonly [CAN_BE_MAIN]: boolean;
  readonly isOpen: boolean;
  readonly [FOCUS]: { drop(): void };
  [DISMISS](): void;
}

interface ListHost extends Pick<ErrorSink, 'guard'> {
  readonly semantics: { focusDidChange(): void };
  readonly focus: { announce(): void };
}

/** What an open sheet or popover belongs to. */
export interface Attachment<View, Window> {
  /** The window that it was opened from, and closes with. */
  readonly owner: Window;
  /** The window that a sheet covers. */
  readonly host?: Window;
  /** A view of the host that the sheet leaves usable. */
  readonly exempt?: View | null;
}

/** A window is `asking` while its sheet has the keyboard. A panel must not hide the question. */
const LEVELS = { root: 0, document: 1, panel: 2, asking: 3, sheet: 4, popover: 4, overlay: 5 };

/** An app's open windows: how they are stacked, which block which, and which has the keyboard. */
export class WindowList<View extends ListedView<View, Window>, Window extends ListedWindow<View>> {
  readonly #stage: ListHost;
  readonly #root: Window;
  readonly #attachments = new Map<Window, Attachment<View, Window>>();
  readonly #overlayOwners = new WeakMap<View, Window>();
  // These two are replaced, never changed, so that a listener may close windows during a loop.
  #opened: readonly Window[];
  /** Those that have had the keyboard. The last is active. */
  #recent: readonly Window[];

  constructor(stage: ListHost, root: Window) {
    this.#stage = stage;
    this.#root = root;
    this.#opened = this.#recent = [root];
  }

  /** In the order in which they opened. */
  get all(): readonly Window[] {
    return this.#opened;
  }

  /** Back to front, each window's sheets straight after it. */
  get stacked(): Window[] {
    const within = (window: Window): Window[] => [
      window,
      ...window[ROOT_VIEW][NODE].children.flatMap(({ rootOf }) => (rootOf ? within(rootOf) : [])),
    ];
    return within(this.#root);
  }

  /** The window that has the keyboard whenever the app does. */
  get active(): Window {
    return this.#recent[this.#recent.length - 1];
  }

  get main(): Window {
    return this.#recent.findLast((window) => window[CAN_BE_MAIN]) ?? this.#root;
  }

  attachmentOf(window: Window): Attachment<View, Window> | undefined {
    return this.#attachments.get(window);
  }

  /** A window, the one that it was opened from, and so on. */
  lineOf(window: Window): Window[] {
    const owner = this.#attachments.get(window)?.owner;
    return owner ? [window, ...this.lineOf(owner)] : [window];
  }

  /** The topmost. */
  sheetOn(host: Window): Window | undefined {
    return [...this.#attachments].findLast(([, attachment]) => attachment.host === host)?.[0];
  }

  /** The sheet that keeps the user from a window. One on the root window blocks them all. */
  blockerOf(window: Window): Window | null {
    if (this.#attachments.size === 0) return null;
    const line = this.lineOf(window);
    for (const host of [this.#root, line[line.length - 1]]) {
      const sheet = this.sheetOn(host);
      if (sheet) return line.includes(sheet) ? null : sheet;
    }
    return null;
  }

  /** The window that the keyboard cycles to. They go round in the order in which they opened. */
  neighbour(step: 1 | -1): Window | undefined {
    const usable = this.#opened.filter((window) => !this.blockerOf(window));
    if (usable.length < 2) return undefined;
    return usable.at((usable.indexOf(this.active) + step) % usable.length);
  }

  /** The window that a node is in, given its parent's. */
  windowFor(node: TreeNode<View>): Window | null {
    const { rootOf, parent, view } = node;
    const overlayOwner =
      parent === this.#root[ROOT_VIEW][NODE] ? this.#overlayOwners.get(view) : undefined;
    return rootOf ?? overlayOwner ?? parent?.window ?? null;
  }

  addOverlay(view: View, owner: Window): void {
    this.#overlayOwners.set(view, owner);
    this.#root[ROOT_VIEW].addSubview(view);
  }

  forgetOverlay(view: View): void {
    this.#overlayOwners.delete(view);
  }

  overlaysOf(window: Window): View[] {
    return this.#root[ROOT_VIEW].subviews.filter(
      (view) => this.#overlayOwners.get(view) === window,
    );
  }

  open(window: Window, attachment?: Attachment<View, Window>): void {
    const before = this.#opened;
    this.#opened = [...before, window];
    if (attachment) this.#attachments.set(window, attachment);
    try {
      (attachment?.host ?? this.#root)[ROOT_VIEW].addSubview(window[ROOT_VIEW]);
    } catch (error) {
      this.#opened = before;
      this.#attachments.delete(window);
      throw error;
    }
    this.orderFront(window);
  }

  close(window: Window): void {
    for (const [other, { owner }] of [...this.#attachments]) if (owner === window) other[DISMISS]();
    // Editing ends while the views, and so their bindings, are still in place.
    window[FOCUS].drop();
    this.#opened = this.#opened.filter((other) => other !== window);
    this.#attachments.delete(window);
    for (const overlay of this.overlaysOf(window)) overlay.removeFromSuperview();
    window[ROOT_VIEW].removeFromSuperview();
    window[FOCUS].drop();
    this.deactivate(window);
  }

  closeAll(): void {
    for (const window of [...this.#opened].reverse()) this.#stage.guard(() => window[DISMISS]());
  }

  /** Brings a window forward, and makes it active. If a sheet blocks it, that is active instead. */
  activate(window: Window): void {
    const target = this.blockerOf(window) ?? window;
    const line = this.lineOf(target).reverse();
    this.orderFront(line.includes(window) ? line[0] : window);
    if (target === this.active) return;
    // A sheet or popover of the root window is no reason for another to stop being main.
    const risen = line.filter((other) => other === target || other !== this.#root);
    this.#setRecent([...this.#recent.filter((other) => !risen.includes(other)), ...risen]);
  }

  /** Hands the keyboard back to the window that had it before. */
  deactivate(window: Window): void {
    const others = this.#recent.filter((other) => other !== window && other.isOpen);
    const last = others.at(-1) ?? this.#root;
    const next = this.blockerOf(last) ?? last;
    this.#setRecent([...others.filter((other) => other !== next), next]);
  }

  orderFront(window: Window): void {
    this.#restack(window, 1);
  }

  orderBack(window: Window): void {
    this.#restack(window, -1);
  }

  /** Only the order of the root view's subviews changes, so nothing is laid out or recorded again. */
  #restack(moved: Window, side: 1 | -1): void {
    const { [ROOT_VIEW]: rootView, contentView } = this.#root;
    const asking = this.lineOf(this.active).map((window) => this.#attachments.get(window)?.host);
    const levelOf = (window: Window | null): keyof typeof LEVELS =>
      window && asking.includes(window) ? 'asking' : (window?.[KIND] ?? 'overlay');
    const rank = (view: View): number =>
      LEVELS[view === contentView ? 'root' : levelOf(view[NODE].rootOf)] +
      (view === moved[ROOT_VIEW] ? side / 4 : 0);
    const before = rootView.subviews;
    const after = [...before].sort((a, b) => rank(a) - rank(b));
    if (after.some((view, index) => view !== before[index])) rootView.subviews = after;
  }

  #setRecent(recent: readonly Window[]): void {
    const before = this.active;
    this.#recent = recent;
    if (this.active !== before) this.orderFront(this.lineOf(this.active).at(-1) ?? this.#root);
    this.#stage.semantics.focusDidChange();
    this.#stage.focus.announce();
  }
}
