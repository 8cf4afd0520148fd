// The app's own pixi.js, in a chunk of its own. Its exports differ between versions, so they are named only where this
// is loaded: a bundler keeps just those, and does not refuse one that is missing.
export * from 'pixi.js';
