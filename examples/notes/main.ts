import arabicRegular from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2?url';
import arabicSemibold from '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-600-normal.woff2?url';
import { mountPage } from '../shared/mount-page.js';
import { Library } from './library.js';
import { NoteStore } from './note-store.js';
import { NotesController } from './notes-controller.js';
import { applyPreferences } from './preferences.js';

const app = await mountPage();
for (const font of [arabicRegular, arabicSemibold]) app.reportRejection(app.fonts.load(font));
applyPreferences(app);

const library = new Library();
app.window.undoManager = library.undoManager;
app.window.contentViewController = new NotesController(
  app,
  library,
  new NoteStore(library, app.clock),
);
