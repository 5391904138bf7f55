// Controls. `Control` has what they share: an action, a target and an enabled state. `Pressable`
// adds pressing by pointer and key. Each control draws itself, and describes what it draws as
// semantic parts.
export { Button, type ButtonOptions, type ButtonNotifications } from './button.js';
export type { BezelVariant } from './button-look.js';
export { ColorPicker, type ColorPickerOptions } from './color/color-picker.js';
export type { ColorNotifications } from './color/color-properties.js';
export { ColorWell, type ColorWellOptions } from './color/color-well.js';
export { Control, type ControlOptions } from './control.js';
export { CalendarView, type CalendarViewOptions } from './date/calendar-view.js';
export type {
  DateControl,
  DateControlNotifications,
  DateControlOptions,
} from './date/date-control.js';
export { DatePicker, type DatePickerOptions } from './date/date-picker.js';
export {
  ImageView,
  type ImageViewOptions,
  type ImageContent,
  type ImageViewNotifications,
} from './image-view.js';
export { Label, type LabelOptions, type LabelNotifications } from './label.js';
export type { Pressable } from './pressable.js';
export { ProgressIndicator, type ProgressIndicatorOptions } from './progress-indicator.js';
export type { Segment, LiveBoolean } from './segment.js';
export {
  SegmentedControl,
  type SegmentedControlOptions,
  type SegmentedControlNotifications,
  type TabSource,
} from './segmented-control.js';
export { Slider, type SliderOptions, type SliderNotifications } from './slider.js';
export { Stepper, type StepperOptions, type StepperNotifications } from './stepper.js';
export { Switch, type SwitchOptions, type SwitchNotifications } from './switch.js';
