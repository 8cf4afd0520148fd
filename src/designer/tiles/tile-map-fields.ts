import { keyBinding } from '../../../input/commands/key-binding.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { NumberBox } from '../../controls/text/number-box.js';
import { TextBox } from '../../controls/text/text-box.js';
import { TileMap } from '../../elements/tile-maps/tile-map.js';
import { tiledClass, tiledProperties } from '../../elements/tile-maps/tiled-values.js';
import { COMPACT } from '../panels/properties/editor-parts.js';
import type { FieldSource, PropertyField } from '../panels/properties/property-field.js';
import { isMapLayer } from './map-layers.js';

/**
 * The `fields` of a `PropertyGrid` for a map, its layers or its objects: what Tiled keeps of each, then the custom
 * properties, and a box that adds one.
 */
export function tileMapFields(targets: readonly UIElement[]): FieldSource[] {
  const names = new Set(targets.flatMap((target) => Object.keys(target.getValue(tiledProperties))));
  const own = targets.length > 0 ? fieldsOfKind(targets[0]) : [];
  return ['name', { property: tiledClass, label: 'Class' }, ...own, ...[...names].sort().map(customField), addField()];
}

function fieldsOfKind(target: UIElement): FieldSource[] {
  if (target instanceof TileMap) return [sizeField('Columns', 'columns'), sizeField('Rows', 'rows'), 'background'];
  if (isMapLayer(target)) return ['opacity', 'blendMode', 'tint'];
  return [{ label: 'Position', parts: ['x', 'y'] }, 'text', 'opacity'];
}

/** Its box gives a value only when the typing is over: the 4 on the way to 40 must not crop the map. */
function sizeField(label: string, side: 'columns' | 'rows'): PropertyField<number> {
  return {
    label,
    get: (map) => (map instanceof TileMap && !map.infinite && map.columns * map.rows > 0 ? map[side] : undefined),
    set(map: TileMap, size) {
      if (side === 'columns') map.resize(size, map.rows);
      else map.resize(map.columns, size);
    },
    editor(edit) {
      const box = new NumberBox({ ...COMPACT, label, min: 1, max: 8192, decimals: 0 });
      const show = edit._connect(
        box,
        'value',
        () => edit.value,
        () => {},
      );
      function finish(): void {
        if (box.value !== null && box.value !== edit.value) edit.set(box.value);
        edit.commit();
        show();
      }
      box.watch('isFocusWithin', (isWithin) => isWithin || finish());
      box.on(
        'keydown',
        ({ key }) => {
          if (key === 'Enter') finish();
          else if (key === 'Escape') show();
        },
        { handledToo: true },
      );
      return box;
    },
  };
}

function customField(name: string): PropertyField {
  return {
    label: name,
    get: (target) =>
      Object.hasOwn(target.getValue(tiledProperties), name) ? target.getValue(tiledProperties)[name] : undefined,
    set: (target, value: string) => setCustom(target, name, value),
  };
}

function addField(): PropertyField<string> {
  return {
    label: 'Add property',
    get: () => '',
    set(target, name) {
      if (name !== '' && !Object.hasOwn(target.getValue(tiledProperties), name)) setCustom(target, name, '');
    },
    editor(edit) {
      const box = new TextBox({ ...COMPACT, label: 'Add property', placeholder: 'Name, then Enter' });
      box.attach(
        keyBinding('Enter', () => {
          edit.set(box.text.trim());
          edit.commit();
          box.text = '';
        }),
      );
      return box;
    },
  };
}

function setCustom(target: UIElement, name: string, value: string): void {
  target.setValue(tiledProperties, { ...target.getValue(tiledProperties), [name]: value });
}
