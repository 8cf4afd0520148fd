import { Graphics } from 'pixi.js';
import { Canvas, PixiHost, Surface } from 'scenewright';
import * as second from 'second-pixi';
import 'second-pixi/unsafe-eval';

PixiHost.pixi = second;

const children = [new Graphics(), new second.Graphics()].map(
  (graphics, index) => new PixiHost({ x: 100 * index, container: graphics.rect(0, 0, 99, 99).fill('tomato') }),
);
const host = document.getElementById('app');
host.style.height = '400px';
new Surface(host, { root: new Canvas({ children }) });
