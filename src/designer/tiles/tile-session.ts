import { effect, untracked } from '@preact/signals-core';
import { commandBinding } from '../../../input/commands/command-binding.js';
import type { DragSession } from '../../../input/drag-arbiter.js';
import type { KeyInputEvent } from '../../../input/keyboard/key-events.js';
import { matchesKeys } from '../../../input/keyboard/key-gesture.js';
import type { PointerInputEvent } from '../../../input/pointer-events.js';
import type { Point } from '../../../scene/geometry/primitives.js';
import { designerCommands, type DesignerCommandName } from '../commands/designer-commands.js';
import type { Actions } from '../commands/edit-actions.js';
import type { Designer } from '../designer.js';
import type { ToolSession } from '../tools/tool.js';
import { minus, type Site } from './lattice.js';
import { eyedropperTool } from './paint-tools.js';
import { middleOf, moved } from './patch.js';
import { afterEachStep, mayEdit, runTileDrag, type TileContext, type TileKeys, type TileTool } from './tile-context.js';
import { runTurnKey, siteAfterArrow, takeClipboardKey } from './tile-keys.js';
import type { TilePreview } from './tile-preview.js';
import type { TileSelection } from './tile-selection.js';

const NO_KEYS: TileKeys = { shiftKey: false, altKey: false };

/** What the sessions of one editor share. */
export interface SessionHost {
  readonly designer: Designer;
  readonly preview: TilePreview;
  readonly selection: TileSelection;
  readonly actions: Actions;
  /** `effect` follows it. It is `null` while there is no layer. */
  context(): TileContext | null;
  /** Where the pointer is on the surface, or where the arrow keys have led. It outlasts a change of tool. */
  pointer: Point | null;
  /** The cell at `pointer`, or else in the middle of the view. */
  focusSite(context: TileContext): Site;
  /** Hears which cell the pointer is in. */
  hovered(site: Site | null): void;
}

/** Drives one tile tool from a designer's pointer and keys, and has the designer's commands act on tiles meanwhile. */
export class TileSession implements ToolSession {
  readonly #host: SessionHost;
  readonly #stops: (() => void)[];
  #tools: { context: TileContext; main: TileTool; withAlt: TileTool } | null = null;
  #keys = NO_KEYS;
  #isDragging = false;
  #isStopped = false;

  /** Alt turns a tool that paints into the eyedropper. */
  constructor(host: SessionHost, create: (context: TileContext) => TileTool, picksWithAlt: boolean) {
    const { designer, preview, selection, actions } = (this.#host = host);
    designer.overlay.children.add(preview.element);
    const refresh = (): void => this.#refresh();
    const follow = (): void => {
      const context = host.context();
      untracked(() => {
        const main = context && create(context);
        this.#tools = main && { context, main, withAlt: picksWithAlt ? eyedropperTool(context) : main };
        preview.follow(context?.target ?? null);
      });
    };
    const followStampAndSelection = (): void => {
      const [, sites] = [host.context()?.stamp, selection.sites];
      untracked(() => {
        preview.select(sites);
        refresh();
      });
    };
    this.#stops = [
      effect(follow),
      effect(followStampAndSelection),
      ...Object.entries(actions).map(([name, action]) =>
        designer.attach(commandBinding(designerCommands[name as DesignerCommandName], action, { bindKeys: false })),
      ),
      designer.on('keydown', (event) => this.#onKey(event)),
      designer.on('keydown', (event) => takeClipboardKey(event, designer), { tunnel: true }),
      designer.on('keyup', (event) => this.#noteKeys(event), { handledToo: true }),
      afterEachStep(designer.history, refresh),
      ...(['zoom', 'panX', 'panY'] as const).map((name) =>
        designer.viewer.watch(name, () => designer.surface?.afterLayout(refresh)),
      ),
    ];
  }

  hover(event: PointerInputEvent | null): void {
    this.#host.pointer = event && event.getPosition();
    this.#keys = event ?? NO_KEYS;
    this.#refresh();
  }

  /** A finger has no hover, so its ghost appears as it comes down. */
  press(event: PointerInputEvent): void {
    this.hover(event);
  }

  click(event: PointerInputEvent): void {
    const site = this.#siteAt(event.getPosition());
    if (site) this.#toolFor(event).click(site, event);
    this.hover(event.pointerType === 'touch' ? null : event);
  }

  drag(press: PointerInputEvent): DragSession | null {
    const site = this.#siteAt(press.getPosition());
    const drag = site && this.#toolFor(press).drag(site, press);
    if (!drag) return null;
    const { context } = this.#tools!;
    const move: typeof drag.move = (to, keys) => {
      this.#host.hovered(to);
      drag.move(to, keys);
    };
    const session = runTileDrag(context, { ...drag, move }, () => {
      this.#isDragging = false;
      this.#host.pointer =
        press.pointerType === 'touch' ? null : (this.#host.designer.surface?.pointerPosition ?? null);
      this.#refresh();
    });
    this.#isDragging = true;
    return session;
  }

  enter(): void {
    if (this.#tools) this.#tools.main.click(this.#host.focusSite(this.#tools.context), NO_KEYS);
    this.#refresh();
  }

  stop(): void {
    const { preview, selection } = this.#host;
    this.#isStopped = true;
    for (const stop of this.#stops) stop();
    selection.set([]);
    preview.follow(null);
    preview.element.remove();
    this.#host.hovered(null);
  }

  #toolFor({ altKey }: TileKeys): TileTool {
    return altKey ? this.#tools!.withAlt : this.#tools!.main;
  }

  #siteAt(point: Point | null): Site | null {
    const target = this.#tools?.context.target;
    return point && target?.layer.surface ? target.lattice.siteAt(target.layer.fromSurface(point)) : null;
  }

  #refresh(): void {
    if (this.#isDragging || this.#isStopped) return;
    const site = this.#siteAt(this.#host.pointer);
    this.#host.hovered(site);
    if (site) this.#toolFor(this.#keys).hover(site, this.#keys);
    else this.#host.preview.show(null, null);
  }

  #noteKeys({ shiftKey, altKey }: KeyInputEvent): void {
    this.#keys = { shiftKey, altKey };
    this.#refresh();
  }

  #onKey(event: KeyInputEvent): void {
    const { designer, selection } = this.#host;
    if (event.target !== designer) return;
    this.#noteKeys(event);
    if (matchesKeys(event, 'Escape') && selection.sites.length > 0) {
      selection.set([]);
      event.handled = true;
    } else {
      event.handled = runTurnKey(event, designer) || this.#onArrow(event);
    }
  }

  /** Arrows move the selected tiles, or else the ghost, and never an element that happens to be selected. */
  #onArrow(event: KeyInputEvent): boolean {
    const host = this.#host;
    const { designer, selection } = host;
    if (!this.#tools || event.altKey) return false;
    const { context } = this.#tools;
    const { target } = context;
    const { layer, lattice } = target;
    const { sites } = selection;
    const from = (): Site => (sites.length > 0 ? middleOf(lattice, sites) : host.focusSite(context));
    const to = siteAfterArrow(event, lattice, from);
    if (!to) return false;
    const { column, row } = lattice.cellOf(to);
    const rect = layer.cellBounds(column, row);
    if (sites.length === 0) {
      layer.bringIntoView({ rect });
      host.pointer = layer.toSurface({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 });
      designer.surface?.announce(`Column ${column}, row ${row}, ${target.idAt(to) === 0 ? 'empty' : 'filled'}`);
      this.#refresh();
    } else if (mayEdit(context, to)) {
      const step = minus(to, from());
      designer.history.transact('Move tiles', () => selection.replace(target, (tiles) => moved(tiles, step)));
      layer.bringIntoView({ rect });
    }
    return true;
  }
}
