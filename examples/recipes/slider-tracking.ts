import { Button, Slider, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const slider = new Slider({
    accessibilityLabel: 'Volume',
    max: 10,
    step: 1,
    action: ({ value }) => log(`value ${value}`),
  });
  slider.on('beginTracking', () => log('began'));
  slider.on('endTracking', () => log('ended'));

  const onRelease = new Button({
    type: 'checkbox',
    title: 'Report on release',
    action: ({ isChecked }) => (slider.isContinuous = !isChecked),
  });
  const log = showWithLog(app, slider, onRelease);
}
