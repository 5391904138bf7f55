import type { ViewHost, ViewNode } from '../tree/view-node.js';

/**
 * The views that wait for one kind of work. A bit of each node's `pendingWork` says whether it is
 * among them, which for thousands of views is much faster than a `Set`.
 */
export class NodeQueue {
  readonly #stage: ViewHost;
  readonly #bit: number;
  #nodes: ViewNode[] = [];

  constructor(stage: ViewHost, bit: number) {
    this.#stage = stage;
    this.#bit = bit;
  }

  get isEmpty(): boolean {
    return this.#nodes.length === 0;
  }

  has(node: ViewNode): boolean {
    return (node.pendingWork & this.#bit) !== 0;
  }

  add(node: ViewNode): void {
    if (!this.has(node)) this.#nodes.push(node);
    node.pendingWork |= this.#bit;
  }

  /** Call as a view joins the stage. It may have been waiting in another app's queue. */
  adopt(node: ViewNode): void {
    if (this.has(node)) this.#nodes.push(node);
  }

  /** Empties the queue. Returns the views that are still on the stage, outermost first. */
  take(): ViewNode[] {
    if (this.isEmpty) return [];
    const levels: ViewNode[][] = [];
    for (const node of this.#nodes) {
      const isOwn = node.host === this.#stage;
      if (isOwn && this.has(node)) (levels[node.depth] ??= []).push(node);
      if (isOwn || !node.host) node.pendingWork &= ~this.#bit;
    }
    this.#nodes = [];
    return ([] as ViewNode[]).concat(...levels.filter(Boolean));
  }
}
