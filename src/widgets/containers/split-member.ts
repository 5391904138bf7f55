import { rectsEqual, ZERO_RECT, type Rect } from '../../core/geometry.js';
import { keyPath } from '../../model/property.js';
import type { View } from '../../view/tree/view.js';
import { SplitDivider } from './split-divider.js';
import type { PanePlace } from './split-layout.js';
import { SplitPane } from './split-pane.js';

/** What a member tells its split view. */
export interface MemberOwner {
  paneDidChange(): void;
  paneDidCollapseOrOpen(): void;
  paneMayHaveLeft(): void;
}

const members = new WeakMap<View, SplitMember>();

/** A pane for as long as it is in a split view, and the divider after it. */
export class SplitMember {
  readonly pane: View;
  readonly divider: SplitDivider = new SplitDivider();
  readonly #stops: (() => void)[];
  #frame: Rect = ZERO_RECT;

  constructor(pane: View, owner: MemberOwner) {
    this.pane = pane;
    members.set(pane, this);
    pane.frame = ZERO_RECT;
    this.#stops = (['isHidden', 'layout'] as const).map(
      (name) => keyPath(pane, name).subscribe(owner.paneDidChange).unsubscribe,
    );
    this.#stops.push(pane.on('windowChange', owner.paneMayHaveLeft));
    if (pane instanceof SplitPane)
      this.#stops.push(pane.on('collapseChange', owner.paneDidCollapseOrOpen));
  }

  /** A hidden pane has no place. */
  place(place: PanePlace | undefined): void {
    const { pane, divider } = this;
    if (place) pane.frame = this.#frame = place.frame;
    if (place?.divider) divider.frame = place.divider.frame;
    divider.handle = place?.divider?.handle ?? null;
    divider.isHidden = !divider.handle;
  }

  /** Hands the pane back to flexbox, unless something else has placed it since. */
  release(): void {
    const { pane } = this;
    for (const stop of this.#stops) stop();
    if (members.get(pane) !== this) return;
    members.delete(pane);
    if (rectsEqual(pane.frame, this.#frame) && pane.window?.contentView !== pane) pane.frame = null;
  }
}
