import { COVERAGE } from './coverage-shader.js';
import { ROW_BITS, ROW_LENGTH } from '../gpu/data-texture.js';
import { Feature, StrandEnd, VERTEX_FIELDS } from '../batch/quad.js';
import { Detail } from '../batch/detail.js';
import { RAMP_LENGTH, RAMP_ROWS } from '../gpu/tables.js';

/** The features that read the detail table. */
export const DETAIL_FEATURES =
  Feature.SHAPE |
  Feature.SHADOW |
  Feature.FILL_GRADIENT |
  Feature.STROKE_GRADIENT |
  Feature.CLIP |
  Feature.TURNED |
  Feature.IMAGE;

/**
 * The two shaders for a set of features. Software GL pays for every varying and for both sides of every branch, so
 * the preprocessor removes all that the set does not need.
 */
export function shaderSource(features: number): { vertex: string; fragment: string } {
  const header = [
    '#version 300 es',
    'precision highp float;',
    'precision highp int;',
    'precision highp sampler2D;',
    ...Object.entries(Feature).map(([name, bit]) => `#define ${name} ${features & bit}`),
    ...Object.entries(Detail).map(([name, texel]) => `#define DETAIL_${name} ${texel}`),
    `#define DETAILS ${features & DETAIL_FEATURES}`,
    `#define TEXEL(address) ivec2((address) & ${ROW_LENGTH - 1}, (address) >> ${ROW_BITS})`,
  ];
  const inputs = VERTEX_FIELDS.map(({ name, type }) => `in ${type} ${name};`);
  return {
    vertex: [...header, ...inputs, varyings('out'), VERTEX].join('\n'),
    fragment: [...header, varyings('in'), COVERAGE, PAINT, FRAGMENT].join('\n'),
  };
}

/** The most vectors that `varyings` takes up for some features. One quad needs at most 15, which every GPU has. */
export function varyingVectors(features: number): number {
  const add = (feature: number, vectors: number): number => (features & feature ? vectors : 0);
  const coverage = add(Feature.SHAPE | Feature.SHADOW, 3) + add(Feature.STRAND, 4) + add(Feature.CLIP, 2);
  const gradients = add(Feature.FILL_GRADIENT, 2) + add(Feature.STROKE_GRADIENT, 2);
  // The rest fit in six, since the three scalars share one.
  return 6 + coverage + gradients + add(Feature.TURNED, 1) + add(Feature.IMAGE, 3);
}

function varyings(direction: 'in' | 'out'): string {
  const qualifier = `flat ${direction}`;
  return /* glsl */ `
    ${qualifier} int vFeatures;
    ${qualifier} vec4 vFill;
    #if BOX || ELLIPSE || SHAPE || SHADOW || MASK || SOFT_BOX || GLYPHS || STRAND
      ${qualifier} vec4 vShape;
    #endif
    #if BOX || ELLIPSE || SHAPE || SOFT_BOX || GLYPHS || STROKED
      ${qualifier} vec2 vEdge;
    #endif
    #if BOX || ELLIPSE || SHAPE || STROKED
      ${qualifier} vec4 vStroke;
    #endif
    #if SHAPE || SHADOW
      ${qualifier} vec4 vAxes, vRadiiX, vRadiiY;
    #endif
    #if STRAND
      ${qualifier} vec4 vHeadings, vChord, vPixelSpan, vCaps;
    #endif
    #if FILL_GRADIENT
      ${qualifier} vec4 vFillSpace, vFillRamp;
    #endif
    #if STROKE_GRADIENT
      ${qualifier} vec4 vStrokeSpace, vStrokeRamp;
    #endif
    #if GLYPHS
      ${qualifier} float vKeepsColors;
    #endif
    #if TURNED
      ${qualifier} vec4 vSprite;
    #endif
    #if IMAGE
      ${qualifier} vec4 vImageSpace, vImageOrigin, vImagePart;
    #endif
    #if POINT
      ${qualifier} vec4 vLimits;
    #else
      ${direction} vec2 vPixel;
    #endif
    #if CLIP
      ${qualifier} vec4 vClip, vClipRadii;
    #endif
    #if FILL_GRADIENT || STROKE_GRADIENT
      ${qualifier} float vOpacity;
    #endif`;
}

/**
 * A point is a square that holds the quad. Some GPUs drop one whose centre is off the target, so it is kept on. Without
 * gradients, the stroke is laid over the fill here, once, and not for every pixel.
 */
const VERTEX = /* glsl */ `
  uniform vec4 uProjection;
  uniform vec4 uOrigin;

  #if DETAILS
    uniform sampler2D uDetails;

    vec4 detail(uint record, int texel) {
      return texelFetch(uDetails, TEXEL(int(record) * DETAIL_SIZE + texel), 0);
    }
  #endif

  void main() {
    vec2 corner = vec2(aCorner);
    #if POINT
      vec2 size = vec2(aStyle.y & 255u, aStyle.y >> 8);
      float side = max(size.x, size.y);
      vLimits = vec4(corner, corner + size) + uOrigin.xyxy;
      gl_PointSize = side;
      corner = min(corner, round(abs(2.0 / uProjection.xy)) - side) + 0.5 * side;
    #else
      vPixel = corner + uOrigin.xy;
    #endif
    gl_Position = vec4(corner * uProjection.xy + uProjection.zw, 0.0, 1.0);
    vFeatures = int(aStyle.x);
    float opacity = float(aStyle.w) / 65535.0;
    vec4 fill = vec4(aFill.rgb * aFill.a, aFill.a);
    vec4 stroke = vec4(aStroke.rgb * aStroke.a, aStroke.a);

    #if FILL_GRADIENT || STROKE_GRADIENT
      vOpacity = opacity;
    #else
      stroke = (stroke + fill * (1.0 - stroke.a)) * opacity;
      fill *= opacity;
    #endif
    vFill = fill;

    #if BOX || ELLIPSE || SHAPE || SHADOW || MASK || SOFT_BOX || GLYPHS || STRAND
      vShape = aShape;
    #endif
    #if BOX || ELLIPSE || SHAPE || SOFT_BOX || GLYPHS || STROKED
      vEdge = aEdge;
    #endif
    #if BOX || ELLIPSE || SHAPE || STROKED
      vStroke = stroke;
    #endif
    #if SHAPE || SHADOW
      vAxes = detail(aStyle.y, DETAIL_AXES);
      vRadiiX = detail(aStyle.y, DETAIL_RADII_X);
      vRadiiY = detail(aStyle.y, DETAIL_RADII_Y);
    #endif
    #if STRAND
      vec4 headings = round(aStroke * 255.0) - 128.0;
      vHeadings = vec4(normalize(headings.xy), normalize(headings.zw));
      vec2 chord = normalize(aShape.zw - aShape.xy);
      float wide = max(abs(chord.x), abs(chord.y));
      float narrow = max(min(abs(chord.x), abs(chord.y)), 0.01);
      vChord = vec4(2.0 * chord, vec2(aEdge.x, -aEdge.x) + 0.5 * (wide + narrow));
      vPixelSpan = vec4(wide, narrow, 1.0 / wide, 0.5 / narrow);
      bvec3 ends = notEqual(int(aEdge.y) & ivec3(${StrandEnd.FIRST}, ${StrandEnd.LAST}, ${StrandEnd.ROUND}), ivec3(0));
      vCaps = vec4(mix(vec2(1e9), vec2(ends.z ? 0.0 : 1.0), ends.xy), ends.z, ends.z ? 1.0 : 0.5);
    #endif
    #if FILL_GRADIENT
      vFillSpace = detail(aStyle.y, DETAIL_FILL_GRADIENT);
      vFillRamp = detail(aStyle.y, DETAIL_FILL_GRADIENT + 1);
    #endif
    #if STROKE_GRADIENT
      vStrokeSpace = detail(aStyle.y, DETAIL_STROKE_GRADIENT);
      vStrokeRamp = detail(aStyle.y, DETAIL_STROKE_GRADIENT + 1);
    #endif
    #if GLYPHS
      vKeepsColors = aStroke.a;
    #endif
    #if TURNED
      vSprite = detail(aStyle.y, DETAIL_AXES);
    #endif
    #if IMAGE
      vImageSpace = detail(aStyle.y, DETAIL_IMAGE);
      vImageOrigin = detail(aStyle.y, DETAIL_IMAGE + 1);
      vImagePart = detail(aStyle.y, DETAIL_IMAGE + 2);
    #endif
    #if CLIP
      vClip = detail(aStyle.z, DETAIL_AXES);
      vClipRadii = detail(aStyle.z, DETAIL_RADII_X);
    #endif
  }`;

/**
 * In `vImageOrigin`, z is the mipmap level and w is 1 for hard squares. `uBlur` is the direction and then the reach in
 * texels. One filtered read of a blur takes two texels, at a place rounded so that it is exact wherever the layer lies.
 */
const PAINT = /* glsl */ `
  #if FILL_GRADIENT || STROKE_GRADIENT
    uniform sampler2D uRamps;

    vec4 gradient(vec2 pixel, vec4 space, vec4 ramp) {
      vec2 at = mat2(space) * (pixel - ramp.xy);
      float along = clamp(ramp.w > 0.0 ? length(at) : at.x, 0.0, 1.0);
      vec2 texel = vec2(TEXEL(int(ramp.z))) + vec2(along * ${RAMP_LENGTH - 1}.0, 0.0) + 0.5;
      return textureLod(uRamps, texel / vec2(${ROW_LENGTH}, ${RAMP_ROWS}), 0.0);
    }
  #endif

  #if GLYPHS || IMAGE
    uniform sampler2D uImage;
    uniform vec4 uImageTexel;
  #endif

  #if GLYPHS
    vec4 glyphs(vec2 pixel, vec4 fill) {
      vec2 at = mat2(vShape) * pixel + vEdge;
      vec4 texel = textureLod(uImage, at * uImageTexel.xy, 0.0);
      #if TURNED
        bool isOutside = any(lessThan(at, vSprite.xy)) || any(greaterThanEqual(at, vSprite.zw));
        if ((vFeatures & TURNED) != 0 && isOutside) texel = vec4(0.0);
      #endif
      return mix(fill * texel.a, texel * fill.a, vKeepsColors);
    }
  #endif

  #if IMAGE
    vec4 picture(vec2 pixel) {
      vec2 at = clamp(mat2(vImageSpace) * pixel + vImageOrigin.xy, vImagePart.xy, vImagePart.zw);
      return textureLod(uImage, mix(at, floor(at) + 0.5, vImageOrigin.w) * uImageTexel.xy, vImageOrigin.z);
    }
  #endif

  #if LAYER || TINT || BLUR
    uniform sampler2D uLayer;
    uniform vec4 uLayerSpace;

    vec2 toLayer(vec2 pixel) {
      return pixel * uLayerSpace.xy + uLayerSpace.zw;
    }
  #endif

  #if BLUR
    uniform vec4 uBlur;
    uniform vec4 uLayerEdge;

    float blurred(vec2 pixel) {
      float sum = textureLod(uLayer, toLayer(pixel), 0.0).a;
      float total = 1.0;
      for (float away = 1.0; away < uBlur.z; away += 2.0) {
        vec2 t = min(vec2(away, away + 1.0) / uBlur.z, 1.0);
        vec2 weights = (1.0 - t * t) * (1.0 - t * t) * (1.0 - t * t);
        float weight = max(weights.x + weights.y, 1e-9);
        vec2 offset = uBlur.xy * (away + round(16.0 * weights.y / weight) / 16.0);
        sum += weight * textureLod(uLayer, toLayer(max(pixel - offset, uLayerEdge.xy)), 0.0).a;
        sum += weight * textureLod(uLayer, toLayer(min(pixel + offset, uLayerEdge.zw)), 0.0).a;
        total += 2.0 * weight;
      }
      return sum / total;
    }
  #endif`;

/** Rounding `vPixel` gives the same as `gl_FragCoord`, and on software GL is far cheaper. */
const FRAGMENT = /* glsl */ `
  uniform vec4 uPixelSpace;
  out vec4 color;

  void main() {
    #if POINT
      vec2 pixel = gl_FragCoord.xy * uPixelSpace.xy + uPixelSpace.zw;
    #else
      vec2 pixel = floor(vPixel) + 0.5;
    #endif

    vec2 coverage = vec2(1.0);
    #if BOX || ELLIPSE
      if ((vFeatures & (BOX | ELLIPSE)) != 0) coverage = boxCoverage(pixel);
    #endif
    #if SHAPE
      if ((vFeatures & SHAPE) != 0) coverage = shapeCoverage(pixel);
    #endif
    #if SHADOW
      if ((vFeatures & SHADOW) != 0) coverage = vec2(shadowCoverage(pixel));
    #endif
    #if SOFT_BOX
      if ((vFeatures & SOFT_BOX) != 0) coverage = vec2(softBoxCoverage(pixel));
    #endif
    #if STRAND
      if ((vFeatures & STRAND) != 0) coverage = vec2(strandCoverage(pixel));
    #endif
    #if MASK
      if ((vFeatures & MASK) != 0) coverage = maskCoverage(pixel);
    #endif

    vec4 fill = vFill;
    #if BOX || ELLIPSE || SHAPE || STROKED
      vec4 stroke = vStroke;
    #else
      vec4 stroke = vec4(0.0);
    #endif
    #if FILL_GRADIENT
      if ((vFeatures & FILL_GRADIENT) != 0) fill = gradient(pixel, vFillSpace, vFillRamp);
    #endif
    #if STROKE_GRADIENT
      if ((vFeatures & STROKE_GRADIENT) != 0) stroke = gradient(pixel, vStrokeSpace, vStrokeRamp);
    #endif
    #if FILL_GRADIENT || STROKE_GRADIENT
      stroke = (stroke + fill * (1.0 - stroke.a)) * vOpacity;
      fill *= vOpacity;
    #endif
    #if GLYPHS
      if ((vFeatures & GLYPHS) != 0) fill = glyphs(pixel, fill);
    #endif
    #if IMAGE
      if ((vFeatures & IMAGE) != 0) fill = picture(pixel) * fill.a;
    #endif
    #if LAYER
      fill = textureLod(uLayer, toLayer(pixel), 0.0) * fill.a;
    #elif TINT
      fill *= textureLod(uLayer, toLayer(pixel), 0.0).a;
    #elif BLUR
      fill = vec4(blurred(pixel));
    #endif

    color = fill * coverage.y;
    #if BOX || ELLIPSE || SHAPE || STROKED
      color += stroke * (coverage.x - coverage.y);
    #endif
    #if POINT
      if (any(lessThan(vec4(pixel, vLimits.zw), vec4(vLimits.xy, pixel)))) color = vec4(0.0);
    #endif
    #if CLIP
      if ((vFeatures & CLIP) != 0) color *= clipCoverage(pixel);
    #endif
  }`;
