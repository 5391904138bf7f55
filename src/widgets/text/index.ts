export { ComboBox, type ComboBoxOptions } from './combo-box.js';
export { FieldEditor, type FieldEditorOptions } from './field-editor.js';
export type { Completions } from './field.js';
export { SecureTextField, type SecureTextFieldOptions } from './secure-text-field.js';
export type { TextControl, TextDelegate } from './text-control.js';
export { TextView, type TextViewOptions } from './text-view.js';
export { TokenField, type TokenFieldOptions } from './token-field.js';
export { SearchField, type SearchFieldOptions } from './search-field.js';
export { TextField, type TextFieldOptions } from './text-field.js';
