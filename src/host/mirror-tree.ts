import { ORIGIN, type Point } from '../core/geometry.js';
import { isPart, type SemanticNode } from '../view/accessibility/semantics.js';
import { isGrid, MirrorElement } from './mirror-element.js';
import type { TextInputDelegate } from './text-input-element.js';

/** An `<input>` can hold no elements, what an image holds is not read, and a grid holds only rows. */
const canHold = (parent: SemanticNode, child: SemanticNode): boolean =>
  !parent.textInput && parent.role !== 'img' && (child.role === 'row' || !isGrid(parent));

/** A node, and the one whose child it is if it could not be put within that. */
interface Entry {
  readonly node: SemanticNode;
  readonly owner?: SemanticNode;
}

/** Children that their parent's element cannot hold follow it. */
function flattened(
  nodes: readonly SemanticNode[],
  owner?: SemanticNode,
  into: Entry[] = [],
): Entry[] {
  for (const node of nodes) {
    into.push({ node, owner });
    if (node.children.length === 0) continue;
    const outside = node.children.filter((child) => !canHold(node, child));
    flattened(outside, node, into);
  }
  return into;
}

/** Keeps the elements under one DOM parent in step with a semantic tree. */
export class MirrorTree {
  readonly #root: HTMLElement;
  readonly #delegate: TextInputDelegate;
  readonly #owners = new WeakMap<EventTarget, MirrorElement>();
  #top: readonly MirrorElement[] = [];
  /** The element of the node that has the focus. */
  focused: MirrorElement | null = null;
  modal: MirrorElement | null = null;

  constructor(root: HTMLElement, delegate: TextInputDelegate) {
    this.#root = root;
    this.#delegate = delegate;
  }

  update(nodes: readonly SemanticNode[]): void {
    this.focused = this.modal = null;
    this.#top = this.#reconcile(this.#root, this.#top, nodes, ORIGIN);
  }

  nodeFor(element: EventTarget | null): SemanticNode | undefined {
    return (element && this.#owners.get(element)?.node) ?? undefined;
  }

  destroy(): void {
    for (const mirror of this.#top) mirror.destroy();
    this.#top = [];
    this.focused = this.modal = null;
  }

  /**
   * A node keeps its element, so that a screen reader keeps its place. Parts that scroll into view
   * take over the elements of those that left.
   */
  #reconcile(
    parent: HTMLElement,
    previous: readonly MirrorElement[],
    wanted: readonly SemanticNode[],
    origin: Point,
    isTakenOver = false,
  ): readonly MirrorElement[] {
    if (previous.length + wanted.length === 0) return [];
    const entries = flattened(wanted);
    const isAlike = ({ node }: Entry, index: number): boolean => {
      const { node: old, input } = previous[index];
      const isSuccessor = isTakenOver && isPart(node) && isPart(old);
      return (isSuccessor || node.key === old.key) && !node.textInput === !input;
    };
    if (entries.length === previous.length && entries.every(isAlike)) {
      previous.forEach((mirror, index) => this.#update(mirror, entries[index], origin));
      return previous;
    }
    const nodes = entries.map(({ node }) => node);
    const unused = new Map(previous.map((mirror) => [mirror.node.key, mirror]));
    const take = (
      mirror: MirrorElement | undefined,
      node: SemanticNode,
    ): MirrorElement | undefined =>
      mirror && !mirror.input === !node.textInput && unused.delete(mirror.node.key)
        ? mirror
        : undefined;
    const matched = nodes.map((node) => take(unused.get(node.key), node));
    const spare = [...unused.values()].filter((mirror) => isPart(mirror.node)).reverse();
    const mirrors = nodes.map((node, index) => {
      const mirror = matched[index] ?? (isPart(node) ? take(spare.pop(), node) : undefined);
      return mirror ?? new MirrorElement(parent.ownerDocument, node, this.#delegate);
    });
    for (const mirror of unused.values()) {
      mirror.destroy();
      mirror.element.remove();
    }

    const active = (parent.getRootNode() as Document).activeElement ?? null;
    // Elements that were taken over move by themselves, so that all the others need not move past them.
    const wanderers = new Set<Element | null>(
      mirrors.filter((_, index) => !matched[index]).map(({ element }) => element),
    );
    let cursor = parent.firstElementChild;
    mirrors.forEach((mirror, index) => {
      const { element } = mirror;
      this.#update(mirror, entries[index], origin);
      this.#owners.set(element, mirror);
      while (matched[index] && cursor && wanderers.has(cursor)) cursor = cursor.nextElementSibling;
      // Moving the focused element would end a composition in it, so those before it move instead.
      const mustStay = matched[index] && element.contains(active);
      if (element === cursor || mustStay) cursor = element.nextElementSibling;
      else parent.insertBefore(element, cursor);
    });
    return mirrors;
  }

  #update(mirror: MirrorElement, { node, owner }: Entry, origin: Point): void {
    if (mirror.shows(node, origin)) return;
    const isTakenOver = mirror.node.key !== node.key;
    mirror.update(node, origin, owner);
    // A part that takes the focus comes after its view, and so has the last word.
    if (node.isFocused) this.focused = mirror;
    if (node.isModal) this.modal = mirror;
    if (node.children.length + mirror.children.length === 0) return;
    const held = node.children.filter((child) => canHold(node, child));
    mirror.children = this.#reconcile(
      mirror.element,
      mirror.children,
      held,
      node.frame,
      isTakenOver,
    );
  }
}
