import { Button, PopUpButton, UserDefaults, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

interface Country {
  code: string;
  name: string;
}

export default function recipe(app: App): void {
  const defaults = new UserDefaults({
    name: 'praline-recipe',
    defaults: { country: 'fr' },
    version: 2,
    // Version 1 kept the code in capitals.
    migrations: { 2: (values) => ({ ...values, country: String(values.country).toLowerCase() }) },
  });
  // The key is what is stored, so the choice shows as soon as its item is there.
  const popUp = new PopUpButton<Country>({
    placeholder: 'Country',
    titleOf: (country) => country.name,
    keyOf: (country) => country.code,
    selectedKey: defaults.property('country'),
  });
  const load = (): void => {
    popUp.items = [
      { code: 'be', name: 'Belgium' },
      { code: 'fr', name: 'France' },
      { code: 'ch', name: 'Switzerland' },
    ];
  };
  showWithLog(app, popUp, new Button({ title: 'Load countries', action: load }));
}
