import { createElement as h } from 'react';
import * as konva from 'react-konva';
import { VIEW } from '../../cells.js';
import { FAST } from '../../konva-stage.js';
import { read2d } from '../../pixels.js';
import { BOX } from '../boxes/grid.js';

const { width, height, radius: cornerRadius, stroke, strokeWidth } = BOX;

const layerOf = (stage) => stage.getLayers()[0];

export function View({ ref, camera: { zoom, x, y }, children }) {
  return h(konva.Stage, { ref, ...VIEW, x, y, scaleX: zoom, scaleY: zoom }, h(konva.Layer, null, children));
}

export const Layer = konva.Group;

export function Box({ box: { x, y, fill } }) {
  return h(konva.Rect, { x, y, width, height, cornerRadius, fill, stroke, strokeWidth, ...FAST });
}

export function ready() {}

/** Left to itself, Konva would draw its hit canvas after each change too. It is charged for that only once. */
export function draw(stage, isFirst) {
  if (isFirst) layerOf(stage).draw();
  else layerOf(stage).drawScene();
}

export const pixel = (stage, x, y) => read2d(layerOf(stage).getNativeCanvasElement(), x, y);
