import { PATH_COVERAGE } from '../paths/path-shader.js';

/** How far a blur reaches, in standard deviations. Its kernel is (1 - t²)³, a close and cheap match for a Gaussian. */
export const BLUR_REACH = 2.85;

/** Straight sides use the exact share of the pixel, so that what is thinner than a pixel fades. */
const DISTANCES = /* glsl */ `
  float sidesCoverage(vec2 beyond, vec2 size) {
    vec2 share = max(min(0.5 - beyond, min(size, 1.0)), 0.0);
    return share.x * share.y;
  }

  float roundedDistance(vec2 beyond, float radius) {
    vec2 corner = beyond + radius;
    return length(max(corner, 0.0)) + min(max(corner.x, corner.y), 0.0) - radius;
  }

  float nearestCorner(vec4 radii, vec2 fromCentre) {
    vec2 side = fromCentre.x < 0.0 ? radii.xw : radii.yz;
    return fromCentre.y < 0.0 ? side.x : side.y;
  }`;

/** The share of the blur's kernel that lies below each value. */
const BLUR_KERNEL = /* glsl */ `
  #if SHADOW || SOFT_BOX
    vec2 blurBelow(vec2 deviations) {
      vec2 t = clamp(deviations / ${BLUR_REACH}, -1.0, 1.0);
      vec2 s = t * t;
      return 0.5 + t * (35.0 + s * (-35.0 + s * (21.0 - 5.0 * s))) / 32.0;
    }
  #endif`;

/**
 * Shapes give two coverages: within the outer edge, and within the stroke's inner edge. An ellipse's equation over its
 * slope is, near the edge, the distance. A soft box shares the work of a box where a program has both.
 */
const AXIS_ALIGNED_SHAPES = /* glsl */ `
  #if ELLIPSE
    float ellipseDistance(vec2 beyond) {
      vec2 radii = 0.5 * (vShape.zw - vShape.xy);
      vec2 inverse = 1.0 / radii;
      vec2 unit = max(beyond + radii, 1e-4) * inverse;
      vec2 slope = unit * inverse;
      float square = dot(unit, unit);
      return (square - sqrt(square)) * inversesqrt(dot(slope, slope));
    }
  #endif

  #if BOX || ELLIPSE
    vec2 boxCoverage(vec2 pixel) {
      vec2 beyond = max(vShape.xy - pixel, pixel - vShape.zw);
      #if BOX && ELLIPSE
        float away = HAS(BOX | SOFT_BOX) ? roundedDistance(beyond, vEdge.x) : ellipseDistance(beyond);
      #elif BOX
        float away = roundedDistance(beyond, vEdge.x);
      #else
        float away = ellipseDistance(beyond);
      #endif
      float within = 0.5 - away;
      vec2 coverage = clamp(vec2(within, within - vEdge.y), 0.0, 1.0);
      #if FINE
        vec2 size = vShape.zw - vShape.xy;
        vec2 sides = vec2(sidesCoverage(beyond, size), sidesCoverage(beyond + vEdge.y, size - 2.0 * vEdge.y));
        if ((vFeatures & FINE) != 0) coverage = min(coverage, sides);
      #endif
      #if BOX && SOFT_BOX
        if (HAS(SOFT_BOX)) coverage = blurBelow(vec2(-away * vEdge.y)).xx;
      #endif
      return coverage;
    }
  #endif`;

/**
 * The slope is taken on the screen, which gives a distance in pixels under any transform. A radius may pass the middle
 * of its side, so a corner is found by its own square and not by quadrant.
 */
const ANY_SHAPES = /* glsl */ `
  #if SHAPE || SHADOW
    vec2 toShape(vec2 pixel) {
      vec2 offset = pixel - vShape.xy;
      return vec2(dot(vAxes.xy, offset), dot(vAxes.zw, offset));
    }
  #endif

  #if SHAPE
    float outlineCoverage(vec2 local, vec2 towards, vec2 halfSize, vec2 radii) {
      float sides = sidesCoverage(abs(local) - halfSize, 2.0 * halfSize);
      vec2 corner = local * towards - halfSize + radii;
      if (min(min(corner.x, corner.y), min(radii.x, radii.y)) <= 0.001) return sides;
      vec2 unit = corner / radii;
      vec2 slope = unit / radii * towards;
      float reach = length(unit);
      float away = (reach - 1.0) * reach / max(length(slope.x * vAxes.xy + slope.y * vAxes.zw), 1e-12);
      return clamp(0.5 - away, 0.0, sides);
    }

    vec2 shapeCoverage(vec2 pixel) {
      vec2 local = toShape(pixel);
      vec4 acrossX = vRadiiX - vShape.z + vec4(-local.x, local.x, local.x, -local.x);
      vec4 acrossY = vRadiiY - vShape.w + vec4(-local.y, -local.y, local.y, local.y);
      vec4 depth = min(acrossX, acrossY);
      vec3 top = depth.x > depth.y ? vec3(-1.0, vRadiiX.x, vRadiiY.x) : vec3(1.0, vRadiiX.y, vRadiiY.y);
      vec3 bottom = depth.w > depth.z ? vec3(-1.0, vRadiiX.w, vRadiiY.w) : vec3(1.0, vRadiiX.z, vRadiiY.z);
      bool upper = max(depth.x, depth.y) > max(depth.z, depth.w);
      vec2 towards = upper ? vec2(top.x, -1.0) : vec2(bottom.x, 1.0);
      vec2 radii = upper ? top.yz : bottom.yz;
      float outer = outlineCoverage(local, towards, vShape.zw, radii);
      return vec2(outer, min(outer, outlineCoverage(local, towards, vShape.zw - vEdge, radii - vEdge)));
    }
  #endif`;

/** A shadow's blur is exact along each of a few level slices of the shape, which are then weighed and summed. */
const SHADOWS = /* glsl */ `
  #if SOFT_BOX && !BOX
    float softBoxCoverage(vec2 pixel) {
      float away = roundedDistance(max(vShape.xy - pixel, pixel - vShape.zw), vEdge.x);
      return blurBelow(vec2(-away * vEdge.y)).x;
    }
  #endif

  #if SHADOW
    float shadowCoverage(vec2 pixel) {
      const int SLICES = 6;
      vec2 local = toShape(pixel);
      float first = clamp(local.y - ${BLUR_REACH}, -vShape.w, vShape.w);
      float height = (clamp(local.y + ${BLUR_REACH}, -vShape.w, vShape.w) - first) / float(SLICES);
      float sum = 0.0;
      for (int slice = 0; slice < SLICES; slice++) {
        float y = first + (float(slice) + 0.5) * height;
        vec4 rise = max(vRadiiY - vShape.w + vec4(-y, -y, y, y), 0.0) / max(vRadiiY, 1e-6);
        vec4 inset = vRadiiX * (1.0 - sqrt(max(1.0 - rise * rise, 0.0)));
        vec2 across = blurBelow(vec2(max(inset.x, inset.w) - vShape.z, vShape.z - max(inset.y, inset.z)) - local.x);
        vec2 down = blurBelow(y - local.y + vec2(-0.5, 0.5) * height);
        sum += (across.y - across.x) * (down.y - down.x);
      }
      return sum;
    }
  #endif`;

const CLIPS = /* glsl */ `
  #if CLIP
    float clipCoverage(vec2 pixel) {
      float radius = nearestCorner(vClipRadii, pixel - 0.5 * (vClip.xy + vClip.zw));
      return clamp(0.5 - roundedDistance(max(vClip.xy - pixel, pixel - vClip.zw), radius), 0.0, 1.0);
    }
  #endif`;

/** The fragment shader's functions for how much of a pixel a quad covers. */
export const COVERAGE = DISTANCES + BLUR_KERNEL + AXIS_ALIGNED_SHAPES + ANY_SHAPES + SHADOWS + PATH_COVERAGE + CLIPS;
