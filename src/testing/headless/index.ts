export type { FoundView } from '../found-view.js';
export type { Place, Query } from '../query.js';
export { mountHeadless, type HeadlessApp, type HeadlessOptions } from './headless-app.js';
