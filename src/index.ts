export { defineProperties } from './core/configurable.js';
export type { Invalidation, OptionsOf, PropertyDefinition } from './core/configurable.js';
export type { Clock } from './core/clock.js';
export { PralineError, type PralineErrorCode } from './core/errors.js';
export type { Direction, Point, Rect, Size, TextRange } from './core/geometry.js';
export { Path } from './core/path.js';
export type { Transform } from './core/transform.js';
export { IndexSet, type IndexRange } from './core/index-set.js';

export type {
  BindingOptions,
  BindingSource,
  Formatter,
  Live,
  LiveOptionsOf,
  Text,
  Transformer,
} from './model/binding-types.js';
export { bind } from './model/binding.js';
export type { ListChange } from './model/collections/list-change.js';
export { ObservableArray } from './model/collections/observable-array.js';
export {
  ArrayController,
  type ArrayControllerOptions,
} from './model/controllers/array-controller.js';
export type { SortDescriptor } from './model/controllers/criteria.js';
export {
  PagedRows,
  type PageResult,
  type PagedRowsOptions,
  type PageRequest,
} from './model/collections/paged-rows.js';
export {
  ObjectController,
  type ObjectControllerOptions,
} from './model/controllers/object-controller.js';
export type { IndexPath } from './model/controllers/index-paths.js';
export { TreeController, type TreeControllerOptions } from './model/controllers/tree-controller.js';
export type { TreePlace } from './model/controllers/tree-edits.js';
export type { DefaultsStorage, Migration } from './model/defaults-file.js';
export { hasKeyPath, type KeyPath, type ValueAt } from './model/key-path.js';
export { DateFormatter, type DateFormatterOptions } from './model/locale/date-formatter.js';
export {
  Localization,
  type LocalizationOptions,
  type Message,
  type StringTable,
} from './model/locale/localization.js';
export { NumberFormatter, type NumberFormatterOptions } from './model/locale/number-formatter.js';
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
export type { Stream, Subscribable } from './model/stream.js';
export { UndoManager, type UndoableChange, type UndoManagerOptions } from './model/undo-manager.js';
export type { UserDefaultsOptions } from './model/user-defaults.js';

export type { LayoutStyle, Length } from './layout/style.js';

export type { TextDirection } from './text/bidi.js';
export type { FontLoadOptions, Fonts, FontSource } from './text/font-library.js';
export type { Font } from './text/font.js';
export type { FindOptions } from './text/editing/find.js';
export type { ParagraphStyle, StyleChanges, TextAttributes } from './text/rich/attributes.js';
export type { ShapedText } from './text/shaped-text.js';
export type { TextAlignment } from './text/text-layout.js';
export type { Truncation } from './text/truncate.js';

export type {
  BorderOptions,
  CornerRadius,
  DrawingContext,
  DrawTextOptions,
  Fill,
  Gradient,
  GradientStop,
  RectOptions,
  ShadowOptions,
  StrokeOptions,
  TextOptions,
  TransformSteps,
} from './render/drawing-context.js';
export type { Icon } from './render/icon.js';
export type { ImageSource } from './render/image.js';

export type {
  Action,
  ActionState,
  ActionHandler,
  ActionHandlers,
  ActionName,
  Actions,
} from './input/actions.js';
export type {
  Modifiers,
  MouseButton,
  PointerType,
  PralineEvent,
  PralineKeyEvent,
  PralineMouseEvent,
  PralineWheelEvent,
} from './input/events.js';
export type { Drag, DragData, DragOperation, DragTypes, DropTarget } from './input/drop-tracker.js';
export { ClickRecognizer, type ClickRecognizerOptions } from './input/gestures/click-recognizer.js';
export {
  GestureRecognizer,
  type GestureDelegate,
  type GestureOptions,
  type GestureState,
} from './input/gestures/gesture-recognizer.js';
export { PanRecognizer, type PanRecognizerOptions } from './input/gestures/pan-recognizer.js';
export { PressRecognizer, type PressRecognizerOptions } from './input/gestures/press-recognizer.js';
export {
  MagnifyRecognizer,
  RotateRecognizer,
  type MagnifyRecognizerOptions,
  type RotateRecognizerOptions,
} from './input/gestures/two-finger-recognizers.js';
export type { Keymap } from './input/keymap.js';
export { Responder } from './input/responder.js';
export type { InputMode } from './input/text-input.js';
export { TrackingArea, type TrackingAreaOptions } from './input/tracking-area.js';

export type {
  Animation,
  AnimationOptions,
  Easing,
  EndlessAnimationOptions,
  ProgressAnimationOptions,
} from './view/animation/animation.js';
export type { ActionRoute, AnnounceOptions, App, AppStats } from './view/app/app.js';
export type { FocusCause } from './view/windows/window-focus.js';
export type { DragContent, DragSource } from './view/interaction/drag-source.js';
export type {
  MenuChoice,
  MenuContext,
  MenuDraft,
  MenuEntry,
  MenuItem,
} from './view/interaction/menu-model.js';
export type { ChooseFilesOptions, Clipboard } from './view/app/platform.js';
export {
  checkRichText,
  type RichText,
  type RichTextParagraph,
  type RichTextRun,
} from './text/rich/rich-text.js';
export type {
  Role,
  SemanticNode,
  SemanticPart,
  Semantics,
} from './view/accessibility/semantics.js';
export type { TextMetrics } from './view/tree/text-measuring.js';
export type { ColorVariants, ThemeOverrides } from './view/theme/theme-overrides.js';
export type { Appearance, Contrast, Theme } from './view/theme/theme.js';
export type { ThemeColor } from './core/palette.js';
export type { Color, CustomColor } from './core/color-tokens.js';
export { ViewController, type ViewControllerOptions } from './view/tree/view-controller.js';
export {
  View,
  type AnimationTargets,
  type FocusRing,
  type Measurement,
  type ViewNotifications,
  type ViewOptions,
} from './view/tree/view.js';
export {
  WindowController,
  type WindowControllerOptions,
} from './view/windows/window-controller.js';
export type { OverlayOptions, Window, WindowNotifications } from './view/windows/window.js';

export * from './widgets/containers/index.js';
export * from './widgets/controls/index.js';
export * from './widgets/menu/index.js';
export * from './widgets/table/index.js';
export * from './widgets/text/index.js';
export * from './widgets/toolbar/index.js';
export * from './widgets/windows/index.js';

export { HtmlView, type HtmlViewOptions } from './host/embedding/html-view.js';
export { mount, type MountOptions } from './host/mount.js';
export { UserDefaults } from './host/user-defaults.js';
