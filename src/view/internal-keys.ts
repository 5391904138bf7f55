// The keys of members that only the toolkit uses. A subclass's own names cannot clash with a symbol.
// Each member says what it does where it is declared.

export const BINDINGS_DID_CHANGE = Symbol('bindingsDidChange');
export const BINDING_BEHAVIOUR = Symbol('bindingBehaviour');
export const BINDING_STATUS = Symbol('bindingStatus');
export const CAN_BE_MAIN = Symbol('canBeMain');
export const DISMISS = Symbol('dismiss');
export const FOCUS = Symbol('focus');
export const INSTALL_CONTENT = Symbol('installContent');
export const KEY_EQUIVALENTS = Symbol('keyEquivalents');
export const KIND = Symbol('kind');
export const OPEN_FOR_CONTEXT = Symbol('openForContext');
export const OWN_FOCUS = Symbol('ownFocus');
export const PRESENT = Symbol('present');
export const ROOT_VIEW = Symbol('rootView');
export const SET_CONTROLLER = Symbol('setController');
export const STAGE = Symbol('stage');
export const SYNC_WINDOW = Symbol('syncWindow');
export const NODE = Symbol('node');
