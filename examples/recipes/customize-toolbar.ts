import { FilePlus, FolderOpen, Printer, Settings } from 'lucide';
import { Toolbar, UserDefaults, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const defaults = new UserDefaults({ name: 'customize-toolbar', defaults: { toolbar: null } });
  const toolbar = new Toolbar({
    accessibilityLabel: 'Files',
    layout: { alignSelf: 'stretch' },
    allowsCustomization: true,
    savedState: defaults.property('toolbar'),
    items: [
      { id: 'new', label: 'New', icon: FilePlus, isRemovable: false },
      { id: 'open', label: 'Open', icon: FolderOpen },
      { id: 'print', label: 'Print', icon: Printer, isInDefaultSet: false },
      Toolbar.flexibleSpace(),
      { id: 'customize', label: 'Customize', icon: Settings, action: 'customizeToolbar' },
    ],
  });
  toolbar.on('itemAdd', ({ id, index }) => log(`added ${id} at ${index}`));
  toolbar.on('itemRemove', ({ id }) => log(`removed ${id}`));
  toolbar.on('itemMove', ({ id, index }) => log(`moved ${id} to ${index}`));
  const log = showWithLog(app, toolbar);
}
