import { COMMON_STRINGS } from './strings/common.js';
import { CONTROLS_STRINGS } from './strings/controls.js';
import { FORMATS_STRINGS } from './strings/formats.js';
import { SPOKEN_STRINGS } from './strings/spoken.js';
import { TABLES_STRINGS } from './strings/tables.js';
import { TEXT_STRINGS } from './strings/text.js';
import { LANGUAGES } from './strings/translated.js';
import { WINDOWS_STRINGS } from './strings/windows.js';

export const TOOLKIT_MESSAGES = {
  ...COMMON_STRINGS,
  ...CONTROLS_STRINGS,
  ...FORMATS_STRINGS,
  ...SPOKEN_STRINGS,
  ...TABLES_STRINGS,
  ...TEXT_STRINGS,
  ...WINDOWS_STRINGS,
};

export type ToolkitKey = keyof typeof TOOLKIT_MESSAGES;

type Table = Readonly<Record<ToolkitKey, string>>;

/** The toolkit's own strings. An app's tables can replace them, and add other languages. */
export const TOOLKIT_STRINGS: Readonly<Record<string, Table>> = Object.fromEntries(
  LANGUAGES.map((language) => [
    language,
    Object.fromEntries(
      Object.entries(TOOLKIT_MESSAGES).map(([key, texts]) => [key, texts[language]]),
    ) as Table,
  ]),
);
