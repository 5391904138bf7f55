import { mountPage } from '../shared/mount-page.js';
import { Explorer } from './explorer.js';

// `?rows=5000` starts with a smaller sample.
const wanted = new URLSearchParams(location.search).get('rows') ?? '';
const app = await mountPage();
app.window.contentViewController = new Explorer(
  app,
  /^\d{1,6}$/.test(wanted) ? +wanted : 1_000_000,
);
