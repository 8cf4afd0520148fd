// A list makes its rows when it needs them, during layout as a rule. For `renderItem`, its template gives it empty
// holders, and React fills each through a portal for as long as it is loaded.
import { createElement, Fragment, memo, useContext, useState, useSyncExternalStore, type ReactNode } from 'react';
import { UIElement } from '../../../layout/ui-element.js';
import type { Size } from '../../../scene/geometry/primitives.js';
import { RootNode, type HostProps } from './nodes.js';
import { sceneReconciler } from './reconciler.js';
import { SceneContext, type SceneContainer } from './scene-container.js';
import { Ticker } from './ticker.js';

type RenderItem = (item: unknown) => ReactNode;

/** A virtual list would make thousands of rows to fill its view with ones of no size. */
const WAITING_SIZE: Size = { width: 24, height: 24 };

class ItemHolder extends UIElement {
  #isStale = true;

  /** Has React catch up before the holder is next measured, which may be later in the layout that is under way. */
  markStale(): void {
    this.#isStale = true;
    this.invalidateMeasure();
  }

  protected override measureOverride(available: Size): Size {
    if (this.#isStale || !this.child) sceneReconciler().flushSyncWork();
    this.#isStale = false;
    return this.child ? super.measureOverride(available) : WAITING_SIZE;
  }
}

interface Row {
  readonly key: string;
  readonly root: RootNode;
  item: unknown;
}

/** The rows of one list that are loaded. */
class Rows {
  readonly loaded = new Set<Row>();
  readonly ticker = new Ticker();
  readonly #scene: SceneContainer;
  #count = 0;

  constructor(scene: SceneContainer) {
    this.#scene = scene;
  }

  readonly template = (item: unknown): UIElement => {
    const holder = new ItemHolder();
    const root = new RootNode(this.#scene, 'A row from renderItem', (child) => (holder.child = child));
    const row: Row = { key: String(this.#count++), root, item };
    holder.on('loaded', () => this.#change(() => this.loaded.add(row)));
    holder.on('unloaded', () => this.#change(() => this.loaded.delete(row)));
    // That is how a row with an `itemKey` hears that its item has been replaced.
    holder.watch('dataContext', (next) => {
      if (!holder.surface || next === row.item) return;
      this.#change(() => (row.item = next));
      holder.markStale();
    });
    return holder;
  };

  #change(edit: () => unknown): void {
    edit();
    this.ticker.tick();
  }
}

const RowContent = /* @__PURE__ */ memo(({ render, item }: { render: RenderItem; item: unknown }) => render(item));

/** A control of items, with the rows that its `renderItem` asks for. */
export function ItemList({ hostType, props }: { hostType: string; props: HostProps }): ReactNode {
  const { renderItem, ...rest } = props;
  const render = renderItem as RenderItem | undefined;
  const scene = useContext(SceneContext)!;
  const [{ loaded, template, ticker }] = useState(() => new Rows(scene));
  useSyncExternalStore(ticker.subscribe, ticker.read);
  const portalOf = ({ key, root, item }: Row): unknown =>
    sceneReconciler().createPortal(createElement(RowContent, { render: render!, item }), root, null, key);
  return createElement(
    Fragment,
    null,
    createElement(hostType, render ? { ...rest, itemTemplate: template } : rest),
    render && (Array.from(loaded, portalOf) as ReactNode[]),
  );
}
