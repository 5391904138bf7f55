// Software GL runs every branch of a shader for every pixel, so plain fills and glyphs, which
// cover most of a window, each have a shader that does nothing else.

export type Pipeline = 'solid' | 'mask' | 'general';

/** How the general shader decides which pixels a quad covers. */
export const Coverage = { whole: 0, box: 1, shadow: 2, mask: 3 } as const;

/** Where the general shader takes its colour from, before the vertex colour tints it. */
export const Source = { color: 0, linear: 1, radial: 2, premultiplied: 3, straight: 4 } as const;

/** Texels in a gradient's row of the colour atlas. */
export const RAMP_WIDTH = 256;

type Format = 'float32x2' | 'float32x4' | 'unorm8x4' | 'unorm16x2';

export interface Program {
  /** In the order in which they lie in a vertex. */
  readonly attributes: Readonly<Record<string, Format>>;
  /** 32-bit words in a vertex. */
  readonly words: number;
  readonly vertex: string;
  readonly fragment: string;
}

function vertexShader(declarations: string, body: string): string {
  return `#version 300 es
    uniform mat3 uProjectionMatrix;
    uniform mat3 uWorldTransformMatrix;
    in vec2 aPosition;
    in vec4 aColor;
    flat out vec4 vColor;
    ${declarations}
    void main() {
      gl_Position = vec4((uProjectionMatrix * uWorldTransformMatrix * vec3(aPosition, 1.0)).xy, 0.0, 1.0);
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

const GENERAL_FRAGMENT = `
  uniform sampler2D uMasks;
  uniform sampler2D uPicture;
  in vec4 vPlace;       // the point in the box or mask; the point in the picture or gradient
  flat in vec4 vBox;    // half width, half height, border or deviation, stretch
  flat in vec4 vRadii;
  flat in vec4 vKinds;  // coverage, source, and the texel where a gradient's row starts

  // In device pixels; negative inside.
  float distanceToBox(float inset) {
    vec2 pair = vPlace.y < 0.0 ? vRadii.xy : vRadii.wz;
    float radius = max((vPlace.x < 0.0 ? pair.x : pair.y) - inset, 0.0);
    vec2 past = abs(vPlace.xy) - (vBox.xy - inset) + radius;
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
    if (kind == ${Coverage.mask}) return texelFetch(uMasks, ivec2(vPlace.xy), 0).r;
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
    vec2 place = vPlace.zw;
    if (kind == ${Source.linear} || kind == ${Source.radial}) {
      float offset = clamp(kind == ${Source.linear} ? place.x : length(place), 0.0, 1.0);
      place = (vKinds.zw + vec2(offset * ${RAMP_WIDTH - 1}.0, 0.0) + 0.5) / vec2(textureSize(uPicture, 0));
    }
    vec4 source = vec4(1.0);
    if (kind != ${Source.color}) source = texture(uPicture, place);
    if (kind != ${Source.premultiplied}) source.rgb *= source.a;
    finalColor = source * vColor * coverage();
  }`;

export const PROGRAMS: Readonly<Record<Pipeline, Program>> = {
  solid: {
    attributes: { aPosition: 'float32x2', aColor: 'unorm8x4' },
    words: 3,
    vertex: vertexShader('', ''),
    fragment: fragmentShader('void main() { finalColor = vColor; }'),
  },
  mask: {
    attributes: { aPosition: 'float32x2', aColor: 'unorm8x4', aTexel: 'unorm16x2' },
    words: 4,
    vertex: vertexShader('in vec2 aTexel; out vec2 vTexel;', 'vTexel = aTexel * 65535.0;'),
    fragment: fragmentShader(`
      uniform sampler2D uMasks;
      in vec2 vTexel;
      void main() { finalColor = vColor * texelFetch(uMasks, ivec2(vTexel), 0).r; }`),
  },
  general: {
    attributes: {
      aPosition: 'float32x2',
      aColor: 'unorm8x4',
      aPlace: 'float32x4',
      aBox: 'float32x4',
      aRadii: 'float32x4',
      aKinds: 'float32x4',
    },
    words: 19,
    vertex: vertexShader(
      `in vec4 aPlace; in vec4 aBox; in vec4 aRadii; in vec4 aKinds;
       out vec4 vPlace; flat out vec4 vBox; flat out vec4 vRadii; flat out vec4 vKinds;`,
      'vPlace = aPlace; vBox = aBox; vRadii = aRadii; vKinds = aKinds;',
    ),
    fragment: fragmentShader(GENERAL_FRAGMENT),
  },
};
