// `praline-ui/model`: the model layer alone, which needs no canvas. `praline-ui` exports the same classes.
export { PralineError, type PralineErrorCode } from './core/errors.js';
export type { ClassOf, Configurable, Invalidation, OptionsOf } from './core/configurable.js';
export type { Direction } from './core/geometry.js';
export { IndexSet, type IndexRange } from './core/index-set.js';

export type {
  BindingOptions,
  BindingSource,
  Formatter,
  Live,
  LiveOptionsOf,
  Text,
  Transformer,
  BindingArguments,
  BindingConversion,
  PlainValue,
} from './model/binding-types.js';
export { bind } from './model/binding.js';
export type { ListChange } from './model/collections/list-change.js';
export {
  ObservableArray,
  type ObservableArrayNotifications,
} from './model/collections/observable-array.js';
export {
  ArrayController,
  type ArrayControllerOptions,
  type ArrayControllerNotifications,
} from './model/controllers/array-controller.js';
export type { SortDescriptor, ItemFilter, ItemKey } from './model/controllers/criteria.js';
export {
  PagedRows,
  type PageResult,
  type PagedRowsOptions,
  type PageRequest,
  type LoadState,
  type PagedRowsNotifications,
} from './model/collections/paged-rows.js';
export type { Controller } from './model/controllers/controller.js';
export {
  ObjectController,
  type ObjectControllerOptions,
} from './model/controllers/object-controller.js';
export type { IndexPath } from './model/controllers/index-paths.js';
export {
  TreeController,
  type TreeControllerOptions,
  type TreeControllerNotifications,
} from './model/controllers/tree-controller.js';
export type { TreePlace } from './model/controllers/tree-edits.js';
export type { TreeChildren } from './model/controllers/tree-shape.js';
export type { DefaultsStorage, Migration } from './model/defaults-file.js';
export {
  hasKeyPath,
  type KeyPath,
  type ValueAt,
  type CheckedKeyPath,
  type KeyPathsOf,
  type KeyWithoutMark,
  type KeysOf,
  type PresentValue,
  type ValueAtKey,
} from './model/key-path.js';
export { DateFormatter, type DateFormatterOptions } from './model/locale/date-formatter.js';
export type { FormatterLocale, LocaleFormatter } from './model/locale/locale-formatter.js';
export {
  Localization,
  type LocalizationOptions,
  type Message,
  type StringTable,
  type MessageValues,
} from './model/locale/localization.js';
export { NumberFormatter, type NumberFormatterOptions } from './model/locale/number-formatter.js';
export type { TOOLKIT_MESSAGES, ToolkitKey } from './model/locale/toolkit-strings.js';
export { MULTIPLE_VALUES, NO_SELECTION, type Marker } from './model/markers.js';
export { NotificationCenter } from './model/notification-center.js';
export { observable } from './model/observable.js';
export { getValue, keyPath, setValue, type Property } from './model/property.js';
export type { SelectionProxy } from './model/selection-proxy.js';
export {
  batch,
  computed,
  effect,
  signal,
  untracked,
  type ReadonlySignal,
  type Signal,
} from './model/signals.js';
export type { Stream, Subscribable, StreamObserver, Subscription } from './model/stream.js';
export {
  UndoManager,
  type UndoableChange,
  type UndoManagerOptions,
  type UndoManagerNotifications,
} from './model/undo-manager.js';
export type {
  UserDefaultsOptions,
  Defaults,
  UserDefaultsNotifications,
} from './model/user-defaults.js';

export { UserDefaults } from './host/user-defaults.js';
