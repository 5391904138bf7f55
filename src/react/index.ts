'use client';

export { PralineCanvas, type PralineCanvasProps } from './praline-canvas.js';
