export { MenuBar, type MenuBarOptions } from './menu-bar.js';
export { Menu, type MenuOptions } from './menu.js';
export { PopUpButton, type PopUpButtonOptions } from './pop-up-button.js';
