export { defineProperties } from './core/configurable.js';
export type { Check } from './core/checks.js';
export type { PropertyDefinition } from './core/configurable.js';
export type { Clock } from './core/clock.js';
export {
  centerOf,
  fromLeading,
  insetRect,
  intersectRects,
  isEmpty,
  moveRect,
  rectContains,
  rectsEqual,
  snap,
  unionRects,
  ZERO_RECT,
  type Point,
  type Rect,
  type Size,
  type TextRange,
} from './core/geometry.js';
export { Path } from './core/path.js';
export type { Transform } from './core/transform.js';

export * from './model.js';

export type {
  LayoutStyle,
  Length,
  EdgeSuffix,
  FlexAlignment,
  FlexDistribution,
  InsetProperty,
  LengthShorthand,
  SpacingStyle,
} from './layout/style.js';

export type { TextDirection } from './text/bidi.js';
export type { Span } from './text/caret-map.js';
export type { FontLoadOptions, Fonts, FontSource } from './text/font-library.js';
export type { Font } from './text/font.js';
export type { EditKind } from './text/editing/edit-history.js';
export type { TextState } from './text/editing/excerpt.js';
export type { TextSelection } from './text/editing/selection.js';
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
export type { Icon, IconAttributes } from './render/icon.js';
export type { ImageSource } from './render/image.js';

export type {
  Action,
  ActionState,
  ActionHandler,
  ActionHandlers,
  ActionName,
  Actions,
  ActionSender,
  ValidatedActionHandler,
} from './input/actions.js';
export type {
  Modifiers,
  MouseButton,
  PointerType,
  PralineEvent,
  PralineKeyEvent,
  PralineMouseEvent,
  PralineWheelEvent,
  BaseEvent,
  CoordinateSpace,
  EventMonitor,
  LocatedEvent,
  MouseEventType,
} from './input/events.js';
export type { Drag, DragData, DragOperation, DragTypes, DropTarget } from './input/drop-tracker.js';
export { ClickRecognizer, type ClickRecognizerOptions } from './input/gestures/click-recognizer.js';
export {
  GestureRecognizer,
  type GestureDelegate,
  type GestureOptions,
  type GestureState,
  type GestureAction,
} from './input/gestures/gesture-recognizer.js';
export { PanRecognizer, type PanRecognizerOptions } from './input/gestures/pan-recognizer.js';
export { PressRecognizer, type PressRecognizerOptions } from './input/gestures/press-recognizer.js';
export {
  MagnifyRecognizer,
  RotateRecognizer,
  type MagnifyRecognizerOptions,
  type RotateRecognizerOptions,
  type TwoFingerRecognizer,
} from './input/gestures/two-finger-recognizers.js';
export type { KeyEquivalent } from './input/key-router.js';
export type { Keymap } from './input/keymap.js';
export { Responder } from './input/responder.js';
export type { KeyPlatform } from './input/shortcut.js';
export type {
  ClipboardClient,
  ClipboardContent,
  InputMode,
  TextInputClient,
  TextInputTraits,
} from './input/text-input.js';
export {
  TrackingArea,
  type TrackingAreaOptions,
  type TrackingAreaNotifications,
} from './input/tracking-area.js';

export type {
  Animation,
  AnimationOptions,
  Easing,
  EndlessAnimationOptions,
  ProgressAnimationOptions,
} from './view/animation/animation.js';
export type {
  ActionRoute,
  AnnounceOptions,
  App,
  AppStats,
  AppNotifications,
} from './view/app/app.js';
export type { FocusCause } from './view/windows/window-focus.js';
export type { DragContent, DragSource } from './view/interaction/drag-source.js';
export type {
  MenuChoice,
  MenuContext,
  MenuDraft,
  MenuEntry,
  MenuItem,
  ContextMenu,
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
  SemanticProperties,
} from './view/accessibility/semantics.js';
export {
  KeptParts,
  type PartFrame,
  type PartInputs,
  type PartKey,
} from './view/tree/kept-parts.js';
export type { TextMetrics } from './view/tree/text-measuring.js';
export type { ColorVariants, ThemeOverrides } from './view/theme/theme-overrides.js';
export type { Appearance, Contrast, Theme } from './view/theme/theme.js';
export type { ThemeColor } from './core/palette.js';
export type { Color, CustomColor } from './core/color-tokens.js';
export {
  ViewController,
  type ViewControllerOptions,
  type ViewControllerNotifications,
} from './view/tree/view-controller.js';
export {
  View,
  type AnimationTargets,
  type FocusRing,
  type Measurement,
  type ViewNotifications,
  type ViewOptions,
  type AnimatableProperty,
  type WindowEffect,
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
export type { RendererChoice } from './host/create-backend.js';
export { mount, type MountOptions } from './host/mount.js';
