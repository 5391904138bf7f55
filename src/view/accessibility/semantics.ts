// A view describes itself with `Semantics`, and what it only draws with parts. `semantic-tree.ts`
// collects those into one tree, which feeds the ARIA mirror, the test kit and the inspector.
// `SemanticsPass` decides how soon after a change the mirror gets it.
import type { Rect } from '../../core/geometry.js';
import type { ClipboardClient, TextInputClient } from '../../input/text-input.js';
import type { View } from '../tree/view.js';

/** ARIA's roles, and `'text'` for static text. */
export type Role =
  | 'alert'
  | 'alertdialog'
  | 'button'
  | 'checkbox'
  | 'columnheader'
  | 'combobox'
  | 'dialog'
  | 'grid'
  | 'gridcell'
  | 'group'
  | 'heading'
  | 'img'
  | 'link'
  | 'list'
  | 'listbox'
  | 'listitem'
  | 'menu'
  | 'menubar'
  | 'menuitem'
  | 'menuitemcheckbox'
  | 'menuitemradio'
  | 'option'
  | 'progressbar'
  | 'radio'
  | 'radiogroup'
  | 'region'
  | 'row'
  | 'rowheader'
  | 'searchbox'
  | 'separator'
  | 'slider'
  | 'spinbutton'
  | 'status'
  | 'switch'
  | 'tab'
  | 'tablist'
  | 'tabpanel'
  | 'text'
  | 'textbox'
  | 'toolbar'
  | 'tooltip'
  | 'treegrid';

/** What assistive technology and tests are told of one thing on screen. */
export interface SemanticProperties {
  readonly role: Role;
  readonly name?: string;
  readonly description?: string;
  readonly value?: string;
  readonly placeholder?: string;
  /** As it shows to the user. */
  readonly shortcut?: string;
  readonly range?: { readonly min: number; readonly max: number; readonly now: number };
  readonly isDisabled?: boolean;
  readonly isInvalid?: boolean;
  readonly isReadOnly?: boolean;
  readonly isSelected?: boolean;
  readonly isChecked?: boolean | 'mixed';
  readonly isPressed?: boolean;
  readonly isExpanded?: boolean;
  readonly hasMenu?: boolean;
  /** Whether it opens a dialog or a popover. */
  readonly hasDialog?: boolean;
  /** Of a dialog that keeps the user from all else. */
  readonly isModal?: boolean;
  /** Whether its content is still loading. */
  readonly isBusy?: boolean;
  /** Marks today among days, or the like. */
  readonly isCurrent?: boolean;
  readonly allowsMultipleSelection?: boolean;
  /** Of a column header. */
  readonly sortOrder?: 'ascending' | 'descending';
  /** Its place among its siblings, from 0, and their true number, however few show. */
  readonly position?: { readonly index: number; readonly count: number };
  readonly orientation?: 'horizontal' | 'vertical';
  /** Of a heading or of a row in a tree, from 1. */
  readonly level?: number;
  /** The true size of a grid, however few rows show. A header counts as a row. */
  readonly rowCount?: number;
  readonly columnCount?: number;
  /** From 0. */
  readonly rowIndex?: number;
  readonly columnIndex?: number;
  readonly columnSpan?: number;
  /** Marks the one part that keys act on while its view has the focus. */
  readonly isActive?: boolean;
  /** Does what a click would. */
  readonly press?: () => void;
  /** Makes the node a text input, which gets typed text while its view is first responder. */
  readonly textInput?: TextInputClient;
  /** Gets Cut, Copy and Paste while the view is first responder. A `textInput` has its own. */
  readonly clipboard?: ClipboardClient;
}

/** What `View.semantics` returns. */
export interface Semantics extends SemanticProperties {
  /** Things that the view draws itself, with no subview for each. They come before subviews. */
  readonly parts?: readonly SemanticPart[];
  /** What it has opened or shows: a dialog, grid, group, listbox, menu, region or tab panel. */
  readonly controls?: View;
}

export interface SemanticPart extends Semantics {
  /** Tells the part from its siblings, and stays the same while the part does. */
  readonly key: string | number;
  /** In the view's own coordinates. */
  readonly frame: Rect;
  /** A descendant that is described within this part, and not at its own place in the tree. */
  readonly view?: View;
  /** Has the page's focus rest on this part while the first responder is its view or within it. */
  readonly takesFocus?: boolean;
  /** @internal Promises that the part and those in it never change and have no views, so that its node can be used again. */
  readonly isLasting?: boolean;
}

/** One node of the tree that `App.semanticTree` returns. */
export interface SemanticNode extends SemanticProperties {
  /** Unique in the page, and the same from one tree to the next. */
  readonly key: string;
  /** The `id` of the node's view; a part has none. */
  readonly id?: string;
  /** In window coordinates. */
  readonly frame: Rect;
  /** The part of the frame that is not clipped away. It may have no area. */
  readonly visibleFrame: Rect;
  readonly isFocused: boolean;
  /** Makes the node's view first responder, and scrolls to it. Absent where it does not take the keyboard. */
  readonly focus?: () => void;
  /** The `key` of the node that this one controls. */
  readonly controlledKey?: string;
  readonly children: readonly SemanticNode[];
}

/** Something for screen readers to say. */
export interface Announcement {
  readonly text: string;
  /** Whether it interrupts what is being said. */
  readonly isUrgent: boolean;
}

/** @internal */
export const isPart = (node: SemanticNode): boolean => node.key.includes('/');
