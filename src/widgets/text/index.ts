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
