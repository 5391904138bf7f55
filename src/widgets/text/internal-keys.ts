// The keys of members that only the toolkit uses. A subclass's own names cannot clash with a symbol.
// Each member says what it does where it is declared.

export const CLIENT = Symbol('client');
export const CONTENT = Symbol('content');
export const CORE = Symbol('core');
export const PRESENTER = Symbol('presenter');
export const SUGGESTIONS = Symbol('suggestions');
