import './event-names.js';

export * from '../input/index.js';
export * from '../layout/index.js';
export * from '../layout/virtual/index.js';
export * from '../scene/index.js';
export * from './animation/index.js';
export * from './browser/index.js';
export * from './controls/index.js';
export * from './data/index.js';
export * from './designer/index.js';
export * from './elements/index.js';
export * from './graph/index.js';
export * from './history/index.js';
export * from './inspector/index.js';
export * from './io/index.js';
export * from './model/index.js';
export * from './stage/index.js';
export * from './styles/index.js';
