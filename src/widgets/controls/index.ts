export { Button, type ButtonOptions } from './button.js';
export { Control, type ControlOptions } from './control.js';
export { ImageView, type ImageViewOptions } from './image-view.js';
export { Label, type LabelOptions } from './label.js';
export { Slider, type SliderOptions } from './slider.js';
