import { Line, Path, TextBlock, connectTool, designerCommands, designerToolBar, dragSource } from 'scenewright';
import { eraserTool, frameTool, inkTool, lineTool, shapeTool, textTool, typeOnDoubleClick } from 'scenewright';
import {
  acceptPictures,
  bezierTool,
  combineShapes,
  cropPictures,
  editPoints,
  quickConnect,
  scaleText,
} from 'scenewright';
import type { Designer, DragInputEvent, LastStyle, UIElement } from 'scenewright';
import type { DocumentStore } from '../editor-frame/document-store.js';
import { Block, INKS, OUTLINES, makeBlock, type Outline } from './block.js';
import { makeConnector } from './sample.js';

const KEYS: Record<Outline, string> = { box: 'R', ellipse: 'O', diamond: 'D', cylinder: 'B', pill: 'U', note: 'S' };
export const ICONS: Record<Outline, string> = {
  box: 'M4 3H12Q14 3 14 5V11Q14 13 12 13H4Q2 13 2 11V5Q2 3 4 3Z',
  ellipse: 'M2 8a6 6 0 0 0 12 0A6 6 0 0 0 2 8Z',
  diamond: 'M8 1.5 14.5 8 8 14.5 1.5 8Z',
  cylinder: 'M3 4a5 2 0 0 0 10 0A5 2 0 0 0 3 4V12a5 2 0 0 0 10 0V4',
  pill: 'M5 4.5H11a3.5 3.5 0 0 1 0 7H5a3.5 3.5 0 0 1 0-7Z',
  note: 'M2.5 2.5H13.5V9.5L9.5 13.5H2.5ZM13.5 9.5H9.5V13.5',
};

const block = (outline: Outline, width: number, height: number) => makeBlock('', INKS.Blue, { outline, width, height });

/** What each tool makes, before it takes the last style. */
export const MAKERS = {
  box: () => block('box', 120, 60),
  ellipse: () => block('ellipse', 100, 80),
  diamond: () => block('diamond', 120, 80),
  cylinder: () => block('cylinder', 80, 80),
  pill: () => block('pill', 120, 40),
  note: () => block('note', 140, 140).set({ fill: '#ffe88f', stroke: null, foreground: '#33301f', fontSize: 15 }),
  connect: () => makeConnector(),
  text: () => new TextBlock({ fontSize: 16 }),
  line: () => new Line({ stroke: INKS.Grey, strokeWidth: 2, lineCap: 'round' }),
  bezier: () => new Path({ stroke: INKS.Grey, strokeWidth: 2, lineCap: 'round', lineJoin: 'round' }),
  ink: () => new Path({ fill: INKS.Grey }),
};

/** Makes a pasted or dropped SVG file into shapes. The importer is fetched only then. */
export const onSvg = async (text: string) => (await import('scenewright/svg')).importSvg(text);

/** Elements of one kind share their last style. */
export function kindOf(element?: UIElement): unknown {
  if (element instanceof Path && !element.stroke) return 'ink';
  return element instanceof Block && element.outline === 'note' ? 'note' : element?.constructor;
}

/** Gives the designer the diagram's tools and gestures, and returns their bar. A shape's button can be dragged in. */
export function makeToolbox(designer: Designer, store: DocumentStore, style: LastStyle): UIElement {
  const styled = <Made extends UIElement>(make: () => Made) => ({ create: () => style.apply(make()) });
  const createLoose = () => style.apply(MAKERS.connect()).set({ route: 'straight' });
  designer.tools = [
    ...designer.tools.filter(({ name }) => name === 'select' || name === 'hand'),
    ...OUTLINES.map((name) => shapeTool({ name, keys: KEYS[name], ...styled(MAKERS[name]) })),
    connectTool({ freeEnds: true, createLoose, ...styled(MAKERS.connect) }),
    inkTool({ keys: 'P', size: () => 4 * style.apply(MAKERS.ink()).strokeWidth || 1, ...styled(MAKERS.ink) }),
    textTool(styled(MAKERS.text)),
    lineTool(styled(MAKERS.line)),
    bezierTool(styled(MAKERS.bezier)),
    eraserTool(),
    frameTool(),
  ];
  const editing = [typeOnDoubleClick(styled(MAKERS.text)), scaleText(), quickConnect(), editPoints(), combineShapes()];
  designer.behaviors = [...editing, acceptPictures({ onSvg }), cropPictures()];
  designer.watch('tool', (tool, last) => {
    const isDrawn = last === 'note' && tool === 'select' && designer.history.undoLabel === 'Draw';
    if (isDrawn && kindOf(designer.selection.items[0]) === 'note') {
      designerCommands.editText.execute(undefined, designer);
    }
  });
  function onDrop(e: DragInputEvent): void {
    const [outline, file] = [e.data.get<Outline>('outline'), e.data.files[0]];
    if (outline) designer.insert(style.apply(MAKERS[outline]()), e.getPosition(designer.canvas));
    e.handled = file?.name.endsWith('.json') ?? false;
    if (e.handled) void store.openFile(file);
    designer.focus();
  }
  designer.on('drop', onDrop, { tunnel: true });

  const [box, ellipse, diamond, cylinder, pill, note] = OUTLINES.map((name) => {
    const source = dragSource({ data: () => ({ outline: name }), preview: styled(MAKERS[name]).create });
    return { name, icon: ICONS[name], behaviors: [source] };
  });
  const items = ['select', 'hand', 'ink', 'eraser', 'connect', 'text', note, box, diamond, ellipse, pill, cylinder];
  return designerToolBar(designer, [...items, 'line', 'bezier', 'frame'], { variant: 'floating', alignY: 'end' });
}
