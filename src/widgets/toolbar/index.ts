export { Toolbar, type ToolbarItem, type ToolbarOptions, type ToolbarSpace } from './toolbar.js';
