import { FilePlus, FolderOpen, Trash } from 'lucide';
import { SearchField, Toolbar } from 'praline-ui';
import { captioned, type Section } from '../parts.js';

const CAPTIONS = { iconAndLabel: 'Icons and labels', icon: 'Icons', label: 'Labels' };

export const section: Section = {
  title: 'Toolbars',
  build: () =>
    (['iconAndLabel', 'icon', 'label'] as const).map((displayMode) =>
      captioned(
        CAPTIONS[displayMode],
        new Toolbar({
          displayMode,
          accessibilityLabel: CAPTIONS[displayMode],
          borderColor: 'separator',
          items: [
            { id: 'new', label: 'New', icon: FilePlus },
            { id: 'open', label: 'Open', icon: FolderOpen },
            Toolbar.fixedSpace(),
            { id: 'delete', label: 'Delete', icon: Trash, isEnabled: false },
            Toolbar.flexibleSpace(),
            { id: 'search', label: 'Search', view: new SearchField() },
          ],
        }),
      ),
    ),
};
