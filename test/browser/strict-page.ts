// The program that the test of a strict content security policy runs in a frame of its own.
import { Graphics } from 'pixi.js';
import { Button, Canvas, HtmlHost, PixiHost, Surface, TextBox } from 'scenewright';

const host = document.body.appendChild(document.createElement('div'));
host.style.cssText = 'position:fixed;inset:0';

const field = new TextBox({ x: 20, y: 20, width: 200, label: 'Name' });
const children = [
  field,
  new Button({ x: 20, y: 100, content: 'Save' }),
  new HtmlHost({ x: 20, y: 200, sizeToContent: true, element: document.createElement('progress') }),
  new PixiHost({ x: 300, y: 100, container: new Graphics().rect(0, 0, 40, 40).fill('red') }),
];
const surface = new Surface(host, { root: new Canvas({ children }) });
await surface.ready;
window.onStarted({ surface, field, tryEval: () => new Function('')() });
