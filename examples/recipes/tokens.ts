import { effect, signal, TextField, TokenField, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

interface Nut {
  readonly id: number;
  readonly name: string;
}

const NUTS: Nut[] = ['Almond', 'Pecan', 'Pistachio'].map((name, id) => ({ id, name }));

const completions = (text: string): string[] =>
  NUTS.map(({ name }) => name).filter((name) => name.toLowerCase().startsWith(text.toLowerCase()));

export default function recipe(app: App): void {
  const layout = { width: 260 };

  // Objects, bound to an array. An entry that names no nut stays as text.
  const chosen = signal<readonly Nut[]>([NUTS[0]]);
  const nuts = new TokenField<Nut>({
    accessibilityLabel: 'Nuts',
    tokens: chosen,
    titleOf: ({ name }) => name,
    tokenFor: (text) => NUTS.find(({ name }) => name === text) ?? null,
    completions,
    layout,
  });

  // Strings, bound to one string.
  const keywords = signal('dark,sweet');
  const tags = new TokenField({ accessibilityLabel: 'Tags', layout });
  tags.bind('tokens', keywords, {
    transform: {
      toView: (text) => text.split(',').filter(Boolean),
      toModel: (tokens) => tokens.join(','),
    },
  });

  const log = showWithLog(
    app,
    new TextField({ placeholder: 'Favourite', completions, layout }),
    nuts,
    tags,
  );
  effect(() => log(`ids ${chosen.value.map(({ id }) => id).join()}`));
  effect(() => log(`keywords ${keywords.value}`));
}
