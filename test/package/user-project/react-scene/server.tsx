import { renderToString } from 'react-dom/server';
import { App } from './app.js';

console.error = (message: unknown) => {
  throw new Error(`React complained: ${message}`);
};

const html = renderToString(<App />);
if (html !== '<div class="scene"></div><output>40</output>') throw new Error(`The server rendered ${html}`);
