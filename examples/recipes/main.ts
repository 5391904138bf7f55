// Runs the recipe named in the address, or lists them all.
import { Button, ScrollView, View, type App } from 'praline-ui';
import { mountPage } from '../shared/mount-page.js';

const recipes = import.meta.glob<(app: App) => void>(['./*.ts', '!./main.ts'], {
  import: 'default',
  eager: true,
});
const names = Object.keys(recipes).map((path) => path.slice('./'.length, -'.ts'.length));

const app = await mountPage();
const wanted = new URLSearchParams(location.search).get('recipe') ?? '';
if (names.includes(wanted)) {
  recipes[`./${wanted}.ts`](app);
} else {
  const subviews = names.map(
    (name) =>
      new Button({
        title: name,
        variant: 'borderless',
        action: () => location.assign(`?recipe=${name}`),
      }),
  );
  const documentView = new View({ layout: { padding: 16, alignItems: 'flex-start' }, subviews });
  app.window.contentView = new ScrollView({ documentView, accessibilityLabel: 'Recipes' });
}
