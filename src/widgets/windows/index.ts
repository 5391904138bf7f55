export { Alert, type AlertButton, type AlertOptions } from './alert.js';
export type { ChildWindow, WindowDelegate } from './child-window.js';
export type { Edge } from './popover-placement.js';
export { Popover, type PopoverAnchor, type PopoverOptions } from './popover.js';
export { Sheet, type SheetOptions, type SheetPlacement } from './sheet.js';
