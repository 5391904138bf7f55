// The blank page, with the other entry points and what they work with.
import * as PIXI from 'pixi.js';
import { openInspector } from 'praline-ui/inspector';
import * as pixi from 'praline-ui/pixi';
import { PralineCanvas } from 'praline-ui/react';
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import { P } from './blank.js';

Object.assign(window, {
  P: { ...P, ...pixi, openInspector, PralineCanvas },
  t: { PIXI, React, createRoot, log: [], errors: [] },
});
