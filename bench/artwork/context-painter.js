import { FONT, forEachInView } from './items.js';

function outlineOf(item) {
  if (item.kind === 'path') {
    const placed = new Path2D();
    placed.addPath(new Path2D(item.data), { e: item.x, f: item.y });
    return placed;
  }
  const path = new Path2D();
  if (item.kind === 'box') path.roundRect(item.x, item.y, item.width, item.height, item.radius);
  else for (const { x, y } of item.points) path.lineTo(x, y);
  return path;
}

/** A function that draws the items in view on a 2D context. It keeps a `Path2D` for each. */
export function createContextPainter(context, items) {
  const outlines = new Array(items.length);

  // Shadows ignore the transform, so they are scaled here.
  function setShadow({ color, blur, offsetY }, scale) {
    Object.assign(context, { shadowColor: color, shadowBlur: blur * scale, shadowOffsetY: offsetY * scale });
  }

  return (camera, view) => {
    const scale = camera.zoom * devicePixelRatio;
    context.resetTransform();
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    context.setTransform(scale, 0, 0, scale, camera.x * devicePixelRatio, camera.y * devicePixelRatio);
    Object.assign(context, { lineCap: 'round', lineJoin: 'round', font: `${FONT.size}px ${FONT.family}` });

    forEachInView(items, camera, view, (item, index) => {
      if (item.fill) context.fillStyle = item.fill;
      if (item.kind === 'text') return context.fillText(item.text, item.x, item.y + FONT.baseline);
      const outline = (outlines[index] ??= outlineOf(item));
      if (item.shadow) setShadow(item.shadow, scale);
      if (item.fill) context.fill(outline);
      if (item.shadow) context.shadowColor = 'transparent';
      if (!item.stroke) return;
      context.strokeStyle = item.stroke;
      context.lineWidth = item.strokeWidth;
      context.stroke(outline);
    });
  };
}
