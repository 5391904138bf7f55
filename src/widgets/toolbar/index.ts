// A `Toolbar` has items, and a `ToolbarArrangement` says which of them show and in what order. It
// makes a view for each, places them itself (`toolbar-placement.ts`), and puts those that do not
// fit in a menu. The palette edits the arrangement.
export type { ToolbarState } from './toolbar-arrangement.js';
export type { ToolbarEdits, ToolbarItemPlace } from './toolbar-editor.js';
export type {
  ToolbarButtonItem,
  ToolbarDisplayMode,
  ToolbarEntry,
  ToolbarItem,
  ToolbarSpace,
  ToolbarTrackingSeparator,
  ToolbarItemRights,
} from './toolbar-item.js';
export {
  Toolbar,
  type ToolbarOptions,
  type ToolbarSearchOptions,
  type ToolbarNotifications,
} from './toolbar.js';
