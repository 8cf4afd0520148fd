export type { DockDocument, DockNode, DockSide, DockSplit, DockTabs } from './dock-layout.js';
export type { FloatingTabs, WorkspaceLayout } from './dock-layout.js';
export { Pane } from './pane.js';
export { Workspace } from './workspace.js';
