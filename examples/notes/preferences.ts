import { effect, UserDefaults, type App } from 'praline-ui';
import { LANGUAGES, strings } from './strings.js';

export const APPEARANCES = ['system', 'light', 'dark'] as const;
export const TEXT_SIZES = { min: 11, max: 24 };

const firstLanguage = [new URLSearchParams(location.search).get('language'), ...navigator.languages]
  .map((tag) => tag?.split('-')[0] ?? '')
  .find((language) => Object.hasOwn(LANGUAGES, language));

/** These are stored apart from the notes, so that trouble with one does not reach the other. */
export const preferences = new UserDefaults({
  name: 'praline-notes-preferences',
  defaults: {
    language: firstLanguage ?? 'en',
    appearance: 'system',
    order: 'edited',
    textSize: 14,
    showsPreviews: true,
    panes: null,
    toolbar: null,
    outline: null,
    window: null,
  },
});

export const textSize = (): number =>
  Math.max(TEXT_SIZES.min, Math.min(TEXT_SIZES.max, preferences.get('textSize')));

/** Keeps the app's language and appearance in step with the preferences. */
export function applyPreferences(app: App): void {
  preferences.register({ appearance: app.appearance });
  app.localization = strings;
  effect(() => {
    const language = preferences.get('language');
    document.documentElement.lang = strings.locale = Object.hasOwn(LANGUAGES, language)
      ? language
      : 'en';
  });
  effect(() => void (document.title = strings.text('notes')));
  effect(() => {
    const appearance = preferences.get('appearance');
    app.appearance = APPEARANCES.find((known) => known === appearance) ?? 'system';
  });
}
