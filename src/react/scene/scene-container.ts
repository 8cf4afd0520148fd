import { createContext } from 'react';
import { ControlledValues } from './controlled-values.js';
import { ElementLinks } from './element-links.js';
import type { ElementNode, RootNode, SceneNode } from './nodes.js';

/** What a scene needs of whatever shows it. */
export interface SceneOwner {
  /** Asks for `settle` to be called before the next frame, once the app's own state has been rendered. */
  requestSettle(): void;
  /** Takes an error that no boundary in the scene has caught. */
  onError(error: unknown): void;
}

/** The state that all the nodes of one scene share. */
export class SceneContainer {
  readonly links = new ElementLinks();
  readonly controlled = new ControlledValues();
  /** The parents whose content must be worked out again at the end of the commit. */
  readonly stale = new Set<ElementNode | RootNode>();
  /** What the commit has removed. It is disconnected last, so that its handlers still hear it unload. */
  readonly removed: SceneNode[] = [];
  /** What is changing the elements: new props, the return of controlled values, or with `null` anything but React. */
  writer: 'commit' | 'restore' | null = null;

  constructor(readonly owner: SceneOwner) {}

  /** Calls the handler in a prop, if there is one, and has what it changes in the app shown in the next frame. */
  call(node: ElementNode, prop: string, ...args: unknown[]): unknown {
    const handler = node.props[prop];
    if (typeof handler !== 'function' || !node.isConnected) return undefined;
    try {
      return handler(...args);
    } finally {
      this.owner.requestSettle();
    }
  }

  /** Has a property put back, if it still differs from its prop once the app has answered. */
  control(node: ElementNode, name: string): void {
    if (node.isConnected && this.writer !== 'restore' && this.controlled.note(node, name)) this.owner.requestSettle();
  }

  /** Puts back the controlled values that the app has not accepted. */
  restore(): void {
    this.writer = 'restore';
    try {
      this.controlled.restore();
    } finally {
      this.writer = null;
    }
  }
}

/** The scene that a component is in. */
export const SceneContext = /* @__PURE__ */ createContext<SceneContainer | null>(null);
