import type { NodeHost } from './node-host.js';
import type { TreeNode } from './tree-node.js';
import type { View } from './view.js';

/** A node for code that needs all of its view. */
export type ViewNode = TreeNode<View>;

export type ViewHost = NodeHost<ViewNode>;
