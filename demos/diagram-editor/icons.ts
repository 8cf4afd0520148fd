import { Path } from 'scenewright';

/** Strokes on a square of 16. */
const ICONS = {
  select: 'M3 2.2 13.2 7 8.7 8.7 7 13.2Z',
  hand: 'M5 9V3.8a1 1 0 0 1 2.1 0V7.2V2.6a1 1 0 0 1 2.1 0V7.2V3.4a1 1 0 0 1 2.1 0V7.6V5.4a1 1 0 0 1 2.1 0V10Q13.4 14.5 9 14.5 6.4 14.5 5 12.4L2.5 8.8Q3.4 7.2 5 9Z',
  box: 'M4 3H12Q14 3 14 5V11Q14 13 12 13H4Q2 13 2 11V5Q2 3 4 3Z',
  ellipse: 'M2 8a6 6 0 0 0 12 0A6 6 0 0 0 2 8Z',
  diamond: 'M8 1.5 14.5 8 8 14.5 1.5 8Z',
  cylinder: 'M3 4a5 2 0 0 0 10 0A5 2 0 0 0 3 4V12a5 2 0 0 0 10 0V4',
  pill: 'M5 4.5H11a3.5 3.5 0 0 1 0 7H5a3.5 3.5 0 0 1 0-7Z',
  connect: 'M2 13H5Q7 13 7 11V7Q7 5 9 5H14M11.5 2.5 14 5 11.5 7.5',
  line: 'M3 13 13 3',
  freehand: 'M2 10Q6 2.5 7.5 3.5T6 11 10.5 8 14 10.5',
  text: 'M3 4.5V3H13V4.5M8 3V13M6 13H10',
  group: 'M2.5 5.5V2.5H5.5M10.5 2.5H13.5V5.5M13.5 10.5V13.5H10.5M5.5 13.5H2.5V10.5',
  menu: 'M2.5 4H13.5M2.5 8H13.5M2.5 12H13.5',
  panel: 'M2.5 3H13.5V13H2.5ZM2.5 9H13.5',
  undo: 'M5.5 3 2.5 6 5.5 9M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3 13.5 6 10.5 9M13.5 6H6a3.5 3.5 0 0 0 0 7H9',
  zoomIn: 'M3.5 8H12.5M8 3.5V12.5',
  zoomOut: 'M3.5 8H12.5',
  shown: 'M1.5 8Q8-.5 14.5 8 8 16.5 1.5 8ZM6.5 8a1.5 1.5 0 0 0 3 0 1.5 1.5 0 0 0-3 0',
  hidden: 'M2 6.5Q8 13.5 14 6.5M8 10V12.5M4.5 9 3 11M11.5 9 13 11',
  locked: 'M4 7.5H12V13.5H4ZM5.5 7.5V5a2.5 2.5 0 0 1 5 0V7.5',
  unlocked: 'M4 7.5H12V13.5H4ZM5.5 7.5V4.5a2.5 2.5 0 0 1 5-.5',
  alignLeft: 'M2.5 2V14M5.5 5.5H13.5M5.5 10.5H10',
  alignCenter: 'M8 2V14M3 5.5H13M5 10.5H11',
  alignRight: 'M13.5 2V14M2.5 5.5H10.5M6 10.5H10.5',
  alignTop: 'M2 2.5H14M5.5 5.5V13.5M10.5 5.5V10',
  alignMiddle: 'M2 8H14M5.5 3V13M10.5 5V11',
  alignBottom: 'M2 13.5H14M5.5 2.5V10.5M10.5 6V10.5',
};

export type IconName = keyof typeof ICONS;

/** An icon in the colour of the text round it. */
export function icon(name: IconName): Path {
  const path = new Path({ data: ICONS[name], width: 16, height: 16, strokeWidth: 1.3 });
  return path.set({ stroke: path.signal('foreground'), lineCap: 'round', lineJoin: 'round' });
}
