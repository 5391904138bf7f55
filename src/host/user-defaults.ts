import type { DefaultsStorage } from '../model/defaults-file.js';
import { Defaults, type UserDefaultsOptions } from '../model/user-defaults.js';
import { Listeners } from './listeners.js';

/** Merely naming `localStorage` throws where it is denied, so that is left to each call. */
const LOCAL_STORAGE: DefaultsStorage = {
  read: (name) => localStorage.getItem(name),
  write: (name, text) =>
    text === null ? localStorage.removeItem(name) : localStorage.setItem(name, text),
  watch(name, didChange) {
    const listeners = new Listeners();
    // A null key means that another tab has cleared everything.
    if (typeof window === 'object')
      listeners.add(window, 'storage', ({ key }) => (key ?? name) === name && didChange());
    return () => listeners.removeAll();
  },
};

/** Typed, bindable settings in `localStorage`, or in any `storage` given. */
export class UserDefaults<Values extends object> extends Defaults<Values> {
  /** @internal */ static override readonly name: string = 'UserDefaults';

  constructor(options: UserDefaultsOptions<Values>) {
    super({ ...options, storage: options?.storage ?? LOCAL_STORAGE });
  }
}
