import { GradientShape } from '../batch/detail.js';
import { ROW_LENGTH } from '../gpu/data-texture.js';
import { RAMP_LENGTH, RAMP_ROWS } from '../gpu/tables.js';

/**
 * The colour of a gradient at a pixel. `Detail.FILL_GRADIENT` says what the vectors hold.
 *
 * With a focus, the offset is the greatest t at which the pixel lies on the circle of centre `t * distance` and radius
 * `radius + t * (1 - radius)`, that radius not being negative. Where there is none, nothing is painted. The quadratic
 * is solved in the form that stays exact as `a` nears 0, which is when the focus touches the outer circle.
 */
export const GRADIENTS = /* glsl */ `
  #if FILL_GRADIENT || STROKE_GRADIENT
    uniform sampler2D uRamps;

    vec4 gradient(vec2 pixel, vec4 space, vec4 ramp) {
      vec2 at = mat2(space) * (pixel - ramp.xy);
      float along = ramp.w > 0.0 ? length(at) : at.x;
      #if EXTENDED_GRADIENT
        if (ramp.w < 0.0) {
          if (vFillForm.x == ${GradientShape.CONIC}.0) along = fract(atan(at.y, at.x + 1e-20) / radians(360.0));
          if (vFillForm.x == ${GradientShape.RADIAL}.0) {
            float radius = vFillForm.w;
            float growth = 1.0 - radius;
            float a = vFillForm.z * vFillForm.z - growth * growth;
            float b = at.x * vFillForm.z + radius * growth;
            float c = dot(at, at) - radius * radius;
            float square = b * b - a * c;
            float q = b + (b < 0.0 ? -1.0 : 1.0) * sqrt(max(square, 1e-30));
            vec2 roots = vec2(c, q) / vec2(q, a);
            if (abs(a) < 1e-6) roots.y = roots.x;
            along = max(roots.x, roots.y);
            if (radius + along * growth < 0.0) along = min(roots.x, roots.y);
            if (square < 0.0 || radius + along * growth < -1e-6) return vec4(0.0);
          }
          if (vFillForm.y > 0.0) along = vFillForm.y > 1.0 ? 1.0 - abs(mod(along, 2.0) - 1.0) : fract(along);
        }
      #endif
      vec2 texel = vec2(TEXEL(int(ramp.z))) + vec2(clamp(along, 0.0, 1.0) * ${RAMP_LENGTH - 1}.0, 0.0) + 0.5;
      return textureLod(uRamps, texel / vec2(${ROW_LENGTH}, ${RAMP_ROWS}), 0.0);
    }
  #endif`;
