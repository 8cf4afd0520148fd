import { createContext } from 'react';
import createReconciler from 'react-reconciler';
import { DiscreteEventPriority, NoEventPriority } from 'react-reconciler/constants.js';
import { createNode, updateNode } from './apply-props.js';
import { fill, finishCommit, insertChild, markStale, removeChild, setHidden } from './children.js';
import { asDesigner, kindNamed } from './element-kind.js';
import { ElementNode, SlotNode, TextNode } from './nodes.js';
import type { HostProps, RootNode, SceneNode, SceneParent } from './nodes.js';

/** The host component that holds JSX given as a prop. */
export const SLOT = 'scenewright.slot';

type SceneReconciler = ReturnType<typeof createReconciler>;

let reconciler: SceneReconciler | undefined;

/** The one reconciler that all scenes share. */
export function sceneReconciler(): SceneReconciler {
  if (!reconciler) {
    const config = { ...treeConfig(), ...schedulingConfig(), ...unusedFeatures(), ...viewTransitionConfig() };
    reconciler = createReconciler(config as never);
    reconciler.injectIntoDevTools();
  }
  return reconciler;
}

function treeConfig(): object {
  const hostContext = {};
  const append = (parent: SceneParent, child: SceneNode): void => insertChild(parent, child, null);
  const hide = (node: SceneNode): void => setHidden(node, true);
  const unhide = (node: SceneNode): void => setHidden(node, false);
  return {
    rendererPackageName: 'scenewright',
    isPrimaryRenderer: false,
    supportsMutation: true,
    getRootHostContext: () => hostContext,
    getChildHostContext: () => hostContext,
    shouldSetTextContent: () => false,
    getPublicInstance: (node: ElementNode) => node.element,

    createInstance: (type: string, props: HostProps, { scene }: RootNode) =>
      type === SLOT ? new SlotNode(props.name as string) : createNode(scene, kindNamed(type), props),
    createTextInstance: (text: string) => new TextNode(text),
    finalizeInitialChildren(node: ElementNode | SlotNode): boolean {
      if (node instanceof SlotNode || !node.first) return false;
      fill(node);
      // The first children are the document as it was opened, and no edit to undo.
      asDesigner(node.element)?.history.clear();
      return false;
    },

    appendInitialChild: append,
    appendChild: append,
    appendChildToContainer: append,
    insertBefore: insertChild,
    insertInContainerBefore: insertChild,
    removeChild,
    removeChildFromContainer: removeChild,
    hideInstance: hide,
    hideTextInstance: hide,
    unhideInstance: unhide,
    unhideTextInstance: unhide,
    commitUpdate(node: ElementNode | SlotNode, _type: string, _old: HostProps, props: HostProps): void {
      if (node instanceof ElementNode) updateNode(node, props, fill);
    },
    commitTextUpdate(node: TextNode, _old: string, text: string): void {
      node.text = text;
      markStale(node.parent);
    },

    prepareForCommit({ scene }: RootNode): null {
      scene.writer = 'commit';
      return null;
    },
    resetAfterCommit({ scene }: RootNode): void {
      finishCommit(scene);
      scene.writer = null;
    },
  };
}

/** All updates but transitions are urgent: they are rendered in a microtask, and so before the next frame. */
function schedulingConfig(): object {
  let priority: number = NoEventPriority;
  return {
    supportsMicrotasks: true,
    scheduleMicrotask: (work: () => void) => queueMicrotask(work),
    scheduleTimeout: (work: () => void, delay: number) => setTimeout(work, delay),
    cancelTimeout: (timer: number) => clearTimeout(timer),
    noTimeout: -1,
    getCurrentUpdatePriority: () => priority,
    setCurrentUpdatePriority: (next: number) => void (priority = next),
    resolveUpdatePriority: () => priority || DiscreteEventPriority,
    shouldAttemptEagerTransition: () => false,
  };
}

/** What React asks of every renderer, for features of the DOM: forms, resources and profiling. */
function unusedFeatures(): object {
  const nothing = (): null => null;
  const never = (): boolean => false;
  return {
    NotPendingTransition: null,
    HostTransitionContext: createContext(null),
    extraDevToolsConfig: null,
    bindToConsole: (method: 'error', args: unknown[]) => console[method].bind(console, ...args),
    resolveEventTimeStamp: () => -1.1,
    resolveEventType: nothing,
    trackSchedulerEvent: nothing,
    requestPostPaintCallback: nothing,
    getInstanceFromNode: nothing,
    clearContainer: nothing,
    detachDeletedInstance: nothing,
    preparePortalMount: nothing,
    resetFormInstance: nothing,
    maySuspendCommit: never,
    maySuspendCommitOnUpdate: never,
    maySuspendCommitInSyncRender: never,
    preloadInstance: () => true,
    startSuspendingCommit: nothing,
    suspendInstance: nothing,
    suspendOnActiveViewTransition: nothing,
    waitForCommitToBeReady: nothing,
    getSuspendedCommitReason: nothing,
    createFragmentInstance: nothing,
    updateFragmentInstanceFiber: nothing,
    commitNewChildToFragmentInstance: nothing,
    deleteChildFromFragmentInstance: nothing,
  };
}

/** A `<ViewTransition>` animates only HTML. In a scene, its children change at once. */
function viewTransitionConfig(): object {
  type Step = () => void;
  const nothing = (): null => null;
  const never = (): boolean => false;
  return {
    createViewTransitionInstance: (name: string) => ({ name }),
    applyViewTransitionName: nothing,
    restoreViewTransitionName: nothing,
    cancelViewTransitionName: nothing,
    cancelRootViewTransitionName: nothing,
    restoreRootViewTransitionName: nothing,
    measureInstance: nothing,
    wasInstanceInViewport: never,
    hasInstanceChanged: never,
    hasInstanceAffectedParent: never,
    stopViewTransition: nothing,
    addViewTransitionFinishedListener: nothing,
    startViewTransition(_state: unknown, _root: RootNode, _types: unknown, ...steps: Step[]): null {
      const [mutate, runLayoutEffects, , runSpawnedWork] = steps;
      mutate();
      runLayoutEffects();
      runSpawnedWork();
      return null;
    },
  };
}
