// The keys of members that only the toolkit uses. A subclass's own names cannot clash with a symbol.
// Each member says what it does where it is declared.

export const DID_SHIFT = Symbol('didShift');
export const DOCUMENT_RECT = Symbol('documentRect');
export const HANDLE_OF_DIVIDER = Symbol('handleOfDivider');
export const PINNED_WIDTH = Symbol('pinnedWidth');
