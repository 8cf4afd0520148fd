import * as pixi from 'pixi.js';
import 'pixi.js/unsafe-eval';
import { PixiHost, Surface } from 'scenewright';

PixiHost.pixi = pixi;

const host = document.getElementById('app');
host.style.height = '400px';
new Surface(host, { root: new PixiHost({ container: new pixi.Graphics().rect(0, 0, 99, 99).fill('tomato') }) });
