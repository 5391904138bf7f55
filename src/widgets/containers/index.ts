export { ScrollView, type ScrollViewOptions } from './scroll-view.js';
