import { Canvas, Rectangle, UndoHistory } from 'scenewright';
import { shareScene } from 'scenewright/yjs';
import * as Y from 'yjs';

const [ours, theirs] = [new Y.Doc(), new Y.Doc()];
const canvas = new Canvas();
shareScene(new UndoHistory(new Canvas({ children: [new Rectangle({ x: 40 })] })), ours);
Y.applyUpdate(theirs, Y.encodeStateAsUpdate(ours));
shareScene(new UndoHistory(canvas), theirs);
if (canvas.child?.x !== 40) throw new Error('The shared scene did not arrive.');
