// The keys of members that only the toolkit uses. A subclass's own names cannot clash with a symbol.
// Each member says what it does where it is declared.

export const DESCRIBE = Symbol('describe');
export const FIRST_FOCUS = Symbol('firstFocus');
export const MAY_USER_CLOSE = Symbol('mayUserClose');
export const OPEN = Symbol('open');
export const OUTCOME = Symbol('outcome');
