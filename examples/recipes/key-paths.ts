import { getValue, hasKeyPath, setValue, TextField, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const shop = { name: 'Corner shop', address: { city: 'Turin' } };
  // A path written in the source is checked by the compiler.
  setValue(shop, 'address.city', 'Lyon');

  // One that comes from elsewhere can be asked about first, and is otherwise checked as it is used.
  const lookUp = ({ value: path }: TextField): void => {
    log(hasKeyPath(shop, path) ? 'exists' : 'does not exist');
    try {
      log(String(getValue(shop as Record<string, unknown>, path)));
    } catch (error) {
      log((error as Error).message);
    }
  };
  const log = showWithLog(app, new TextField({ placeholder: 'Key path', action: lookUp }));
}
