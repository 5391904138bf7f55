import type { Animation } from '../../view/animation/animation.js';
import type { View } from '../../view/tree/view.js';
import type { SplitPane } from './split-pane.js';
import { sum } from './split-sizes.js';

/** Eases a split view's panes from the sizes that show to new ones, as a pane collapses or opens. */
export class SplitSlide {
  readonly #split: View;
  /** Collapsed or not, these stay in sight until the slide is over. */
  readonly #sliding = new Set<SplitPane>();
  #from = new Map<View, number>();
  #shown = new Map<View, number>();
  #progress = 1;
  #animation: Animation | null = null;

  constructor(split: View) {
    this.#split = split;
  }

  toggle(pane: SplitPane): void {
    this.#split.layoutIfNeeded();
    this.#from = this.#shown;
    this.#progress = 0;
    this.#sliding.add(pane);
    pane.isCollapsed = !pane.isCollapsed;
    pane.isHidden = false;
    this.#animation = this.#split.animateProgress((progress) => this.#step(progress), {
      key: 'slide',
    });
  }

  finish(): void {
    this.#animation?.finish();
  }

  /** The sizes to show on the way to `sizes`. They add up to the same, also while resizing. */
  blend(panes: readonly View[], sizes: readonly number[]): number[] {
    const from = panes.map((pane) => this.#from.get(pane) ?? 0);
    const scale = sum(sizes) / (sum(from) || 1);
    const shown = sizes.map((size, at) => size + (from[at] * scale - size) * (1 - this.#progress));
    this.#shown = new Map(panes.map((pane, at) => [pane, shown[at]]));
    return shown;
  }

  /** How long a pane is when open, so that its content can slide and need not be squeezed. */
  openSizeOf(pane: View, finalSize: number): number {
    if (!this.#sliding.has(pane as SplitPane)) return 0;
    return Math.max(finalSize, this.#from.get(pane) ?? 0);
  }

  #step(progress: number): void {
    this.#progress = progress;
    this.#split.invalidateLayout();
    if (progress < 1) return;
    for (const pane of this.#sliding) pane.isHidden = pane.isCollapsed;
    this.#sliding.clear();
    this.#from = new Map();
  }
}
