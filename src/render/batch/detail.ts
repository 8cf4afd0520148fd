/** The texels of a record in the detail table, which holds what is too rarely needed to be in the vertex. */
export const Detail = {
  /** The unit normals of a shape's sides; for a clip, its edges. */
  AXES: 0,
  RADII_X: 1,
  RADII_Y: 2,
  /**
   * Two texels: the matrix into the gradient's space, then its origin, its ramp's address and its `GradientShape`. An
   * extended fill has a third in place of a stroke: its real shape, its spread, and the distance and radius of its focus.
   */
  FILL_GRADIENT: 3,
  STROKE_GRADIENT: 5,
  /** Three texels in place of gradients: the matrix into a picture, its origin and filtering, and the part to read. */
  IMAGE: 3,
  SIZE: 8,
} as const;

/** How the shader finds a pixel's offset along a gradient. A conic gradient is always extended. */
export const GradientShape = { LINEAR: 0, RADIAL: 1, CONIC: 2, EXTENDED: -1 } as const;
