import { TriangleAlert } from 'lucide';
import { Button, computed, ImageView, Label, Separator, View, type App } from 'praline-ui';
import { confirm } from './confirm.js';
import type { NoteStore } from './note-store.js';
import { strings } from './strings.js';

/** Shows for as long as the notes cannot be saved, with the reason and the ways out. */
export function createSaveBanner(app: App, store: NoteStore): View {
  const isUnreadable = computed(
    () => store.problem === 'storageCorrupt' || store.problem === 'storageTooNew',
  );
  async function replace(): Promise<void> {
    if (
      await confirm(
        app,
        strings.text('replaceTitle'),
        strings.text('replaceMessage'),
        strings.text('replace'),
      )
    )
      store.replaceStored();
  }
  const row = new View({
    layout: {
      flexDirection: 'row',
      alignItems: 'center',
      gap: 8,
      paddingInline: 12,
      paddingBlock: 8,
    },
    subviews: [
      new ImageView({
        image: TriangleAlert,
        color: 'dangerText',
        layout: { width: 16, height: 16 },
      }),
      new Label({
        accessibilityRole: 'alert',
        text: computed(() => (store.problem ? strings.text(store.problem) : '')),
        maxLines: Infinity,
        layout: { flex: 1 },
      }),
      new Button({ title: strings.localized('download'), action: 'download' }),
      new Button({
        title: strings.localized('tryAgain'),
        isHidden: isUnreadable,
        action: () => store.save(),
      }),
      new Button({
        title: strings.localized('replaceStored'),
        isHidden: computed(() => !isUnreadable.value),
        action: replace,
      }),
    ],
  });
  return new View({
    isHidden: computed(() => store.problem === null),
    themeOverrides: { colors: { '--banner': { light: '#fdecea', dark: '#42201e' } } },
    background: '--banner',
    subviews: [row, new Separator()],
  });
}
