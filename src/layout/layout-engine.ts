import { wasmLoader } from '../core/wasm.js';
import { forgetMeasurer, loadYoga, yoga, type YogaConfig, type YogaNode } from './yoga.js';

const load = wasmLoader('Yoga', loadYoga);

/** One app's share of the page's Yoga instance. It makes, counts and frees nodes. */
export class LayoutEngine {
  readonly #config: YogaConfig = yoga['Config.create']();
  readonly #nodes = new Set<YogaNode>();

  /** Receives what measure callbacks throw. An exception must never unwind through Yoga. */
  readonly onError: (error: unknown) => void;

  /** Loads Yoga, once a page. This must have resolved before an engine is made. */
  static load(fetchBytes: (url: string) => Promise<Uint8Array>): Promise<void> {
    return load(fetchBytes);
  }

  constructor(onError: (error: unknown) => void) {
    this.onError = onError;
    // Yoga's own rounding visits the whole tree on every pass, so `LayoutNode` snaps instead.
    yoga.setPointScaleFactor(this.#config, 0);
  }

  get nodeCount(): number {
    return this.#nodes.size;
  }

  createNode(): YogaNode {
    const node = yoga['Node.createWithConfig'](this.#config);
    this.#nodes.add(node);
    return node;
  }

  freeNode(node: YogaNode): void {
    if (!this.#nodes.delete(node)) return;
    forgetMeasurer(node);
    yoga['Node.destroy'](node);
  }

  /** Frees every node that is left. */
  destroy(): void {
    // Parents are mostly older than their children, and freeing them first is the cheap order.
    for (const node of this.#nodes) this.freeNode(node);
    yoga['Config.destroy'](this.#config);
  }
}
