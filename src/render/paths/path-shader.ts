/**
 * The distance is a blend of those from the two tangents and from the chord, which makes a cubic. A curve segment has
 * the pixels between the normals at its ends: `vCaps` says how sharply each end is cut, and whether it is rounded.
 * `share` is how much of a slanted square pixel lies behind each of the stroke's two edges.
 */
const SEGMENTS = /* glsl */ `
  #if CURVE_SEGMENT
    float curveSegmentCoverage(vec2 pixel) {
      vec2 start = pixel - vShape.xy;
      vec2 end = pixel - vShape.zw;
      vec2 inside = vec2(dot(start, vHeadings.xy) + 1e-3, -dot(end, vHeadings.zw) - 1e-3);
      float along = clamp(inside.x / max(inside.x + inside.y, 1e-3), 0.0, 1.0);
      float fromStart = start.y * vHeadings.x - start.x * vHeadings.y;
      float fromChord = start.y * vChord.x - start.x * vChord.y;
      float fromEnd = end.y * vHeadings.z - end.x * vHeadings.w;
      float rest = 1.0 - along;
      float across = rest * (rest * fromStart + along * fromChord) + along * along * fromEnd;
      float away = length(vec2(across, min(min(inside.x, inside.y), 0.0) * vCaps.z));
      vec2 cut = inside * vCaps.xy + vCaps.w;

      vec2 depth = clamp(vChord.zw - away, 0.0, vPixelSpan.x + vPixelSpan.y);
      vec2 corner = depth - clamp(depth, vPixelSpan.y, vPixelSpan.x);
      vec2 share = depth - corner * abs(corner) * vPixelSpan.w;
      return (share.x - share.y) * vPixelSpan.z * clamp(min(cut.x, cut.y), 0.0, 1.0);
    }
  #endif`;

/**
 * As for a box, the first coverage less the second is painted with the stroke laid over the fill, and the second with
 * the fill alone. A path's stroke also lies outside its fill, so the second takes back the fill that would show through
 * there, and may be negative. `vEdge` is the stroke's alpha, and how far its texels lie after the fill's.
 */
const MASKS = /* glsl */ `
  #if MASK
    uniform sampler2D uCoverage;

    vec2 maskCoverage(vec2 pixel) {
      vec2 cell = floor(pixel) - vShape.xy;
      int address = int(vShape.w + cell.y * vShape.z + cell.x);
      float fill = texelFetch(uCoverage, TEXEL(address), 0).r;
      #if STROKED
        if ((vFeatures & STROKED) != 0) {
          float stroke = texelFetch(uCoverage, TEXEL(address + int(vEdge.y)), 0).r;
          float alone = fill * (1.0 - stroke * vEdge.x) - stroke * (1.0 - vEdge.x);
          return vec2(alone + stroke, alone);
        }
      #endif
      return vec2(fill);
    }
  #endif`;

/** The fragment shader's functions for how much of a pixel a piece of a path covers. */
export const PATH_COVERAGE = SEGMENTS + MASKS;
