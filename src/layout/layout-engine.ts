import { loadYoga, type Config, type Node, type Yoga } from 'yoga-layout/load';
import { wasmLoader } from '../core/wasm.js';

const load = wasmLoader('Yoga', loadYoga);

/** One app's share of the page's Yoga instance. It makes, counts and frees nodes. */
export class LayoutEngine {
  readonly #yoga: Yoga;
  readonly #config: Config;
  readonly #nodes = new Set<Node>();

  /** Receives what measure callbacks throw. An exception must never unwind through Yoga. */
  readonly onError: (error: unknown) => void;

  /** Loads Yoga, once a page. */
  static async load(): Promise<void> {
    await load();
  }

  static async create(onError: (error: unknown) => void): Promise<LayoutEngine> {
    return new LayoutEngine(await load(), onError);
  }

  private constructor(yoga: Yoga, onError: (error: unknown) => void) {
    this.#yoga = yoga;
    this.onError = onError;
    this.#config = yoga.Config.create();
    // Yoga's own rounding visits the whole tree on every pass, so `LayoutNode` snaps instead.
    this.#config.setPointScaleFactor(0);
  }

  get nodeCount(): number {
    return this.#nodes.size;
  }

  createNode(): Node {
    const node = this.#yoga.Node.create(this.#config);
    this.#nodes.add(node);
    return node;
  }

  freeNode(node: Node): void {
    if (this.#nodes.delete(node)) node.free();
  }

  /** Frees every node that is left. */
  destroy(): void {
    // Parents are mostly older than their children, and freeing them first is the cheap order.
    for (const node of this.#nodes) this.freeNode(node);
    this.#config.free();
  }
}
