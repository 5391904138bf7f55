// The windows that an app opens over its root window. `ChildWindow` does opening, closing and the
// promise of a result. A `FramedWindow` adds a title bar, moving and resizing. A `Sheet` blocks the
// window that it covers, and a `Popover` follows an anchor.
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
