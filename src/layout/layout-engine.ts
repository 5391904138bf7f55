import { wasmLoader } from '../core/wasm.js';
import { forgetMeasurer, loadYoga, yoga, type YogaConfig, type YogaNode } from './yoga.js';

const load = wasmLoader('Yoga', loadYoga);

/** One app's share of the page's Yoga instance. It makes, counts and frees nodes. */
export class LayoutEngine {
  readonly #config: YogaConfig = yoga['Config.create']();
  #nodeCount = 0;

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
    return this.#nodeCount;
  }

  createNode(): YogaNode {
    this.#nodeCount++;
    return yoga['Node.createWithConfig'](this.#config);
  }

  /** Call it only once for a node. */
  freeNode(node: YogaNode): void {
    this.#nodeCount--;
    forgetMeasurer(node);
    yoga['Node.destroy'](node);
  }

  /** Every node must have been freed. */
  destroy(): void {
    yoga['Config.destroy'](this.#config);
  }
}
