'use client';

export { component } from './component.js';
export * from './controls.js';
export * from './elements.js';
export type { SceneProps } from './scene-props.js';
export { createSceneRoot, type SceneRoot } from './scene-root.js';
export { SceneView, type SceneViewProps } from './scene-view.js';
