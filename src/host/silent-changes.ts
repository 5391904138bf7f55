import { isPart, type Announcement, type SemanticNode } from '../view/accessibility/semantics.js';

/** Finds the changes between one semantic tree and the next that ARIA would leave unspoken. */
export class SilentChanges {
  /** For each view of the last tree, why it was invalid. */
  #errors = new Map<string, string | undefined>();
  /** What each status last said. Those under a sheet are out of the tree, and remembered until it closes. */
  readonly #statuses = new Map<string, string | undefined>();

  in(nodes: readonly SemanticNode[]): Announcement[] {
    const views = viewsIn(nodes, []);
    const before = this.#errors;
    const errors = (this.#errors = new Map(views.map((node) => [node.key, errorOf(node)])));
    const isAlone = before.size > 0 && views.filter(({ key }) => !before.has(key)).length === 1;
    const found: Announcement[] = [];
    for (const { key, role, name } of views) {
      const error = errors.get(key);
      if (error && before.has(key) && error !== before.get(key))
        found.push({ text: name ? `${name}: ${error}` : error, isUrgent: true });
      if (role !== 'status') continue;
      // A live region speaks of changes, and not of the text that it comes with.
      const isNews = this.#statuses.has(key) ? this.#statuses.get(key) !== name : isAlone;
      if (name && isNews && !before.has(key)) found.push({ text: name, isUrgent: false });
      this.#statuses.set(key, name);
    }
    if (!views.some(({ role }) => role === 'dialog' || role === 'alertdialog'))
      for (const key of this.#statuses.keys()) if (!errors.has(key)) this.#statuses.delete(key);
    return found;
  }
}

const errorOf = (node: SemanticNode): string | undefined =>
  node.isInvalid ? node.description : undefined;

function viewsIn(nodes: readonly SemanticNode[], into: SemanticNode[]): SemanticNode[] {
  for (const node of nodes) {
    if (!isPart(node)) into.push(node);
    viewsIn(node.children, into);
  }
  return into;
}
