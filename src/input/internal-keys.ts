// The keys of members that only the toolkit uses. A subclass's own names cannot clash with a symbol.
// Each member says what it does where it is declared.

export const JOIN = Symbol('join');
export const LEAVE = Symbol('leave');
export const NOTE = Symbol('note');
export const ON_CHANGE = Symbol('onChange');
export const RECEIVE = Symbol('receive');
export const RECEIVE_WHEEL = Symbol('receiveWheel');
export const START = Symbol('start');
