import { autoScroll } from '../../../input/gestures/auto-scroll.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { whileLoaded } from '../../../layout/while-loaded.js';
import type { Sampling } from '../../../scene/drawing/operations.js';
import { accepting, checkPositive, oneOf, or } from '../../../scene/properties/checks.js';
import { defineProperty, overrideDefaults } from '../../../scene/properties/define-property.js';
import type { Props } from '../../../scene/properties/props.js';
import type { SpriteSheet } from '../../elements/sprites/sprite-sheet.js';
import { checkFirstIds, checkSheets } from '../../elements/tiles/tile-layer.js';
import { ScrollViewer } from '../../elements/viewers/scroll-viewer.js';
import { declareType } from '../../model/element-type.js';
import { resource } from '../../styles/resource.js';
import { Style } from '../../styles/style.js';
import { Control } from '../control.js';
import { templateBorder } from '../template-parts.js';
import { PaletteGrid } from './palette-grid.js';
import { paletteInput } from './palette-input.js';
import { TileStamp } from './tile-stamp.js';

function paletteTemplate(palette: TilePalette): UIElement {
  return templateBorder(palette, { child: new ScrollViewer({ name: 'scroller', scrolls: 'both' }) });
}

/** Shows the tiles of some sheets, to choose one or a block of them. Its tiles go in the part called `scroller`. */
export class TilePalette extends Control {
  /** The sheets whose frames it shows, as a `TileLayer` has them. */
  declare sheets: readonly SpriteSheet[];
  /** The id of frame 0 of each sheet, as a `TileLayer` has them. */
  declare firstIds: readonly number[] | null;
  /** The chosen tiles. It is not saved. */
  declare stamp: TileStamp | null;
  /** How wide each tile is shown. The default is 32. */
  declare tileSize: number;
  /** `'nearest'`, the default, enlarges pixels as hard squares. */
  declare sampling: Sampling;

  static {
    declareType(this, 'scenewright.TilePalette', { omit: ['stamp'] });
    overrideDefaults(this, { focusable: true, role: 'group', label: 'Tiles' });
    const changed = (palette: TilePalette): void => palette.#grid?.update();
    const checkStamp = accepting({ kind: 'other' }, (value) =>
      value instanceof TileStamp ? undefined : 'must be a TileStamp',
    );
    defineProperty(this, 'sheets', {
      default: Object.freeze([]),
      validate: checkSheets,
      normalize: (sheets) => Object.freeze([...sheets]),
      changed: (palette) => palette.#followSheets(),
    });
    defineProperty(this, 'firstIds', {
      default: null,
      validate: or(checkFirstIds, null),
      normalize: (ids) => ids && Object.freeze([...ids]),
      changed,
    });
    defineProperty(this, 'stamp', { default: null, validate: or(checkStamp, null), changed });
    defineProperty(this, 'sampling', { default: 'nearest', validate: oneOf('smooth', 'nearest'), changed });
    defineProperty(this, 'tileSize', {
      default: 32,
      validate: checkPositive,
      changed: (palette) => palette.#grid?.invalidateMeasure(),
    });
  }

  static override readonly defaultStyle: Style = new Style({
    target: TilePalette,
    values: {
      template: paletteTemplate,
      background: resource('surface'),
      borderColor: resource('border'),
      borderWidth: 1,
      cornerRadius: resource('radius'),
      padding: 4,
    },
    triggers: [{ when: { isEnabled: false }, values: { opacity: 0.5 } }],
  });

  #grid: PaletteGrid | null = null;
  #stopFollowing: (() => void) | undefined;

  constructor(props?: Props<TilePalette>) {
    super();
    this.set(props);
  }

  protected override templateApplied(): (() => void) | void {
    const scroller = this.findPart('scroller', ScrollViewer);
    if (!scroller) return;
    const grid = (scroller.child = this.#grid = new PaletteGrid(this));
    const stops = [
      grid.attach(paletteInput(this, grid)),
      grid.attach(autoScroll()),
      scroller.watch('viewport', ({ width }) => grid.measureIn(width)),
    ];
    this.#followSheets();
    return () => {
      stops.forEach((stop) => stop());
      this.#grid = null;
      this.#followSheets();
    };
  }

  /** A grid may not know its frames until its image has loaded. */
  #followSheets(): void {
    const grid = this.#grid;
    const stopOld = this.#stopFollowing;
    const watchSheets = (): (() => void) => {
      const stops = this.sheets.map((sheet) => sheet.watch(() => grid!.update()));
      grid!.update();
      return () => stops.forEach((stop) => stop());
    };
    this.#stopFollowing = grid?.attach(whileLoaded(watchSheets));
    stopOld?.();
    grid?.update();
  }
}
