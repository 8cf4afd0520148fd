import { Application } from 'pixi.js';
import { VIEW } from './cells.js';

/** A pixi application in the host, at the screen's resolution, that draws only when told to. */
export async function openPixiApp(host) {
  const app = new Application();
  await app.init({
    ...VIEW,
    resolution: devicePixelRatio,
    autoDensity: true,
    preference: 'webgl',
    // Its fastest setting, though its edges are then jagged and every other library's are smooth.
    antialias: false,
    // The check reads pixels after the browser has shown the frame.
    preserveDrawingBuffer: true,
    backgroundAlpha: 0,
    autoStart: false,
  });
  host.append(app.canvas);
  return app;
}
