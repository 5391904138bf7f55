export { Box, type BoxOptions } from './box.js';
export { DisclosureGroup, type DisclosureGroupOptions } from './disclosure-group.js';
export { Form, type FormOptions, type FormRow } from './form.js';
export { ScrollView, type ScrollViewOptions } from './scroll-view.js';
export { Separator } from './separator.js';
export type { SplitViewState } from './split-memory.js';
export { SplitPane, type SplitPaneOptions } from './split-pane.js';
export { SplitView, type SplitViewOptions } from './split-view.js';
export { TabView, type Tab, type TabViewDelegate, type TabViewOptions } from './tab-view.js';
