import { PralineError } from '../../core/errors.js';
import { MAX_VIEW_DEPTH } from '../../core/limits.js';
import { SYNC_WINDOW } from '../internal-keys.js';
import type { NodeHost } from './node-host.js';
import type { NodeOwner, TreeNode } from './tree-node.js';

// Every change first leaves the tree whole and consistent, and only then runs users' hooks, which
// are therefore free to change it again.

interface MovableView extends NodeOwner {
  didMoveToSuperview(): void;
  [SYNC_WINDOW](run: (hook: () => void) => void): void;
}

type Node = TreeNode<MovableView>;

/** Throws unless `child` may go into `parent`. */
function requireInsertable(parent: Node, child: Node): void {
  if (parent.isWithin(child)) {
    const place = parent === child ? 'itself' : `its own descendant ${parent.view}`;
    const remedy = parent === child ? 'Add another view' : `Remove ${parent.view} from it first`;
    throw new PralineError('view-cycle', `Cannot add ${child.view} to ${place}. ${remedy}.`);
  }
  let above = 0;
  for (let node: Node | null = parent; node; node = node.parent) {
    if (node !== node.host?.root) above++;
  }
  if (above + child.height > MAX_VIEW_DEPTH && above + exactHeight(child) > MAX_VIEW_DEPTH) {
    throw new PralineError(
      'view-too-deep',
      `Cannot add ${child.view} to ${parent.view}: the tree would have a depth of ` +
        `${above + child.height} views, and the limit is ${MAX_VIEW_DEPTH}. Nest fewer views.`,
    );
  }
}

function exactHeight(node: Node): number {
  const below = node.children.reduce((most, child) => Math.max(most, exactHeight(child)), 0);
  return (node.height = below + 1);
}

/** A node that has been given a new parent, or none. */
interface Move {
  readonly node: Node;
  readonly oldParent: Node | null;
  readonly oldHost: NodeHost<Node> | null;
  readonly oldWindow: object | null;
}

/** Cuts the link from a node to its parent. The caller takes it out of the parent's list. */
function unlink(node: Node): Move {
  const { parent: oldParent, host: oldHost, window: oldWindow } = node;
  oldHost?.willAlter(node);
  node.parent = null;
  oldParent?.childDidChange(node);
  if (oldParent) oldHost?.layout.childrenDidChange(oldParent);
  oldHost?.detach(node);
  node.forgetGeometry();
  return { node, oldParent, oldHost, oldWindow };
}

function link(node: Node, parent: Node): void {
  node.parent = parent;
  node.forgetGeometry();
  for (
    let below = node;
    below.parent && below.parent.height <= below.height;
    below = below.parent
  ) {
    below.parent.height = below.height + 1;
  }
  parent.host?.attach(node);
  parent.host?.layout.childrenDidChange(parent);
}

function takeOut(node: Node): Move {
  const siblings = node.parent?.children;
  const move = unlink(node);
  siblings?.splice(siblings.lastIndexOf(node), 1);
  return move;
}

function announce(moves: readonly Move[]): void {
  let lastHost: NodeHost<Node> | null = null;
  for (const { oldHost } of moves) {
    if (oldHost !== lastHost) oldHost?.focus.dropIfGone();
    lastHost = oldHost;
  }
  for (const { node, oldParent, oldHost, oldWindow } of moves) {
    const { view, host } = node;
    const run = (hook: () => void): void => {
      const reporter = host ?? oldHost;
      if (reporter) reporter.guard(hook);
      else hook();
    };
    if (node.parent !== oldParent) run(() => view.didMoveToSuperview());
    if (node.window === oldWindow) continue;
    const subtree: Node[] = [];
    node.forEach((member) => subtree.push(member));
    for (const member of subtree) member.view[SYNC_WINDOW](run);
  }
}

export function insertChild(parent: Node, child: Node, index: number): void {
  requireInsertable(parent, child);
  const move = takeOut(child);
  const at = Math.min(index, parent.children.length);
  // An array that grows takes room for 17, and many views have only one subview.
  if (parent.children.length === 0) parent.children = [child];
  else parent.children.splice(at, 0, child);
  const { children } = parent;
  for (let next = at; next < children.length; next++) {
    const previous = next > 0 ? children[next - 1].order : -1;
    if (next > at && children[next].order > previous) break;
    children[next].order = previous + 1;
  }
  link(child, parent);
  announce([move]);
}

export function removeChild(child: Node): void {
  if (child.parent) announce([takeOut(child)]);
}

/** Replaces all children in time that grows only with their number. If none overlap, their order does not show. */
export function replaceChildren(parent: Node, children: readonly Node[], mayOverlap = true): void {
  if (children.length === 1 && parent.children.length === 0)
    return insertChild(parent, children[0], 0);
  const wanted = new Set(children);
  if (wanted.size < children.length) {
    const message = `${parent.view}.subviews holds the same view twice. A view has only one place.`;
    throw new PralineError('invalid-value', message);
  }
  for (const child of children) requireInsertable(parent, child);

  const { host } = parent;
  if (mayOverlap) host?.willAlter(parent);
  host?.semantics.invalidate();
  host?.layout.childrenDidChange(parent);
  const moves = parent.children.filter((child) => !wanted.has(child)).map(unlink);
  const arrivals = children.filter((child) => child.parent !== parent);
  const donors = new Set(arrivals.map((child) => child.parent));
  for (const child of arrivals) moves.push(unlink(child));
  for (const donor of donors) {
    if (donor) donor.children = donor.children.filter((child) => child.parent === donor);
  }
  parent.children = [...children];
  children.forEach((child, index) => (child.order = index));
  for (const child of arrivals) link(child, parent);
  announce(moves);
}
