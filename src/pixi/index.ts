export { mountInPixi, type PixiMountOptions } from '../host/embedding/mount-in-pixi.js';
export { PixiView, type PixiViewOptions } from '../host/embedding/pixi-view.js';
export type { PixiHost } from '../render/embedding/pixi-layer.js';
