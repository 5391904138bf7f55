import { aBoolean, arrayOf } from '../../../core/checks.js';
import { defineProperties } from '../../../core/configurable.js';
import type { ViewNotifications } from '../../../view/tree/view.js';
import type { Control } from '../control.js';
import { aHexColor } from './hsva.js';

export interface ColorNotifications extends ViewNotifications {
  /** The user has changed the value. It is sent along with the action, throughout a drag. */
  change: string;
}

/** What a colour well and a colour picker share. */
export interface ColorProperties {
  value: string;
  allowsAlpha: boolean;
  swatches: readonly string[];
}

const SWATCHES = Object.freeze([
  ...['#e5484d', '#f76b15', '#ffc53d', '#30a46c', '#12a594'],
  ...['#2c62e4', '#8e4ec6', '#1b1b20', '#ffffff'],
]);

export function defineColorProperties(owner: {
  readonly prototype: Control & ColorProperties;
  readonly name: string;
}): void {
  defineProperties(owner, {
    value: { initial: '#000000', check: aHexColor, affects: 'display' },
    allowsAlpha: { initial: false, check: aBoolean },
    swatches: { initial: SWATCHES, check: arrayOf(aHexColor) },
  });
}
