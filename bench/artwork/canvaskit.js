import loadCanvasKit from 'canvaskit-wasm';
import wasmUrl from 'canvaskit-wasm/bin/canvaskit.wasm?url';
import { VIEW } from '../cells.js';
import { read2d, readWebGl } from '../pixels.js';
import { addCanvas } from './add-canvas.js';
import { readFontFile } from './font-file.js';
import { FONT, forEachInView } from './items.js';

/** A function that gives one shared `Paint` for each colour and style. */
function createPaints(kit) {
  const paints = new Map();
  return (color, { strokeWidth = 0, blur = 0 } = {}) => {
    const key = `${color} ${strokeWidth} ${blur}`;
    if (paints.has(key)) return paints.get(key);
    const paint = new kit.Paint();
    paint.setAntiAlias(true);
    paint.setColor(kit.parseColorString(color));
    if (blur) paint.setMaskFilter(kit.MaskFilter.MakeBlur(kit.BlurStyle.Normal, blur / 2, true));
    if (strokeWidth) {
      paint.setStyle(kit.PaintStyle.Stroke);
      paint.setStrokeWidth(strokeWidth);
      paint.setStrokeCap(kit.StrokeCap.Round);
      paint.setStrokeJoin(kit.StrokeJoin.Round);
    }
    paints.set(key, paint);
    return paint;
  };
}

/** A function that turns an item into one that draws it, with its path, text blob and paints made once. */
function createCompiler(kit, target, font) {
  const paintOf = createPaints(kit);
  return (item) => {
    const { kind, x = 0, y = 0, shadow } = item;
    const fill = item.fill && paintOf(item.fill);
    const stroke = item.stroke && paintOf(item.stroke, item);
    if (kind === 'text') {
      const blob = kit.TextBlob.MakeFromText(item.text, font);
      return () => target.drawTextBlob(blob, x, y + FONT.baseline, fill);
    }
    if (kind === 'box') {
      const boxAt = (top) => kit.RRectXY(kit.XYWHRect(x, top, item.width, item.height), item.radius, item.radius);
      const box = boxAt(y);
      const [shadowBox, shadowPaint] = shadow ? [boxAt(y + shadow.offsetY), paintOf(shadow.color, shadow)] : [];
      return () => {
        if (shadow) target.drawRRect(shadowBox, shadowPaint);
        target.drawRRect(box, fill);
        if (stroke) target.drawRRect(box, stroke);
      };
    }
    const path = kit.Path.MakeFromSVGString(item.data ?? `M${item.points.map((at) => `${at.x} ${at.y}`).join('L')}`);
    return () => {
      target.save();
      target.translate(x, y);
      if (fill) target.drawPath(path, fill);
      if (stroke) target.drawPath(path, stroke);
      target.restore();
    };
  };
}

function hasGpu() {
  const gl = document.createElement('canvas').getContext('webgl2');
  const name = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
  return !/SwiftShader|llvmpipe/.test(name);
}

export async function open(host) {
  const kit = await loadCanvasKit({ locateFile: () => wasmUrl });
  const canvas = addCanvas(host);
  // Skia's own software rasterizer is two or three times faster than its WebGL backend on software GL.
  const usesGpu = hasGpu();
  // The checks read pixels after the browser has shown the frame. Skia smooths edges itself, without multisampling.
  const surface = usesGpu
    ? kit.MakeWebGLCanvasSurface(canvas, kit.ColorSpace.SRGB, { preserveDrawingBuffer: 1, antialias: 0 })
    : kit.MakeSWCanvasSurface(canvas);
  const target = surface.getCanvas();
  const font = new kit.Font(kit.Typeface.MakeTypefaceFromData(await readFontFile()), FONT.size);
  font.setSubpixel(true);
  const compile = createCompiler(kit, target, font);
  const drawings = [];
  let scene;

  function look(camera) {
    target.clear(kit.TRANSPARENT);
    target.save();
    target.scale(devicePixelRatio, devicePixelRatio);
    target.translate(camera.x, camera.y);
    target.scale(camera.zoom, camera.zoom);
    forEachInView(scene, camera, VIEW, (item, index) => (drawings[index] ??= compile(item))());
    target.restore();
    surface.flush();
  }

  return {
    look,
    build(items, camera) {
      scene = items;
      drawings.length = items.length;
      look(camera);
    },
    canvas,
    pixel: (x, y) => (usesGpu ? readWebGl : read2d)(canvas, x, y),
  };
}
