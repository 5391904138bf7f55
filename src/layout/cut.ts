import type { Direction, Size } from '../core/geometry.js';
import type { LayoutNode } from './layout-node.js';
import { traitsOf } from './style-traits.js';
import type { Insets, LayoutStyle } from './style.js';

const FIRST_CUT = 20;
/** Baselines and percentages take further passes, so among this many such boxes cuts begin sooner. */
const MOST_COSTLY_LEVELS = 6;
const LEVELS_BETWEEN_CUTS = 4;

/** Whether a box inside others with these styles lays out its children in a tree of their own. */
export function isCutWithin(around: readonly LayoutStyle[]): boolean {
  if (around.length % LEVELS_BETWEEN_CUTS !== 0 || around.length < MOST_COSTLY_LEVELS) return false;
  return (
    around.length >= FIRST_CUT ||
    around.filter((style) => traitsOf(style).isCostly).length >= MOST_COSTLY_LEVELS
  );
}

/** In one pass, each time that so many widths have been laid out, further ones are rounded more coarsely. */
const WIDTHS_PER_STEP = 6;

const cuts = new Set<Cut>();

/**
 * Yoga keeps eight measurements of a box. In a deep tree each box is asked for more than that, and
 * the time then doubles with every two levels. So a deep box is a measured leaf to its parent, and
 * the root of another tree, whose size is kept for every width. That size ignores limits on height.
 */
export class Cut {
  readonly root: LayoutNode;
  readonly #didChange: () => void;
  readonly #sizes = new Map<number | undefined, Size>();
  #style: LayoutStyle = {};
  #direction: Direction = 'ltr';

  /** Passes changes on from each inner tree to the one around it. */
  static refreshAll(): void {
    for (const cut of cuts) cut.#forgetWidths();
    for (let changed; (changed = [...cuts].findLast(({ root }) => root.isDirty));) {
      changed.#sizes.clear();
      changed.#sizeAt(undefined);
      changed.#didChange();
    }
  }

  /** `didChange` runs while the inner tree has its natural size. */
  constructor(root: LayoutNode, didChange: () => void) {
    this.root = root;
    this.#didChange = didChange;
    cuts.add(this);
  }

  /** Padding and borders stay with the leaf, which knows what their percentages are of. */
  configure(style: LayoutStyle, direction: Direction): void {
    const entries = Object.entries(style).filter(([key]) => !/^(padding|border)/.test(key));
    this.#style = Object.fromEntries(entries);
    this.#direction = direction;
    this.#restyle({});
    this.root.invalidate();
  }

  /** The size of the content, which fills an exact width and takes what it needs of any other. */
  measure(width: number, isExact: boolean): Size {
    const natural = this.#sizeAt(undefined);
    const fits = isExact ? natural.width === width : natural.width <= width;
    if (fits) return natural;
    // Rounding down can only wrap more, so the content is never taller than was said.
    const coarseness = Math.floor(this.#sizes.size / WIDTHS_PER_STEP);
    const step = 4 ** coarseness;
    const rounded =
      coarseness > 0 && !this.#sizes.has(width) ? Math.floor(width / step) * step : width;
    return { width, height: this.#sizeAt(rounded).height };
  }

  /** Lays the inner tree out in the size that the leaf has been given. */
  arrange(size: Size, { top, right, bottom, left }: Insets): void {
    this.#restyle({
      paddingTop: top,
      paddingRight: right,
      paddingBottom: bottom,
      paddingLeft: left,
    });
    this.root.fit(size, this.#direction);
  }

  free(): void {
    cuts.delete(this);
    this.root.free();
  }

  #forgetWidths(): void {
    for (const width of this.#sizes.keys()) if (width !== undefined) this.#sizes.delete(width);
  }

  #sizeAt(width: number | undefined): Size {
    let size = this.#sizes.get(width);
    if (!size) {
      this.#restyle({});
      this.#sizes.set(width, (size = this.root.fit({ width }, this.#direction)));
    }
    return size;
  }

  #restyle(padding: LayoutStyle): void {
    const style = { ...this.#style, ...padding };
    this.root.configure({
      style,
      isRoot: true,
      isMeasured: false,
      baseline: null,
      isCentered: false,
    });
  }
}
