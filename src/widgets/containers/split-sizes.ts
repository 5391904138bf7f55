// The arithmetic of a split view. Sizes run along its axis, and leave out the dividers.
import { clamp } from '../../core/geometry.js';

export interface PaneRules {
  /** What the pane would like. Null takes an even share of what the others leave. */
  readonly size: number | null;
  readonly minSize: number;
  readonly maxSize: number;
  readonly holdingPriority: number;
  readonly canCollapse: boolean;
  readonly isCollapsed: boolean;
}

export interface PaneSize {
  readonly size: number;
  readonly isCollapsed: boolean;
}

const TINY = 1e-6;

export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

const least = (pane: PaneRules): number => (pane.isCollapsed ? 0 : pane.minSize);
const most = (pane: PaneRules): number =>
  pane.isCollapsed ? 0 : Math.max(pane.minSize, pane.maxSize);
const limit = (size: number, pane: PaneRules): number => clamp(size, least(pane), most(pane));

/**
 * Shares out a length. Panes of the lowest holding priority give and take first, in proportion to
 * their sizes. If the minimums do not fit they all shrink alike, so that no pane is out of reach.
 */
export function fitPanes(panes: readonly PaneRules[], length: number): number[] {
  const needed = sum(panes.map(least));
  if (needed > length) return panes.map((pane) => (least(pane) * length) / needed);

  const unsized = panes.filter((pane) => pane.size === null && !pane.isCollapsed).length;
  const claimed = sum(panes.map((pane) => (pane.size === null ? 0 : limit(pane.size, pane))));
  const sizes = panes.map((pane) => limit(pane.size ?? (length - claimed) / (unsized || 1), pane));

  // Each round either uses up the difference, or takes one more pane to its limit.
  for (let round = 0; round < panes.length; round++) {
    const spare = length - sum(sizes);
    const free = [...panes.keys()].filter(
      (at) => Math.abs(limit(sizes[at] + spare, panes[at]) - sizes[at]) > TINY,
    );
    const lowest = Math.min(...free.map((at) => panes[at].holdingPriority));
    const yielding = free.filter((at) => panes[at].holdingPriority === lowest);
    const weight = sum(yielding.map((at) => sizes[at] + TINY));
    for (const at of yielding)
      sizes[at] = limit(sizes[at] + (spare * (sizes[at] + TINY)) / weight, panes[at]);
  }
  return sizes;
}

/** The least and the most that the panes up to a divider can take together. */
export function rangeOfDivider(
  panes: readonly PaneRules[],
  length: number,
  index: number,
): { min: number; max: number } {
  const [before, after] = [panes.slice(0, index + 1), panes.slice(index + 1)];
  return {
    min: Math.max(sum(before.map(least)), length - sum(after.map(most))),
    max: Math.min(sum(before.map(most)), length - sum(after.map(least))),
  };
}

/**
 * Moves a divider, which pushes others along once a neighbour is at its limit. A neighbour that can
 * collapse does so under half its minimum, and comes back over it.
 */
export function moveDivider(
  panes: readonly PaneRules[],
  sizes: readonly number[],
  index: number,
  distance: number,
): PaneSize[] {
  const length = sum(sizes);
  const snapped = panes.map((pane, at) => {
    if (!pane.canCollapse || distance === 0 || (at !== index && at !== index + 1)) return pane;
    const wanted = sizes[at] + (at === index ? distance : -distance);
    return { ...pane, isCollapsed: wanted <= pane.minSize / 2 };
  });
  for (const rules of [snapped, panes]) {
    const { min, max } = rangeOfDivider(rules, length, index);
    if (min > max + TINY) continue;
    const leading = clamp(sum(sizes.slice(0, index + 1)) + distance, min, max);
    const next = sizes.map((size, at) => limit(size, rules[at]));
    const fill = (nearestFirst: number[], room: number): void => {
      for (const at of nearestFirst) {
        const spare = room - sum(nearestFirst.map((each) => next[each]));
        next[at] = limit(next[at] + spare, rules[at]);
      }
    };
    fill([...panes.keys()].slice(0, index + 1).reverse(), leading);
    fill([...panes.keys()].slice(index + 1), length - leading);
    return next.map((size, at) => ({ size, isCollapsed: rules[at].isCollapsed }));
  }
  return sizes.map((size, at) => ({ size, isCollapsed: panes[at].isCollapsed }));
}
