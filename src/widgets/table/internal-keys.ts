// The keys of members that only the toolkit uses. A subclass's own names cannot clash with a symbol.
// Each member says what it does where it is declared.

export const ADOPT_SHAPE = Symbol('adoptShape');
export const EXPANSION_DID_CHANGE = Symbol('expansionDidChange');
export const ITEM_PARTS = Symbol('itemParts');
export const MAKE_SHAPE = Symbol('makeShape');
export const PRESENTER = Symbol('presenter');
export const TABLE_PARTS = Symbol('tableParts');
