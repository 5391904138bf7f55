import {
  Button,
  Form,
  FramedWindow,
  PopUpButton,
  SegmentedControl,
  Slider,
  WindowController,
} from 'praline-ui';
import { APPEARANCES, preferences, TEXT_SIZES } from './preferences.js';
import { LANGUAGES, strings } from './strings.js';

export const ORDERS = ['edited', 'title'] as const;

/** Each control is bound to a preference, so there is nothing to confirm. */
export class PreferencesController extends WindowController {
  override loadWindow(): FramedWindow {
    const language = new PopUpButton({
      items: Object.keys(LANGUAGES),
      titleOf: (code) => LANGUAGES[code],
      keyOf: (code) => code,
      selectedKey: preferences.property('language'),
    });
    const appearance = new SegmentedControl({
      segments: APPEARANCES.map((id) => ({ id, label: strings.localized(id) })),
      selectedId: preferences.property('appearance'),
    });
    const order = new PopUpButton({
      items: ORDERS,
      titleOf: (key) => strings.text(key),
      keyOf: (key) => key,
      selectedKey: preferences.property('order'),
    });
    const size = new Slider({ ...TEXT_SIZES, step: 1, value: preferences.property('textSize') });
    const previews = new Button({
      type: 'checkbox',
      title: strings.localized('showsPreviews'),
      isChecked: preferences.property('showsPreviews'),
    });
    const window: FramedWindow = new FramedWindow({
      title: strings.localized('preferences'),
      size: { width: 400, height: 240 },
      isResizable: false,
      isMinimizable: false,
      savedState: preferences.property('window'),
      actions: { cancel: () => window.close() },
      contentView: new Form({
        layout: { padding: 20 },
        rows: [
          { label: strings.localized('language'), view: language },
          { label: strings.localized('appearance'), view: appearance },
          { label: strings.localized('sortBy'), view: order },
          { label: strings.localized('textSize'), view: size, fills: true },
          { view: previews },
        ],
      }),
    });
    return window;
  }
}
