import { createContext, use, useRef, useState } from 'react';
import type { Rectangle as RectangleElement, Surface } from 'scenewright';
import { Canvas, ListBox, Rectangle, SceneView } from 'scenewright/react-scene';

const Fill = createContext('black');

/** It stops at 120, however far it is dragged. */
function Box({ x, onMove }: { x: number; onMove: (x: number) => void }) {
  const box = useRef<RectangleElement>(null);
  const look = { y: 40, width: 120, height: 80, fill: use(Fill) };
  return <Rectangle ref={box} x={x} {...look} draggable onDrag={(to) => onMove(Math.min(to.x, 120))} />;
}

export function App() {
  const surface = useRef<Surface>(null);
  const [x, setX] = useState(40);
  return (
    <Fill value="tomato">
      <SceneView ref={surface} className="scene">
        <Canvas>
          <Box x={x} onMove={setX} />
        </Canvas>
      </SceneView>
      <output>{x}</output>
    </Fill>
  );
}

export function Mistakes() {
  return (
    <Canvas>
      {/* @ts-expect-error a misspelt prop */}
      <Rectangle widht={10} />
      {/* @ts-expect-error a pointer event has no key */}
      <Rectangle onClick={(event) => event.key} />
      {/* @ts-expect-error an item has only its own fields */}
      <ListBox items={[{ name: 'a' }]} itemKey={(item) => item.id} />
    </Canvas>
  );
}
