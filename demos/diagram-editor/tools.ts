import { LastStyle, connectTool, designerToolBar, dragSource, frameTool, shapeTool } from 'scenewright';
import { Path, eraserTool, inkTool, typeOnDoubleClick } from 'scenewright';
import type { Designer, Props, UIElement } from 'scenewright';
import type { DocumentStore } from '../editor-frame/document-store.js';
import { Block, INKS, OUTLINES, makeBlock, type Outline } from './block.js';
import { makeConnector } from './sample.js';

const STICKY: Props<Block> = { fill: '#ffe88f', stroke: null, foreground: '#3d3408', fontSize: 15 };
const SHAPES: Record<Outline, Props<Block> & { keys: string }> = {
  box: { keys: 'R', width: 120, height: 60 },
  ellipse: { keys: 'O', width: 100, height: 80 },
  diamond: { keys: 'D', width: 120, height: 80 },
  cylinder: { keys: 'B', width: 80, height: 80 },
  pill: { keys: 'U', width: 120, height: 40 },
  note: { keys: 'S', width: 140, height: 140, ...STICKY },
};
export const ICONS: Record<Outline, string> = {
  box: 'M4 3H12Q14 3 14 5V11Q14 13 12 13H4Q2 13 2 11V5Q2 3 4 3Z',
  ellipse: 'M2 8a6 6 0 0 0 12 0A6 6 0 0 0 2 8Z',
  diamond: 'M8 1.5 14.5 8 8 14.5 1.5 8Z',
  cylinder: 'M3 4a5 2 0 0 0 10 0A5 2 0 0 0 3 4V12a5 2 0 0 0 10 0V4',
  pill: 'M5 4.5H11a3.5 3.5 0 0 1 0 7H5a3.5 3.5 0 0 1 0-7Z',
  note: 'M2.5 2.5H13.5V9.5L9.5 13.5H2.5ZM13.5 9.5H9.5V13.5',
};

/** Gives the designer the diagram's tools and gestures, and returns their bar. A shape's button can be dragged in. */
export function makeToolbox(designer: Designer, store: DocumentStore): UIElement {
  const isNote = (element: UIElement) => element instanceof Block && element.outline === 'note';
  const style = new LastStyle(designer, { kindOf: (element) => (isNote(element) ? 'note' : element.constructor) });
  function newBlock(outline: Outline): Block {
    const { keys: _, ...props } = SHAPES[outline];
    return style.apply(makeBlock('', INKS.Blue, { outline, ...props }));
  }
  designer.tools = [
    ...designer.tools.filter(({ name }) => !['rectangle', 'freehand'].includes(name)),
    ...OUTLINES.map((name) => shapeTool({ name, keys: SHAPES[name].keys, create: () => newBlock(name) })),
    connectTool({ create: () => style.apply(makeConnector()), freeEnds: true }),
    inkTool({ keys: 'P', create: () => style.apply(new Path({ fill: INKS.Grey })) }),
    eraserTool(),
    frameTool(),
  ];
  designer.attach(typeOnDoubleClick());
  designer.set({ allowDrop: true }).on('drop', (e) => {
    const outline = e.data.get<Outline>('outline');
    if (outline) designer.insert(newBlock(outline), e.getPosition(designer.canvas));
    else if (e.data.files[0]?.name.endsWith('.json')) void store.openFile(e.data.files[0]);
    designer.focus();
  });

  const [box, ellipse, diamond, cylinder, pill, note] = OUTLINES.map((name) => {
    const source = dragSource({ data: () => ({ outline: name }), preview: () => newBlock(name).set({ opacity: 0.6 }) });
    return { name, icon: ICONS[name], behaviors: [source] };
  });
  const items = ['select', 'hand', 'ink', 'eraser', 'connect', 'text', note, box, diamond, ellipse, pill, cylinder];
  return designerToolBar(designer, [...items, 'line', 'frame'], { variant: 'floating', alignY: 'end' });
}
