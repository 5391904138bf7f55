export { Alert, type AlertButton, type AlertOptions } from './alert.js';
export type {
  ChildWindow,
  WindowDelegate,
  ChildWindowNotifications,
  ChildWindowOptions,
} from './child-window.js';
export {
  FramedWindow,
  type FramedWindowOptions,
  type FramedWindowNotifications,
} from './framed-window.js';
export type { WindowState } from './window-place.js';
export type { Edge } from './popover-placement.js';
export { Popover, type PopoverAnchor, type PopoverOptions } from './popover.js';
export { Sheet, type SheetOptions, type SheetPlacement } from './sheet.js';
