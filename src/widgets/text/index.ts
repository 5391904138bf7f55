export { ComboBox, type ComboBoxOptions, type ComboBoxNotifications } from './combo-box.js';
export { FieldEditor, type FieldEditorOptions } from './field-editor.js';
export type { Completions, Field, FieldNotifications, FieldOptions } from './field.js';
export { SecureTextField, type SecureTextFieldOptions } from './secure-text-field.js';
export type {
  TextDelegate,
  TextControlNotifications,
  TextControlOptions,
} from './text-control-options.js';
export type { TextControl } from './text-control.js';
export type { TextViewOptions, TextViewNotifications } from './text-view-options.js';
export { TextView } from './text-view.js';
export type {
  TokenFieldOptions,
  TokenConversions,
  TokenFieldNotifications,
} from './token-field-options.js';
export { TokenField } from './token-field.js';
export {
  SearchField,
  type SearchFieldOptions,
  type SearchFieldNotifications,
} from './search-field.js';
export { TextField, type TextFieldOptions } from './text-field.js';
export type { WrappingField } from './wrapping-field.js';
