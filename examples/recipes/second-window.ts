import { Button, FramedWindow, TextField, View, WindowController, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  class SettingsController extends WindowController {
    // This runs once. The window is kept, also while it is closed.
    override loadWindow(): FramedWindow {
      log('loaded');
      const name = new TextField({ accessibilityLabel: 'Name' });
      return new FramedWindow({
        title: 'Settings',
        size: { width: 260, height: 140 },
        contentView: new View({ layout: { padding: 12 }, subviews: [name] }),
      });
    }
  }
  const settings = new SettingsController();
  const log = showWithLog(
    app,
    new Button({ title: 'Settings…', action: () => settings.showWindow(app) }),
    new Button({ title: 'New Note', action: () => new FramedWindow({ title: 'Note' }).show(app) }),
  );
}
