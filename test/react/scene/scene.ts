import type { ReactNode } from 'react';
import { onTestFinished } from 'vitest';
import { createSceneRoot } from 'scenewright/react-scene';
import { createTestSurface } from 'scenewright/testing';

/** JSX on a test surface. `render` ends in a frame, and `named` finds an element. An error on the surface throws. */
export function showScene(children: ReactNode = null) {
  const ui = createTestSurface();
  const errors: unknown[] = [];
  ui.on('error', (error) => errors.push(error));
  const root = createSceneRoot(ui);
  onTestFinished(() => {
    root.unmount();
    if (errors.length > 0) throw errors[0];
  });
  function render(next: ReactNode): void {
    root.render(next);
    ui.flush();
  }
  const named = (name: string) => ui.root!.findName(name)!;
  function click(name: string): void {
    const element = named(name);
    const { x, y } = element.toSurface({ x: element.actualWidth / 2, y: element.actualHeight / 2 });
    ui.advance(1000).click(x, y);
  }
  render(children);
  return { ui, root, render, named, click };
}
