/** Returns a function that wraps a change, so that each call of it also draws the surface. */
export function drawingOn(surface) {
  return (change) =>
    (...args) => {
      change(...args);
      surface.flush();
    };
}
