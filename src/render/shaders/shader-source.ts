import { COVERAGE } from './coverage-shader.js';
import { GRADIENTS } from './gradient-shader.js';
import { ROW_BITS, ROW_LENGTH } from '../gpu/data-texture.js';
import { ALL_FEATURES, Feature, CurveSegmentEnd, VERTEX_FIELDS } from '../batch/quad.js';
import { Detail } from '../batch/detail.js';

/** The features that read the detail table. */
export const DETAIL_FEATURES =
  Feature.SHAPE |
  Feature.SHADOW |
  Feature.FILL_GRADIENT |
  Feature.STROKE_GRADIENT |
  Feature.CLIP |
  Feature.ROTATED |
  Feature.IMAGE;

/**
 * The two shaders for a set of features. Software GL pays for every varying and for both sides of every branch, so
 * the preprocessor removes all that the set does not need. `DRAWS` asks about a feature of the whole draw call, which
 * only the general program has to do as it runs.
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
    `#define DRAWS(feature) ${features === ALL_FEATURES ? '((int(uDraw.x) & feature) != 0)' : 'true'}`,
    '#define HAS(features) ((vFeatures & (features)) != 0)',
    'uniform vec4 uDraw, uImageTexel;',
    `#define TEXEL(address) ivec2((address) & ${ROW_LENGTH - 1}, (address) >> ${ROW_BITS})`,
  ];
  const inputs = VERTEX_FIELDS.map(({ name, type }) => `in ${type} ${name};`);
  return {
    vertex: [...header, ...inputs, varyings('out'), VERTEX].join('\n'),
    fragment: [...header, varyings('in'), COVERAGE, GRADIENTS, PAINT, FRAGMENT].join('\n'),
  };
}

/**
 * No quad needs two names of one row, so they share a varying, and the general program fits the 15 that every GPU has.
 */
const SHARED_VARYINGS = {
  vGeometry0: ['vAxes', 'vHeadings', 'vSprite', 'vLimits'],
  vGeometry1: ['vRadiiX', 'vChord'],
  vGeometry2: ['vRadiiY', 'vPixelSpan'],
  vPaint0: ['vFillSpace', 'vImageSpace', 'vTexels'],
  vPaint1: ['vFillRamp', 'vImageOrigin', 'vSampling'],
  vPaint2: ['vStrokeSpace', 'vImagePart', 'vFillForm'],
};

function varyings(direction: 'in' | 'out'): string {
  const qualifier = `flat ${direction}`;
  const aliases = Object.entries(SHARED_VARYINGS).flatMap(([slot, names]) =>
    names.map((name) => `#define ${name} ${slot}`),
  );
  return /* glsl */ `
    ${aliases.join('\n')}
    ${qualifier} int vFeatures;
    ${qualifier} vec4 vFill;
    #if BOX || ELLIPSE || SHAPE || SHADOW || MASK || SOFT_BOX || GLYPHS || CURVE_SEGMENT || BLIT || SPRITE
      ${qualifier} vec4 vShape;
    #endif
    #if BOX || ELLIPSE || SHAPE || SOFT_BOX || GLYPHS || STROKED || SPRITE
      ${qualifier} vec2 vEdge;
    #endif
    #if BOX || ELLIPSE || SHAPE || STROKED
      ${qualifier} vec4 vStroke;
    #endif
    #if SHAPE || SHADOW || CURVE_SEGMENT || ROTATED || POINT
      ${qualifier} vec4 vGeometry0;
    #endif
    #if SHAPE || SHADOW || CURVE_SEGMENT
      ${qualifier} vec4 vGeometry1, vGeometry2;
    #endif
    #if CURVE_SEGMENT
      ${qualifier} vec4 vCaps;
    #endif
    #if FILL_GRADIENT || IMAGE || SPRITE
      ${qualifier} vec4 vPaint0, vPaint1;
    #endif
    #if STROKE_GRADIENT || IMAGE || EXTENDED_GRADIENT
      ${qualifier} vec4 vPaint2;
    #endif
    #if STROKE_GRADIENT
      ${qualifier} vec4 vStrokeRamp;
    #endif
    #if GLYPHS
      ${qualifier} float vKeepsColors;
    #endif
    ${direction} vec2 vPixel;
    #if CLIP
      ${qualifier} vec4 vClip, vClipRadii;
    #endif
    #if FILL_GRADIENT || STROKE_GRADIENT
      ${qualifier} float vOpacity;
    #endif`;
}

/**
 * A point is a square that holds the quad. Some GPUs drop one whose centre is off the target, so it is kept on. Without
 * gradients, the stroke is laid over the fill here, once, and not for every pixel. A plain blit has no other use for
 * `vPixel`, which then holds its texture coordinates.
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
    vPixel = corner + uOrigin.xy;
    #if BLIT && !CLIP
      vPixel = (vPixel * aShape.xy + aShape.zw) * uImageTexel.xy;
    #endif
    #if POINT
      vec2 size = vec2(aStyle.y & 255u, aStyle.y >> 8);
      float side = max(size.x, size.y);
      gl_PointSize = side;
      if (DRAWS(POINT)) {
        vLimits = vec4(corner, corner + size) + uOrigin.xyxy;
        corner = min(corner, round(abs(2.0 / uProjection.xy)) - side) + 0.5 * side;
      }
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

    #if BOX || ELLIPSE || SHAPE || SHADOW || MASK || SOFT_BOX || GLYPHS || CURVE_SEGMENT || BLIT || SPRITE
      vShape = aShape;
    #endif
    #if BOX || ELLIPSE || SHAPE || SOFT_BOX || GLYPHS || STROKED || SPRITE
      vEdge = aEdge;
    #endif
    #if BOX || ELLIPSE || SHAPE || STROKED
      vStroke = stroke;
    #endif
    #if SHAPE || SHADOW
      if (HAS(SHAPE | SHADOW)) {
        vAxes = detail(aStyle.y, DETAIL_AXES);
        vRadiiX = detail(aStyle.y, DETAIL_RADII_X);
        vRadiiY = detail(aStyle.y, DETAIL_RADII_Y);
      }
    #endif
    #if CURVE_SEGMENT
      if (HAS(CURVE_SEGMENT)) {
        vec4 headings = round(aStroke * 255.0) - 128.0;
        vHeadings = vec4(normalize(headings.xy), normalize(headings.zw));
        vec2 chord = normalize(aShape.zw - aShape.xy);
        float wide = max(abs(chord.x), abs(chord.y));
        float narrow = max(min(abs(chord.x), abs(chord.y)), 0.01);
        vChord = vec4(2.0 * chord, vec2(aEdge.x, -aEdge.x) + 0.5 * (wide + narrow));
        vPixelSpan = vec4(wide, narrow, 1.0 / wide, 0.5 / narrow);
        bvec3 ends = notEqual(int(aEdge.y) & ivec3(${CurveSegmentEnd.FIRST}, ${CurveSegmentEnd.LAST}, ${CurveSegmentEnd.ROUND}), ivec3(0));
        vCaps = vec4(mix(vec2(1e9), vec2(ends.z ? 0.0 : 1.0), ends.xy), ends.z, ends.z ? 1.0 : 0.5);
      }
    #endif
    #if FILL_GRADIENT
      if (HAS(FILL_GRADIENT)) {
        vFillSpace = detail(aStyle.y, DETAIL_FILL_GRADIENT);
        vFillRamp = detail(aStyle.y, DETAIL_FILL_GRADIENT + 1);
        #if EXTENDED_GRADIENT
          vFillForm = detail(aStyle.y, DETAIL_FILL_GRADIENT + 2);
        #endif
      }
    #endif
    #if STROKE_GRADIENT
      if (HAS(STROKE_GRADIENT)) {
        vStrokeSpace = detail(aStyle.y, DETAIL_STROKE_GRADIENT);
        vStrokeRamp = detail(aStyle.y, DETAIL_STROKE_GRADIENT + 1);
      }
    #endif
    #if GLYPHS
      vKeepsColors = aStroke.a;
    #endif
    #if ROTATED
      if (HAS(ROTATED)) {
        vSprite = detail(aStyle.y, DETAIL_AXES);
      }
    #endif
    #if IMAGE
      if (HAS(IMAGE)) {
        vImageSpace = detail(aStyle.y, DETAIL_IMAGE);
        vImageOrigin = detail(aStyle.y, DETAIL_IMAGE + 1);
        vImagePart = detail(aStyle.y, DETAIL_IMAGE + 2);
      }
    #endif
    #if SPRITE
      if (HAS(SPRITE)) {
        vec4 texels = round(vec4(aFill.xz, aStroke.xz) * 255.0) + round(vec4(aFill.yw, aStroke.yw) * 255.0) * 256.0;
        vec4 flags = step(32768.0, texels);
        vTexels = texels + vec4(0.5, 0.5, -0.5, -0.5) - 32768.0 * flags;
        vec4 tint = vec4(aStyle.yyww >> uvec4(0, 8, 0, 8) & 255u) / 255.0;
        vFill = mix(vec4(opacity), vec4(tint.rgb, 1.0) * tint.a, flags.y);
        vec2 texelSize = inversesqrt(aShape.xy * aShape.xy + aShape.zw * aShape.zw);
        vSampling = vec4(texelSize, flags.w, 0.0);
      }
    #endif
    #if CLIP
      vClip = detail(aStyle.z, DETAIL_AXES);
      vClipRadii = detail(aStyle.z, DETAIL_RADII_X);
    #endif
  }`;

/**
 * Reading a picture stops at the middle of its outermost texels. `vSampling` is the size of a texel in pixels, and 1 for
 * hard squares. A read of a mipmap takes in pixels up to `REACH` of its texels away, so the rim of a
 * cropped picture is averaged from 16 reads of a finer level.
 *
 * In `vImageOrigin`, z is the mipmap level and w is 1 for hard squares. `uBlur` is the direction and then the reach in
 * texels. One filtered read of a blur takes two texels, at a place rounded so that it is exact wherever the layer lies.
 */
const PAINT = /* glsl */ `
  #if GLYPHS || SPRITE || IMAGE || BLIT || LAYER || TINT || BLUR
    uniform sampler2D uImage;
  #endif

  #if GLYPHS
    vec4 glyphs(vec2 pixel, vec4 fill) {
      vec2 at = mat2(vShape) * pixel + vEdge;
      vec4 texel = textureLod(uImage, at * uImageTexel.xy, 0.0);
      #if ROTATED
        bool isOutside = any(lessThan(at, vSprite.xy)) || any(greaterThanEqual(at, vSprite.zw));
        if (HAS(ROTATED) && isOutside) texel = vec4(0.0);
      #endif
      return mix(fill * texel.a, texel * fill.a, vKeepsColors);
    }
  #endif

  #if SPRITE
    vec4 sprite(vec2 pixel) {
      vec2 at = mat2(vShape) * pixel + vEdge;
      vec4 tint = vFill;
      #if FINE
        vec2 share = clamp((min(at - vTexels.xy, vTexels.zw - at) + 0.5) * vSampling.xy + 0.5, 0.0, 1.0);
        if (HAS(FINE)) tint *= share.x * share.y;
      #endif
      at = clamp(at, vTexels.xy, vTexels.zw);
      return textureLod(uImage, mix(at, floor(at) + 0.5, vSampling.z) * uImageTexel.xy, 0.0) * tint;
    }
  #endif

  #if IMAGE && CROPPED
    vec4 picture(vec2 pixel) {
      const float REACH = 2.25;
      vec2 centre = mat2(vImageSpace) * pixel + vImageOrigin.xy;
      vec2 room = min(centre - vImagePart.xy, vImagePart.zw - centre);
      float level = vImageOrigin.z;
      float inset = 0.0;
      int taps = 1;
      if (HAS(CROPPED) && min(room.x, room.y) < REACH * exp2(ceil(level))) {
        vec2 size = vImagePart.zw - vImagePart.xy;
        level = max(floor(min(level, log2(min(size.x, size.y) + 0.5) - 1.0)) - 2.0, 0.0);
        inset = min(level, 1.0) * REACH * exp2(level);
        taps = 16;
      }
      vec4 sum = vec4(0.0);
      for (int tap = 0; tap < taps; tap++) {
        vec2 offset = taps == 1 ? vec2(0.0) : vec2(tap & 3, tap >> 2) * 0.25 - 0.375;
        vec2 at = clamp(centre + mat2(vImageSpace) * offset, vImagePart.xy + inset, vImagePart.zw - inset);
        sum += textureLod(uImage, mix(at, floor(at) + 0.5, vImageOrigin.w) * uImageTexel.xy, level);
      }
      return sum / float(taps);
    }
  #elif IMAGE
    vec4 picture(vec2 pixel) {
      vec2 at = clamp(mat2(vImageSpace) * pixel + vImageOrigin.xy, vImagePart.xy, vImagePart.zw);
      return textureLod(uImage, mix(at, floor(at) + 0.5, vImageOrigin.w) * uImageTexel.xy, vImageOrigin.z);
    }
  #endif

  #if LAYER || TINT || BLUR
    uniform vec4 uLayerSpace;

    vec2 toLayer(vec2 pixel) {
      return pixel * uLayerSpace.xy + uLayerSpace.zw;
    }
  #endif

  #if BLUR
    uniform vec4 uBlur;
    uniform vec4 uLayerEdge;

    float blurred(vec2 pixel) {
      float sum = textureLod(uImage, toLayer(pixel), 0.0).a;
      float total = 1.0;
      for (float away = 1.0; away < uBlur.z; away += 2.0) {
        vec2 t = min(vec2(away, away + 1.0) / uBlur.z, 1.0);
        vec2 weights = (1.0 - t * t) * (1.0 - t * t) * (1.0 - t * t);
        float weight = max(weights.x + weights.y, 1e-9);
        vec2 offset = uBlur.xy * (away + round(16.0 * weights.y / weight) / 16.0);
        sum += weight * textureLod(uImage, toLayer(max(pixel - offset, uLayerEdge.xy)), 0.0).a;
        sum += weight * textureLod(uImage, toLayer(min(pixel + offset, uLayerEdge.zw)), 0.0).a;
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
    vec2 pixel = floor(vPixel) + 0.5;
    #if POINT
      if (DRAWS(POINT)) pixel = gl_FragCoord.xy * uPixelSpace.xy + uPixelSpace.zw;
    #endif

    vec2 coverage = vec2(1.0);
    #if BOX || ELLIPSE
      if (HAS(BOX | ELLIPSE | SOFT_BOX)) coverage = boxCoverage(pixel);
    #endif
    #if SHAPE
      if (HAS(SHAPE)) coverage = shapeCoverage(pixel);
    #endif
    #if SHADOW
      if (HAS(SHADOW)) coverage = vec2(shadowCoverage(pixel));
    #endif
    #if SOFT_BOX && !BOX
      if (HAS(SOFT_BOX)) coverage = vec2(softBoxCoverage(pixel));
    #endif
    #if CURVE_SEGMENT
      if (HAS(CURVE_SEGMENT)) coverage = vec2(curveSegmentCoverage(pixel));
    #endif
    #if MASK
      if (HAS(MASK)) coverage = maskCoverage(pixel);
    #endif

    vec4 fill = vFill;
    #if BOX || ELLIPSE || SHAPE || STROKED
      vec4 stroke = vStroke;
    #else
      vec4 stroke = vec4(0.0);
    #endif
    #if FILL_GRADIENT
      if (HAS(FILL_GRADIENT)) fill = gradient(pixel, vFillSpace, vFillRamp);
    #endif
    #if STROKE_GRADIENT
      if (HAS(STROKE_GRADIENT)) stroke = gradient(pixel, vStrokeSpace, vStrokeRamp);
    #endif
    #if FILL_GRADIENT || STROKE_GRADIENT
      stroke = (stroke + fill * (1.0 - stroke.a)) * vOpacity;
      fill *= vOpacity;
    #endif
    #if GLYPHS
      if (HAS(GLYPHS)) fill = glyphs(pixel, fill);
    #endif
    #if SPRITE
      if (HAS(SPRITE)) fill = sprite(pixel);
    #endif
    #if IMAGE
      if (HAS(IMAGE)) fill = picture(pixel) * fill;
    #endif
    #if BLIT && !CLIP
      fill = textureLod(uImage, vPixel, 0.0) * fill.a;
    #elif BLIT
      if (DRAWS(BLIT)) fill = textureLod(uImage, (pixel * vShape.xy + vShape.zw) * uImageTexel.xy, 0.0) * fill.a;
    #endif
    #if LAYER
      if (DRAWS(LAYER)) fill = textureLod(uImage, toLayer(pixel), 0.0) * fill.a;
    #endif
    #if TINT
      if (DRAWS(TINT)) fill *= textureLod(uImage, toLayer(pixel), 0.0).a;
    #endif
    #if BLUR
      if (DRAWS(BLUR)) fill = vec4(blurred(pixel));
    #endif

    color = fill * coverage.y;
    #if BOX || ELLIPSE || SHAPE || STROKED
      color += stroke * (coverage.x - coverage.y);
    #endif
    #if POINT
      if (DRAWS(POINT) && any(lessThan(vec4(pixel, vLimits.zw), vec4(vLimits.xy, pixel)))) color = vec4(0.0);
    #endif
    #if CLIP
      if (HAS(CLIP)) color *= clipCoverage(pixel);
    #endif
  }`;
