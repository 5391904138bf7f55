// A `Menu` is a list of plain items. Opening it starts a `MenuSession`, which takes all input
// through an event monitor and shows a stack of panels as overlays, so the first responder stays
// where it was.
export { MenuBar, type MenuBarOptions } from './menu-bar.js';
export { Menu, type MenuOptions, type MenuNotifications } from './menu.js';
export {
  PopUpButton,
  type PopUpButtonOptions,
  type ItemText,
  type PopUpButtonNotifications,
} from './pop-up-button.js';
