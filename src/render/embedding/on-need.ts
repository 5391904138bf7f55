// Pixi's main entry reads `navigator` as it loads, which Node 20 lacks, so what uses it is loaded on
// need. This part does load there, and cannot wait: a host's renderer must know it as it starts.
import 'pixi.js/unsafe-eval';
import type { Container } from 'pixi.js';
import { checkThat } from '../../core/checks.js';
import type { ContainerPicture } from './container-picture.js';
import type { PixiLayer } from './pixi-layer.js';

export type { Container };

export const aContainer = checkThat<Container>('a Pixi Container', (value) => {
  const { addChild, updateLocalTransform } = Object(value) as Partial<Container>;
  return typeof addChild === 'function' && typeof updateLocalTransform === 'function';
});

export async function loadPixiLayer(): Promise<typeof PixiLayer> {
  return (await import('./pixi-layer.js')).PixiLayer;
}

let loadedPicture: typeof ContainerPicture | undefined;

/** Gives a promise until the class has been loaded. */
export function loadContainerPicture(): typeof ContainerPicture | Promise<unknown> {
  return (
    loadedPicture ??
    import('./container-picture.js').then((module) => (loadedPicture = module.ContainerPicture))
  );
}
