// Reading a pixel back makes the browser finish rasterizing, so a timed frame includes it.

/** `[red, green, blue, alpha]` at a point of a 2D canvas. */
export function read2d(canvas, x, y) {
  return canvas.getContext('2d').getImageData(x, y, 1, 1).data;
}

/** `[red, green, blue, alpha]` at a point of a WebGL2 canvas. */
export function readWebGl(canvas, x, y) {
  const gl = canvas.getContext('webgl2');
  const pixel = new Uint8Array(4);
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  gl.readPixels(x, canvas.height - 1 - y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
  return pixel;
}
