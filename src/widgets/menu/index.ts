export { MenuBar, type MenuBarOptions } from './menu-bar.js';
export { Menu, type MenuOptions, type MenuNotifications } from './menu.js';
export {
  PopUpButton,
  type PopUpButtonOptions,
  type ItemText,
  type PopUpButtonNotifications,
} from './pop-up-button.js';
