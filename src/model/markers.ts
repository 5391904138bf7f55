/** What a selection gives for a property while nothing is selected. */
export const NO_SELECTION: unique symbol = Symbol('no selection');

/** What a selection gives for a property in which the selected objects differ. */
export const MULTIPLE_VALUES: unique symbol = Symbol('multiple values');

export type Marker = typeof NO_SELECTION | typeof MULTIPLE_VALUES;

export function isMarker(value: unknown): value is Marker {
  return value === NO_SELECTION || value === MULTIPLE_VALUES;
}

/** Also true for equal dates, and for arrays with the same members. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
  }
  return false;
}
