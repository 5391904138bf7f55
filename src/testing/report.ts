import { escapeHtml } from '../core/strings.js';

export interface Failure {
  readonly name: string;
  readonly problem: string;
  /** PNGs. There is no expected one or difference where the baseline is missing. */
  readonly expected?: Uint8Array;
  readonly actual: Uint8Array;
  readonly diff?: Uint8Array;
}

const STYLE = `
  :root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
  body { margin: 2em }
  h1 { font-size: 1.3em; overflow-wrap: anywhere }
  main { display: flex; flex-wrap: wrap; gap: 1.5em }
  figure { margin: 0; max-width: 100% }
  figcaption { font-weight: 600 }
  img { display: block; max-width: 100%; outline: 1px solid #888; image-rendering: pixelated }
  .pair { position: relative }
  .pair img + img { position: absolute; top: 0; opacity: 0 }
  .pair:hover img + img, .pair:focus img + img { opacity: 1 }`;

const image = (png: Uint8Array, alt: string): string =>
  `<img alt="${alt}" src="data:image/png;base64,${Buffer.from(png).toString('base64')}">`;

/** One page that holds its pictures, so that it can be kept as a build artefact by itself. */
export function reportOf({ name, problem, expected, actual, diff }: Failure): string {
  const figure = (caption: string, content: string): string =>
    `<figure><figcaption>${caption}</figcaption>${content}</figure>`;
  const pictures = Object.entries({ Expected: expected, Actual: actual, Difference: diff });
  const figures = pictures.map(([caption, png]) =>
    png ? figure(caption, image(png, caption)) : '',
  );
  const pair =
    expected &&
    `<div class="pair" tabindex="0">${image(expected, 'Expected')}${image(actual, 'Actual')}</div>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${escapeHtml(name)}</title>
<style>${STYLE}</style>
<h1>${escapeHtml(name)}</h1>
<p>${escapeHtml(problem)}</p>
<main>${figures.join('')}${pair ? figure('Expected, and under the pointer actual', pair) : ''}</main>
</html>
`;
}
