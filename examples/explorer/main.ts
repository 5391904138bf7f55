import { mountPage } from '../shared/mount-page.js';
import { Explorer } from './explorer.js';

const app = await mountPage();
app.window.contentViewController = new Explorer(app);
