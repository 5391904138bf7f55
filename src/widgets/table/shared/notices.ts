import { Timer } from '../../../core/clock.js';
import { messageOf } from '../../../core/errors.js';
import { insetRect, isEmpty, ZERO_RECT, type Rect } from '../../../core/geometry.js';
import type { IndexRange } from '../../../core/index-set.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import { View } from '../../../view/tree/view.js';
import { Label } from '../../controls/label.js';
import type { RowLoader } from '../rows/row-list.js';
import type { RowTree } from '../rows/row-tree.js';
import { NoticeBar } from './notice-bar.js';

export interface NoticesHost<Item> {
  readonly owner: View & { readonly emptyText: string | null; readonly emptyView: View | null };
  readonly tree: RowTree<Item>;
}

/** The messages of a table or collection: that it is empty, that something went wrong, and warnings for its developer. */
export class Notices<Item> {
  readonly #host: NoticesHost<Item>;
  readonly #warned = new Set<string>();
  readonly #sizeCheck = new Timer();
  #emptyBox: View | null = null;
  #emptyLabel: Label | null = null;
  #bar: NoticeBar | null = null;
  #notice: string | null = null;
  #hadRows = false;

  constructor(host: NoticesHost<Item>) {
    this.#host = host;
    host.owner.whileInWindow(() => () => this.#sizeCheck.stop());
  }

  /** Tells the user why something was refused, until null takes it away. */
  say(notice: string | null): void {
    if (notice === this.#notice) return;
    this.#notice = notice;
    this.#host.owner.invalidateLayout();
  }

  /** Each problem is told once. */
  warn(problem: string): void {
    if (!this.#warned.has(problem)) console.warn(`${this.#host.owner} ${problem}`);
    this.#warned.add(problem);
  }

  /** `lack` is shown in place of the rows. The notice keeps away from `busy`, a rectangle in the owner. */
  layOut(room: Rect, shown: IndexRange, lack: string | null, busy: Rect | null): void {
    const { owner } = this.#host;
    this.#checkSize();
    this.#showEmpty(room, lack);
    const failed = this.#failuresIn(shown);
    const [cause] = failed.values();
    const text =
      this.#notice ??
      (failed.size > 0
        ? toolkitText(owner, 'praline.loadFailed', { cause: messageOf(cause) })
        : null);
    if (text === null) return this.#bar?.removeFromSuperview();
    const bar = (this.#bar ??= new NoticeBar());
    const retry = (): void => {
      if (bar.window?.firstResponder?.isDescendantOf(bar)) bar.window.makeFirstResponder(owner);
      for (const loader of failed.keys()) loader.retry();
    };
    if (!bar.superview) owner.addSubview(bar);
    const isLow = busy !== null && busy.y > room.y + room.height / 2 === owner.isFlipped;
    bar.show(text, this.#notice === null ? retry : null, room, isLow);
  }

  #failuresIn({ start, end }: IndexRange): Map<RowLoader, unknown> {
    const { tree } = this.#host;
    const failed = new Map<RowLoader, unknown>();
    const { root } = tree;
    if (root.open.length === 0 && !root.list.loader) return failed;
    for (let row = start; row < end; row++) {
      const { branch, index } = tree.placeOf(row);
      const { loader } = branch.list;
      if (loader?.stateAt(index) === 'failed') failed.set(loader, loader.errorAt(index));
    }
    return failed;
  }

  #showEmpty(room: Rect, lack: string | null): void {
    const { owner, tree } = this.#host;
    const hadRows = this.#hadRows;
    this.#hadRows = lack === null && tree.count > 0;
    if (this.#hadRows) return this.#emptyBox?.removeFromSuperview();
    const box = (this.#emptyBox ??= new View({
      frame: ZERO_RECT,
      layout: { alignItems: 'center', justifyContent: 'center' },
    }));
    const label = (this.#emptyLabel ??= new Label({
      color: 'secondaryText',
      alignment: 'center',
      maxLines: 3,
    }));
    const content = (lack === null && owner.emptyView) || label;
    label.text = lack ?? owner.emptyText ?? toolkitText(owner, 'praline.noItems');
    if (hadRows && content === label) owner.window?.app.announce(label.text);
    if (content.superview !== box) box.subviews = [content];
    if (!box.superview) owner.addSubview(box);
    box.ignoresMouse = content === label;
    box.frame = insetRect(room, 12, 0);
  }

  /** A size of nothing may be only a step on the way, so it is looked at again after the frame. */
  #checkSize(): void {
    const { owner } = this.#host;
    const hasNoSize = (): boolean =>
      owner.isShowing && isEmpty(owner.bounds) && !isEmpty(owner.window?.frame ?? ZERO_RECT);
    if (!hasNoSize() || !owner.window) return;
    this.#sizeCheck.start(owner.window.app.clock, 'frame', () => {
      if (hasNoSize())
        this.warn(
          'has no width or no height, so nothing of it shows. Give it a size in its layout, or room in its superview.',
        );
    });
  }
}
