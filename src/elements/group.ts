import { Canvas } from '../../layout/canvas.js';
import { declareType } from '../model/element-type.js';

/** A canvas whose children a designer selects, moves and stretches as one. The designer keeps its box round them. */
export class Group extends Canvas {
  static {
    declareType(this, 'Group');
  }
}
