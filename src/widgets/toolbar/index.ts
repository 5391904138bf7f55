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
