// The keys of members that only the toolkit uses. A subclass's own names cannot clash with a symbol.
// Each member says what it does where it is declared.

export const CHOOSE = Symbol('choose');
export const PRESS_STATE = Symbol('pressState');
export const VALUE_DID_CHANGE = Symbol('valueDidChange');
export const PANEL = Symbol('panel');
