// The keys of members that only the toolkit uses. A subclass's own names cannot clash with a symbol.
// Each member says what it does where it is declared.

export const OPEN = Symbol('open');
export const OPEN_VIEW = Symbol('openView');
