'use client';

export { SurfaceView, type SurfaceViewProps } from './surface-view.js';
export { useProperty } from './use-property.js';
export { useSurface } from './use-surface.js';
