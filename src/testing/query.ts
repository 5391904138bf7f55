import type { Role } from '../view/semantics.js';
import type { FoundView } from './in-page.js';

/** Picks views out of the semantic tree. A string must match whole. */
export interface Query {
  readonly role?: Role;
  readonly name?: string | RegExp;
  readonly id?: string;
}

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

/** Lists views for an error message, those with the wanted role first. */
export function listViews(views: readonly FoundView[], role?: Role): string {
  const sorted = views.toSorted((a, b) => Number(b.role === role) - Number(a.role === role));
  const lines = sorted.slice(0, MOST_LISTED).map((view) => `\n  ${describeQuery(view)}`);
  return (
    lines.join('') +
    (views.length > MOST_LISTED ? `\n  and ${views.length - MOST_LISTED} more` : '')
  );
}
