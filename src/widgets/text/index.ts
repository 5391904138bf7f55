// The text controls. Each is a thin public class around one `TextCore`, which owns the editor.
//
//   control/    `TextControl`, its core, and the input element, actions and painting that all share
//   selection/  The caret, and selecting by mouse and touch, while a control has focus
//   fields/     Controls in which Enter commits, with their validation and suggestions
//   search/     `SearchField`
//   tokens/     `TokenField`
//   text-view/  `TextView`, with its scrolling, find bar, links and formatting
//
// A kind of control gives the core a content, a presenter and some behaviours (control/strategies.ts).
// A change runs one way: `TextCore.edit` runs it on the editor, the presenter marks its layout as
// stale, and then bindings and behaviours hear of it. A presenter only reads the text.

export { ComboBox, type ComboBoxOptions, type ComboBoxNotifications } from './fields/combo-box.js';
export { FieldEditor, type FieldEditorOptions } from './selection/field-editor.js';
export type { Completions, Field, FieldNotifications, FieldOptions } from './fields/field.js';
export { SecureTextField, type SecureTextFieldOptions } from './fields/secure-text-field.js';
export type {
  TextDelegate,
  TextControlNotifications,
  TextControlOptions,
} from './control/text-control-options.js';
export type { TextControl } from './control/text-control.js';
export type { TextViewOptions, TextViewNotifications } from './text-view/text-view-options.js';
export { TextView } from './text-view/text-view.js';
export type {
  TokenFieldOptions,
  TokenConversions,
  TokenFieldNotifications,
} from './tokens/token-field-options.js';
export { TokenField } from './tokens/token-field.js';
export {
  SearchField,
  type SearchFieldOptions,
  type SearchFieldNotifications,
} from './search/search-field.js';
export { TextField, type TextFieldOptions } from './fields/text-field.js';
export type { WrappingField } from './fields/wrapping-field.js';
