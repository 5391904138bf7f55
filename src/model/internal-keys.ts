// The keys of members that only the toolkit uses. A subclass's own names cannot clash with a symbol.
// Each member says what it does where it is declared.

export const CATCH_UP = Symbol('catchUp');
export const CHANGE = Symbol('change');
export const CONTENT_INDEX_AT = Symbol('contentIndexAt');
export const CURRENT_VERSIONS_OF = Symbol('currentVersionsOf');
export const DEFER = Symbol('defer');
export const DID_FAIL_UNATTENDED = Symbol('didFailUnattended');
export const EXPANDED_KEYS = Symbol('expandedKeys');
export const FOLLOWERS = Symbol('followers');
export const HAS_CHILDREN = Symbol('hasChildren');
export const INSERT_AT = Symbol('insertAt');
export const ITEMS_DID_CHANGE = Symbol('itemsDidChange');
export const KEY_OF = Symbol('keyOf');
export const LEVEL_OF = Symbol('levelOf');
export const LOADED_RANGES = Symbol('loadedRanges');
export const MAKE_ITEM = Symbol('makeItem');
export const PEEK_AT = Symbol('peekAt');
export const PEEK_COUNT = Symbol('peekCount');
export const PER_LOCALE = Symbol('perLocale');
export const READ = Symbol('read');
export const RELOADS = Symbol('reloads');
export const SELECTED_ROWS_BY_PARENT = Symbol('selectedRowsByParent');
export const SELECT_ROWS = Symbol('selectRows');
export const SHOW = Symbol('show');
export const STORAGE = Symbol('storage');
export const TRY_CRITERIA = Symbol('tryCriteria');
export const WATCH_ERRORS = Symbol('watchErrors');
