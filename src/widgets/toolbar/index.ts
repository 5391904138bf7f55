export type { ToolbarState } from './toolbar-arrangement.js';
export type {
  ToolbarButtonItem,
  ToolbarDisplayMode,
  ToolbarEntry,
  ToolbarItem,
  ToolbarSpace,
  ToolbarTrackingSeparator,
} from './toolbar-item.js';
export { Toolbar, type ToolbarOptions, type ToolbarSearchOptions } from './toolbar.js';
