// Views that arrange other views. A `ScrollView` moves the bounds of a clip view, whose offset
// `ScrollPosition` keeps. A `SplitView` works out its panes' sizes afresh from their preferred ones
// in each layout (`split-sizes.ts`).
export { Box, type BoxOptions } from './box.js';
export {
  DisclosureGroup,
  type DisclosureGroupOptions,
  type DisclosureGroupNotifications,
} from './disclosure-group.js';
export { Form, type FormOptions, type FormRow } from './form.js';
export type { ScrollAxes } from './scroll-position.js';
export {
  ScrollView,
  type ScrollViewOptions,
  type ScrollViewNotifications,
  type ScrollerStyle,
} from './scroll-view.js';
export { Separator } from './separator.js';
export type { SplitViewState, SplitPaneState } from './split-memory.js';
export { SplitPane, type SplitPaneOptions, type SplitPaneNotifications } from './split-pane.js';
export { SplitView, type SplitViewOptions, type SplitViewNotifications } from './split-view.js';
export {
  TabView,
  type Tab,
  type TabViewDelegate,
  type TabViewOptions,
  type TabViewNotifications,
} from './tab-view.js';
