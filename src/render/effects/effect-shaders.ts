import type { BlendMode } from '../../../scene/effects/blending.js';
import { MOST_COLOR_FUNCTIONS } from './filter-chain.js';

// A pass shades one rectangle. Its pixels count from that rectangle's corner, so they are small wherever it lies.

/** Draws `uRect`, which is in clip space, as a strip of two triangles. */
export const VERTEX_SHADER = /* glsl */ `#version 300 es
  uniform vec4 uRect, uSize;
  out vec2 vPixel;

  void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    vPixel = corner * uSize.xy;
    gl_Position = vec4(mix(uRect.xy, uRect.zw, corner), 0.0, 1.0);
  }`;

/**
 * A fragment shader round a function `shade`. Each of the two inputs has three vectors: the matrix from pixels to its
 * texels, then the matrix's shift and the size of a texel, then its edges. Beyond those it is transparent, whatever lies
 * next to it in the texture. `uCorners` is the edges and the radii of a rounded clip.
 */
export function fragmentShader(body: string, isClipped: boolean): string {
  return /* glsl */ `#version 300 es
    precision highp float;
    precision highp sampler2D;
    uniform sampler2D uFirst, uSecond;
    uniform vec4 uInputs[6], uCorners[2], uValues[${4 * MOST_COLOR_FUNCTIONS + 1}];
    in vec2 vPixel;
    out vec4 color;

    vec4 read(sampler2D image, vec4 axes, vec4 shift, vec4 edges, vec2 pixel) {
      vec2 at = mat2(axes) * pixel + shift.xy;
      vec2 inside = clamp(at, edges.xy + 0.5, edges.zw - 0.5);
      vec2 share = max(1.0 - abs(at - inside), 0.0);
      return textureLod(image, inside * shift.zw, 0.0) * (share.x * share.y);
    }
    #define FIRST(pixel) read(uFirst, uInputs[0], uInputs[1], uInputs[2], pixel)
    #define SECOND(pixel) read(uSecond, uInputs[3], uInputs[4], uInputs[5], pixel)

    vec3 straight(vec4 premultiplied) {
      return min(premultiplied.rgb / max(premultiplied.a, 1e-6), 1.0);
    }
    ${body}

    void main() {
      vec2 pixel = floor(vPixel) + 0.5;
      color = shade(pixel);
      #if ${Number(isClipped)}
        vec2 side = step(uCorners[0].xy + uCorners[0].zw, 2.0 * pixel);
        vec2 radii = mix(uCorners[1].xw, uCorners[1].yz, side.x);
        float radius = mix(radii.x, radii.y, side.y);
        vec2 beyond = max(uCorners[0].xy - pixel, pixel - uCorners[0].zw) + radius;
        color *= clamp(0.5 + radius - length(max(beyond, 0.0)) - min(max(beyond.x, beyond.y), 0.0), 0.0, 1.0);
      #endif
    }`;
}

/** The first input as it is. */
export const COPY = 'vec4 shade(vec2 pixel) { return FIRST(pixel); }';

/** Values: a premultiplied colour, which is drawn through the first input's alpha. */
export const TINT = 'vec4 shade(vec2 pixel) { return uValues[0] * FIRST(pixel).a; }';

/** The first input through the second. Values: what each channel of the second counts for. */
export const MASK = 'vec4 shade(vec2 pixel) { return FIRST(pixel) * dot(SECOND(pixel), uValues[0]); }';

/** The mean of a square of texels, read four at a time. Values: how many reads there are along a side. */
export const SHRINK = /* glsl */ `
  vec4 shade(vec2 pixel) {
    float reads = uValues[0].x;
    vec4 sum = vec4(0.0);
    for (float y = 0.5; y < reads; y++) {
      for (float x = 0.5; x < reads; x++) sum += FIRST(pixel - 0.5 + vec2(x, y) / reads);
    }
    return sum / (reads * reads);
  }`;

/** A Gaussian along one axis. One filtered read takes two texels. Values: the direction, and the standard deviation. */
export const BLUR = /* glsl */ `
  vec4 shade(vec2 pixel) {
    float deviation = uValues[0].z;
    vec4 sum = FIRST(pixel);
    float total = 1.0;
    for (float away = 1.0; away < 3.0 * deviation + 0.5; away += 2.0) {
      vec2 t = vec2(away, away + 1.0) / deviation;
      vec2 weights = exp(-0.5 * t * t);
      float weight = weights.x + weights.y;
      vec2 offset = uValues[0].xy * (away + round(64.0 * weights.y / weight) / 64.0);
      sum += weight * (FIRST(pixel - offset) + FIRST(pixel + offset));
      total += 2.0 * weight;
    }
    return sum / total;
  }`;

/** Values: a count, and then for each function three rows with their offsets, and the factor of alpha. */
export const RECOLOR = /* glsl */ `
  vec4 shade(vec2 pixel) {
    vec4 texel = FIRST(pixel);
    vec4 rgb = vec4(straight(texel), 1.0);
    for (int i = 1; i < 4 * int(uValues[0].x); i += 4) {
      rgb.rgb = clamp(vec3(dot(uValues[i], rgb), dot(uValues[i + 1], rgb), dot(uValues[i + 2], rgb)), 0.0, 1.0);
      texel.a *= uValues[i + 3].x;
    }
    return rgb * texel.a;
  }`;

/** The modes that GL's blending cannot always do, from the backdrop `b` and the source `s`, as CSS Compositing has them. */
const FORMULAS: Partial<Record<BlendMode, string>> = {
  multiply: 'b * s',
  overlay: 'hardLight(s, b)',
  darken: 'min(b, s)',
  lighten: 'max(b, s)',
  'color-dodge': 'min(b / max(1.0 - s, 1e-6), 1.0)',
  'color-burn': '1.0 - min((1.0 - b) / max(s, 1e-6), 1.0)',
  'hard-light': 'hardLight(b, s)',
  'soft-light': 'softLight(b, s)',
  difference: 'abs(b - s)',
  hue: 'withLuma(withSaturation(s, b), b)',
  saturation: 'withLuma(withSaturation(b, s), b)',
  color: 'withLuma(s, b)',
  luminosity: 'withLuma(b, s)',
};

/** The first input, recoloured so that laying it over the second blends the two. Values: its opacity. */
export function blendShader(mode: BlendMode): string {
  return /* glsl */ `
    #define LEAST(c) min(min(c.r, c.g), c.b)
    #define MOST(c) max(max(c.r, c.g), c.b)
    #define LUMA(c) dot(c, vec3(0.3, 0.59, 0.11))

    vec3 hardLight(vec3 b, vec3 s) {
      return mix(2.0 * b * s, 1.0 - 2.0 * (1.0 - b) * (1.0 - s), step(0.5, s));
    }
    vec3 softLight(vec3 b, vec3 s) {
      vec3 lighter = mix(((16.0 * b - 12.0) * b + 4.0) * b, sqrt(b), step(0.25, b));
      return b + (2.0 * s - 1.0) * mix(b * (1.0 - b), lighter - b, step(0.5, s));
    }
    vec3 withSaturation(vec3 c, vec3 model) {
      return (c - LEAST(c)) * (MOST(model) - LEAST(model)) / max(MOST(c) - LEAST(c), 1e-4);
    }
    vec3 withLuma(vec3 c, vec3 model) {
      float luma = LUMA(model);
      c -= LUMA(c);
      return luma + c * min(1.0, min(luma / max(-LEAST(c), 1e-6), (1.0 - luma) / max(MOST(c), 1e-6)));
    }
    vec4 shade(vec2 pixel) {
      vec4 source = FIRST(pixel), backdrop = SECOND(pixel);
      vec3 s = straight(source), b = straight(backdrop);
      return vec4(mix(s, ${FORMULAS[mode]}, backdrop.a), 1.0) * source.a * uValues[0].x;
    }`;
}
