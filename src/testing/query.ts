import { aString, checkThat, shapeOf, type Check } from '../core/checks.js';
import type { Role } from '../view/semantics.js';
import type { FoundView } from './in-page.js';

/** Picks views out of the semantic tree. A string must match whole. */
export interface Query {
  readonly role?: Role;
  readonly name?: string | RegExp;
  /** Finds any view that shows, also one with no semantics. */
  readonly id?: string;
}

export const aQuery = shapeOf<Query>({
  role: aString as Check<Role>,
  name: checkThat(
    'a string or a regular expression',
    (value) => typeof value === 'string' || value instanceof RegExp,
  ),
  id: aString,
});

const MOST_LISTED = 40;

export function matches(view: FoundView, { role, name, id }: Query): boolean {
  const hasName = name instanceof RegExp ? (view.name ?? '').search(name) >= 0 : view.name === name;
  return (
    (!role || view.role === role) && (!id || view.id === id) && (name === undefined || hasName)
  );
}

export function describeQuery({ role, name, id }: Query): string {
  const shownName = typeof name === 'string' ? JSON.stringify(name) : name;
  return [role ?? 'view', shownName, id && `#${id}`].filter(Boolean).join(' ');
}

/** Lists views for an error message. Those that share a word with the name come first, and cells last. */
export function listViews(views: readonly FoundView[], { role, name }: Query): string {
  const words =
    String(name instanceof RegExp ? name.source : (name ?? ''))
      .toLowerCase()
      .match(/\p{L}{3,}/gu) ?? [];
  const likeness = (view: FoundView): number =>
    4 * Number(words.some((word) => view.name?.toLowerCase().includes(word))) +
    2 * Number(view.role === role) -
    Number(view.role === 'row' || view.role === 'gridcell');
  const sorted = views.toSorted((a, b) => likeness(b) - likeness(a));
  const lines = sorted
    .slice(0, MOST_LISTED)
    .map((view) => `\n  ${describeQuery(view)}${view.isDisabled ? ' (disabled)' : ''}`);
  return (
    lines.join('') +
    (views.length > MOST_LISTED ? `\n  and ${views.length - MOST_LISTED} more` : '')
  );
}
