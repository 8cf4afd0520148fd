import { useRef, useState } from 'react';
import { Canvas, Rectangle, movable, type Surface } from 'scenewright';
import { SurfaceView, useProperty } from 'scenewright/react';

export function App() {
  const surface = useRef<Surface>(null);
  const [{ box, root }] = useState(() => {
    const box = new Rectangle({ x: 40, y: 40, width: 120, height: 80, fill: 'tomato', behaviors: [movable()] });
    return { box, root: new Canvas({ children: [box] }) };
  });
  const x: number = useProperty(box, 'x');
  return (
    <>
      <SurfaceView ref={surface} root={root} className="scene" />
      <output>{x}</output>
    </>
  );
}

export function useMisspelt(box: Rectangle) {
  // @ts-expect-error A rectangle has no such property.
  return useProperty(box, 'colour');
}
