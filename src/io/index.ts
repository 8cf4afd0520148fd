export * from './export/index.js';
export * from './files/index.js';
