// A program that listens on a panel, and imports no class that raises events of its own.
import { Canvas, type ElementEvents } from 'scenewright';

export function listen(name: keyof ElementEvents): void {
  new Canvas().on(name, () => {});
}
