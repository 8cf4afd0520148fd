import { Grid } from '../../../../layout/grid/grid.js';
import { UIElement } from '../../../../layout/ui-element.js';
import { ContentControl } from '../../../controls/content-control.js';
import { Control } from '../../../controls/control.js';
import { Group } from '../../../elements/group.js';
import { Picture } from '../../../elements/pictures/picture.js';
import { Ellipse } from '../../../elements/shapes/ellipse.js';
import { Line } from '../../../elements/shapes/line.js';
import { Path } from '../../../elements/shapes/path.js';
import { Polygon } from '../../../elements/shapes/polygon.js';
import { Polyline } from '../../../elements/shapes/polyline.js';
import { Shape } from '../../../elements/shapes/shape.js';
import { Sprite } from '../../../elements/sprites/sprite.js';
import { PointText } from '../../../elements/text/point-text.js';
import { TextBlock } from '../../../elements/text/text-block.js';
import { TileMap } from '../../../elements/tile-maps/tile-map.js';
import { TileLayer } from '../../../elements/tiles/tile-layer.js';
import { Connector } from '../../../graph/connector/connector.js';
import { Frame } from '../../../graph/frames/frame.js';
import { isPlainPanel } from '../../model/picker.js';
import { typeNameOf } from '../names.js';

const LONGEST_TITLE = 80;

/** What a layer is called unless told otherwise: its name, its words, or its type. */
export function titleOf(element: UIElement): string {
  const words = element.name || wordsOf(element) || element.label;
  return words.trim().slice(0, LONGEST_TITLE).replace(/\s+/g, ' ') || typeNameOf(element);
}

function wordsOf(element: UIElement): string {
  if (element instanceof TextBlock || element instanceof PointText) {
    return element.runs?.map((run) => (typeof run === 'string' ? run : run.text)).join('') ?? element.text;
  }
  if (element instanceof Connector) return element.text || endsOf(element);
  if (element instanceof Frame) return element.title;
  if (element instanceof Shape && element.child instanceof TextBlock) return wordsOf(element.child);
  return element instanceof ContentControl && typeof element.content === 'string' ? element.content : '';
}

function endsOf({ from, to }: Connector): string {
  const words = [from, to].map((end) =>
    end instanceof UIElement && !(end instanceof Connector) ? end.name || wordsOf(end) : '',
  );
  return words.every(Boolean) ? words.join(' → ') : '';
}

/** The icon of a layer unless told otherwise, as path data. */
export function iconDataOf(element: UIElement): string {
  if (element instanceof Connector) return 'M2 13H5Q7 13 7 11V7Q7 5 9 5H14M11.5 2.5 14 5 11.5 7.5';
  if (element instanceof TextBlock || element instanceof PointText) return 'M3.5 5V3.5H12.5V5M8 3.5V12.5M6 12.5H10';
  if (element instanceof TileMap) return 'M2.5 4 6 2.8 10 4 13.5 2.8V12L10 13.2 6 12 2.5 13.2ZM6 2.8V12M10 4V13.2';
  if (element instanceof TileLayer) return 'M3 3H13V13H3ZM3 6.3H13M3 9.7H13M6.3 3V13M9.7 3V13';
  if (element instanceof Picture || element instanceof Sprite) {
    return 'M2.5 3.5H13.5V12.5H2.5ZM2.5 11 6 7.5 9 10.5 10.5 9 13.5 12';
  }
  if (element instanceof Ellipse) return 'M3 8a5 5 0 0 0 10 0A5 5 0 0 0 3 8Z';
  if (element instanceof Line) return 'M3.5 12.5 12.5 3.5';
  if (element instanceof Polygon) return 'M8 2.8 13.3 6.7 11.3 12.8H4.7L2.7 6.7Z';
  if (element instanceof Path || element instanceof Polyline) return 'M2.5 12C6 12 5 4 8 4S10 12 13.5 12';
  if (element instanceof Control) return 'M5 4.5H11a3.5 3.5 0 0 1 0 7H5a3.5 3.5 0 0 1 0-7ZM6 8H10';
  if (element instanceof Grid) return 'M3.5 3.5H12.5V12.5H3.5ZM8 3.5V12.5M3.5 8H12.5';
  if (element instanceof Group || (element.placesByPosition && element.child)) {
    return 'M2.5 5.5V2.5H5.5M10.5 2.5H13.5V5.5M13.5 10.5V13.5H10.5M5.5 13.5H2.5V10.5';
  }
  return isPlainPanel(element) ? 'M3.5 3.5H12.5V6.5H3.5ZM3.5 9.5H12.5V12.5H3.5Z' : 'M3.5 3.5H12.5V12.5H3.5Z';
}
