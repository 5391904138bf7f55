// Software GL runs every branch of a shader for every pixel, so plain fills and glyphs, which
// cover most of a window, each have a shader that does nothing else.

import { MASK_ATLAS_SIDE } from '../sprite-cache.js';
import { TRACING_PROGRAMS } from './paths/tracing-shaders.js';

/** What a path's mask holds: four samples of each pixel, or a winding number under a fill rule. */
export type MaskKind = 'samples' | 'nonzero' | 'evenodd';

export type Pipeline =
  | 'solid'
  | 'mask'
  | 'copy'
  | 'pill'
  | 'general'
  | MaskKind
  | `general-${MaskKind}`
  | keyof typeof TRACING_PROGRAMS;

/** How the general shader decides which pixels a quad covers. */
export const Coverage = { whole: 0, box: 1, shadow: 2, mask: 3 } as const;

/** Where the general shader takes its colour from, before the vertex colour tints it. */
export const Source = { color: 0, linear: 1, radial: 2, premultiplied: 3, straight: 4 } as const;

/** Texels in a gradient's row of the colour atlas. */
export const RAMP_WIDTH = 256;

export const PILL_WORDS = 13;

type Format = 'float32x2' | 'float32x4' | 'unorm8x4' | 'unorm16x2';

export interface Program {
  /** In the order in which they lie in a vertex. */
  readonly attributes: Readonly<Record<string, Format>>;
  /** 32-bit words in a vertex. */
  readonly words: number;
  /** Whether it reads a texture besides the masks. */
  readonly hasPicture?: true;
  /** `'normal'` by default. */
  readonly blend?: 'none' | 'add' | 'max';
  readonly vertex: string;
  readonly fragment: string;
}

function vertexShader(declarations: string, body: string): string {
  return `#version 300 es
    uniform vec4 uView;
    in vec2 aPosition;
    in vec4 aColor;
    flat out vec4 vColor;
    ${declarations}
    void main() {
      gl_Position = vec4(aPosition * uView.xy + uView.zw, 0.0, 1.0);
      // The bytes of 0xRRGGBBAA lie in memory from alpha to red.
      vColor = vec4(aColor.wzy * aColor.x, aColor.x);
      ${body}
    }`;
}

function fragmentShader(rest: string): string {
  return `#version 300 es
    precision highp float;
    flat in vec4 vColor;
    out vec4 finalColor;
    ${rest}`;
}

/** `coverage` is an expression for how much of the pixel is covered. */
const generalFragment = (coverage: string): string => `
  uniform highp sampler2D uMasks;
  uniform sampler2D uPicture;
  in vec2 vPixel;
  // Two maps from a pixel: to its point in the box or mask (xy), and in the picture or gradient (zw).
  flat in vec4 vAcross;
  flat in vec4 vDown;
  flat in vec4 vOrigin;
  flat in vec4 vBox;    // half width, half height, border or deviation, stretch
  flat in vec4 vRadii;
  flat in vec4 vKinds;  // coverage, source, and the texel where a gradient's row starts

  vec4 place;

  // In device pixels; negative inside.
  float distanceToBox(float inset) {
    vec2 pair = place.y < 0.0 ? vRadii.xy : vRadii.wz;
    float radius = max((place.x < 0.0 ? pair.x : pair.y) - inset, 0.0);
    vec2 past = abs(place.xy) - (vBox.xy - inset) + radius;
    vec2 stretch = vec2(vBox.w, 1.0 / vBox.w);
    if (radius > 0.0 && min(past.x, past.y) > 0.0) {
      return (length(past) - radius) / length(normalize(past) / stretch);
    }
    vec2 sides = (past - radius) * stretch;
    return max(sides.x, sides.y);
  }

  float normalBelow(float x) {
    x = clamp(x, -4.0, 4.0);
    return 1.0 / (1.0 + exp(-x * (1.5976 + 0.070566 * x * x)));
  }

  float coverage() {
    int kind = int(vKinds.x);
    if (kind == ${Coverage.whole}) return 1.0;
    if (kind == ${Coverage.mask}) return texelFetch(uMasks, ivec2(place.xy), 0).r;
    float outside = distanceToBox(0.0);
    if (kind == ${Coverage.shadow}) {
      float across = 2.0 * min(vBox.x, vBox.y);
      return normalBelow(-outside / vBox.z) - normalBelow(-(outside + across) / vBox.z);
    }
    float hole = vBox.z > 0.0 ? clamp(0.5 - distanceToBox(vBox.z), 0.0, 1.0) : 0.0;
    return clamp(0.5 - outside, 0.0, 1.0) - hole;
  }

  void main() {
    int kind = int(vKinds.y);
    // Not interpolated, or the way a quad was clipped would change the rounding, and with it pixels.
    vec2 pixel = floor(vPixel) + 0.5;
    place = vAcross * pixel.x + vDown * pixel.y + vOrigin;
    vec2 point = place.zw;
    if (kind == ${Source.linear} || kind == ${Source.radial}) {
      float offset = clamp(kind == ${Source.linear} ? point.x : length(point), 0.0, 1.0);
      point = (vKinds.zw + vec2(offset * ${RAMP_WIDTH - 1}.0, 0.0) + 0.5) / vec2(textureSize(uPicture, 0));
    }
    vec4 source = vec4(1.0);
    if (kind != ${Source.color}) source = texture(uPicture, point);
    if (kind != ${Source.premultiplied}) source.rgb *= source.a;
    finalColor = source * vColor * ${coverage};
  }`;

const PER_QUAD = ['Across', 'Down', 'Origin', 'Box', 'Radii', 'Kinds'];

/** Quads that show a texture texel for pixel. */
const TEXEL_QUADS = {
  attributes: { aPosition: 'float32x2', aColor: 'unorm8x4', aTexel: 'unorm16x2' },
  words: 4,
  vertex: vertexShader('in vec2 aTexel; out vec2 vTexel;', 'vTexel = aTexel * 65535.0;'),
} as const;

const GENERAL_QUADS = {
  hasPicture: true,
  attributes: {
    aPosition: 'float32x2',
    aColor: 'unorm8x4',
    ...Object.fromEntries(PER_QUAD.map((name) => [`a${name}`, 'float32x4'])),
  },
  words: 27,
  vertex: vertexShader(
    `out vec2 vPixel; ${PER_QUAD.map((name) => `in vec4 a${name}; flat out vec4 v${name};`).join(' ')}`,
    `vPixel = aPosition; ${PER_QUAD.map((name) => `v${name} = a${name};`).join(' ')}`,
  ),
} as const;

/** The programs that paint through a path's mask: one for a colour, and one for anything. `#` stands for the texel, in a sheet that lies on its side. */
function maskPrograms<Kind extends MaskKind>(
  kind: Kind,
  coverage: string,
): Record<Kind | `general-${Kind}`, Program> {
  const at = (place: string): string =>
    coverage.replace('#', `texelFetch(uMasks, ivec2(${place}).yx, 0)`);
  const programs: Record<string, Program> = {
    [kind]: {
      ...TEXEL_QUADS,
      fragment: fragmentShader(`
      uniform highp sampler2D uMasks;
      in vec2 vTexel;
      void main() { finalColor = vColor * ${at('vTexel')}; }`),
    },
    [`general-${kind}`]: {
      ...GENERAL_QUADS,
      fragment: fragmentShader(generalFragment(at('place.xy'))),
    },
  };
  return programs;
}

export const PROGRAMS: Readonly<Record<Pipeline, Program>> = {
  solid: {
    attributes: { aPosition: 'float32x2', aColor: 'unorm8x4' },
    words: 3,
    vertex: vertexShader('', ''),
    fragment: fragmentShader('void main() { finalColor = vColor; }'),
  },
  mask: {
    ...TEXEL_QUADS,
    fragment: fragmentShader(`
      uniform sampler2D uMasks;
      in vec2 vTexel;
      // Software GL does this faster than texelFetch.
      void main() { finalColor = vColor * textureLod(uMasks, vTexel / ${MASK_ATLAS_SIDE}.0, 0.0).r; }`),
  },
  copy: {
    ...TEXEL_QUADS,
    hasPicture: true,
    blend: 'none',
    fragment: fragmentShader(`
      uniform sampler2D uPicture;
      in vec2 vTexel;
      void main() { finalColor = texelFetch(uPicture, ivec2(vTexel), 0); }`),
  },
  pill: {
    attributes: {
      aPosition: 'float32x2',
      aColor: 'unorm8x4',
      aBox: 'float32x4',
      aAxes: 'float32x4',
      aRim: 'float32x2',
    },
    words: PILL_WORDS,
    vertex: vertexShader(
      'in vec4 aBox, aAxes; in vec2 aRim; flat out vec4 vBox, vAxes; flat out vec2 vRim; out vec2 vPixel;',
      'vBox = aBox; vAxes = aAxes; vRim = aRim; vPixel = aPosition;',
    ),
    fragment: fragmentShader(`
      flat in vec4 vBox, vAxes;
      flat in vec2 vRim;
      in vec2 vPixel;
      void main() {
        vec2 past = abs((floor(vPixel) + 0.5 - vBox.xy) * mat2(vAxes)) - vBox.zw + vRim.x;
        float farther = max(past.x, past.y);
        float inside = 0.5 + vRim.x - (vRim.x > 0.0 && farther > 0.0 ? length(max(past, 0.0)) : farther);
        finalColor = vColor * (clamp(inside, 0.0, 1.0) - (vRim.y > 0.0 ? clamp(inside - vRim.y, 0.0, 1.0) : 0.0));
      }`),
  },
  general: { ...GENERAL_QUADS, fragment: fragmentShader(generalFragment('coverage()')) },
  ...maskPrograms('samples', 'dot(#, vec4(0.25))'),
  ...maskPrograms('nonzero', 'min(abs(#.r), 1.0)'),
  ...maskPrograms('evenodd', '(1.0 - abs(mod(#.r, 2.0) - 1.0))'),
  ...TRACING_PROGRAMS,
};
