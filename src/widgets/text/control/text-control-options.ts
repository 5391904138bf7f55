import type { TextRange } from '../../../core/geometry.js';
import type { ActionName } from '../../../input/actions.js';
import type { LiveOptionsOf } from '../../../model/binding-types.js';
import type { ViewNotifications } from '../../../view/tree/view.js';
import type { ControlOptions } from '../../controls/control.js';
import type { FieldEditor } from '../selection/field-editor.js';
import type { TextControl } from './text-control.js';

export interface TextControlNotifications extends ViewNotifications {
  beginEditing: undefined;
  /** The user has moved the caret or changed the selection. */
  selectionChange: TextRange;
}

/** Makes decisions for a text control. */
export interface TextDelegate {
  /** Sees each key's command before the control does. Return true to take it over. */
  handleCommand?(command: ActionName, control: TextControl): boolean;
  /** Return false to keep the keyboard in the control. */
  shouldEndEditing?(control: TextControl): boolean;
  /** An editor to use in place of the window's. */
  fieldEditor?(control: TextControl): FieldEditor | null;
}

export type TextControlOptions<Self extends TextControl> = ControlOptions<Self> &
  LiveOptionsOf<
    Self,
    | 'value'
    | 'selectedRange'
    | 'placeholder'
    | 'font'
    | 'color'
    | 'isEditable'
    | 'isBordered'
    | 'maxLength'
    | 'inputMode'
    | 'autocomplete'
    | 'delegate'
  >;
