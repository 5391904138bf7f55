// The keys of members that only the toolkit uses. A subclass's own names cannot clash with a symbol.
// Each member says what it does where it is declared.

export const DATA = Symbol('data');
export const LATE_OPTIONS = Symbol('lateOptions');
export const NOTIFY = Symbol('notify');
export const ON_ANY_CHANGE = Symbol('onAnyChange');
export const SET_OPTION = Symbol('setOption');
