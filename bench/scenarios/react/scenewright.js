import { createElement as h } from 'react';
import { Canvas, Rectangle, SceneView, ZoomViewer } from 'scenewright/react-scene';
import { VIEW } from '../../cells.js';
import { readWebGl } from '../../pixels.js';
import { BOX } from '../boxes/grid.js';

const { width, height, radius: cornerRadius, stroke, strokeWidth } = BOX;

export function View({ ref, camera: { zoom, x, y }, children }) {
  return h(SceneView, { ref, style: VIEW }, h(ZoomViewer, { zoom, panX: x, panY: y }, children));
}

export const Layer = Canvas;

export function Box({ box: { x, y, fill } }) {
  return h(Rectangle, { x, y, width, height, cornerRadius, fill, stroke, strokeWidth });
}

export const ready = (surface) => surface.ready;
export const draw = (surface) => surface.flush();
export const pixel = (surface, x, y) => readWebGl(surface.canvas, x, y);
