import { aPoint, aString, checkThat, shapeOf, type Check } from '../core/checks.js';
import { describe, PralineError } from '../core/errors.js';
import { centerOf, isEmpty, type Point } from '../core/geometry.js';
import type { Role } from '../view/accessibility/semantics.js';
import type { FoundView } from './found-view.js';

/** Picks views out of the semantic tree. A `name` that is a string must match whole. */
export interface Query {
  readonly role?: Role;
  readonly name?: string | RegExp;
  /** Part of what the view shows: its name, its value or its placeholder. */
  readonly text?: string | RegExp;
  /** Finds any view that shows, also one with no semantics. */
  readonly id?: string;
}

const aPattern = checkThat<string | RegExp>(
  'a string or a regular expression',
  (value) => typeof value === 'string' || value instanceof RegExp,
);

export const aQuery = shapeOf<Query>({
  role: aString as Check<Role>,
  name: aPattern,
  text: aPattern,
  id: aString,
});

/** A view to look for, or a point. */
export type Place = Query | Point;

const MOST_LISTED = 40;

export function matches(view: FoundView, { role, name, text, id }: Query): boolean {
  const hasName = name instanceof RegExp ? (view.name ?? '').search(name) >= 0 : view.name === name;
  const holds = (shown?: string): boolean =>
    shown !== undefined &&
    (text instanceof RegExp ? shown.search(text) >= 0 : shown.includes(text ?? ''));
  const hasText = text === undefined || [view.name, view.value || view.placeholder].some(holds);
  return (
    (!role || view.role === role) &&
    (!id || view.id === id) &&
    (name === undefined || hasName) &&
    hasText
  );
}

function describeQuery({ role, name, text, id }: Query): string {
  const shown = (pattern?: string | RegExp): string | undefined =>
    typeof pattern === 'string' ? JSON.stringify(pattern) : pattern?.toString();
  return [role ?? 'view', shown(name), text && `with the text ${shown(text)}`, id && `#${id}`]
    .filter(Boolean)
    .join(' ');
}

/** The error for a query that did not find exactly one view. `more` goes at the end of its message. */
export function queryFailure(
  query: Query,
  views: readonly FoundView[],
  more: string,
): PralineError {
  const found = views.filter((view) => matches(view, query));
  const problem = found.length > 1 ? `${found.length} views match` : 'Nothing matches';
  const list = listViews(found.length > 1 ? found : views, query);
  return new PralineError(
    'query-failed',
    `${problem} ${describeQuery(query)}. There are:${list}${more}`,
  );
}

/** Where to point at a place. */
export async function pointOf(
  place: Place,
  find: (query: Query) => Promise<FoundView>,
): Promise<Point> {
  if ('x' in Object(place)) return aPoint(place, () => 'A place');
  const { frame, visibleFrame } = await find(place as Query);
  if (!isEmpty(visibleFrame)) return centerOf(visibleFrame);
  const problem = isEmpty(frame)
    ? 'has no size. Give it one in its layout'
    : 'is out of sight. Scroll to it first';
  throw new PralineError('query-failed', `${describeQuery(place as Query)} ${problem}.`);
}

/** Lists views for an error message. Those that share a word with the name come first, and cells last. */
function listViews(views: readonly FoundView[], { role, text, name = text }: Query): string {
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
    .map(
      (view) =>
        `\n  ${describeQuery(view)}${view.value ? ` = ${describe(view.value)}` : ''}${view.isDisabled ? ' (disabled)' : ''}`,
    );
  return (
    lines.join('') +
    (views.length > MOST_LISTED ? `\n  and ${views.length - MOST_LISTED} more` : '')
  );
}
