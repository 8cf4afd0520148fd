// The pages of the API reference, in the sidebar's order.

/**
 * A name goes on the page of its `entry` that has the longest prefix of its file in `files`. `manual` names the pages
 * of docs/ that explain the subject.
 */
function subject(slug, title, files, manual, entry = 'scenewright') {
  return { slug, title, files, manual, entry };
}

/** The one page of an entry other than the main one. */
function entry(slug, manual) {
  return subject(slug, `scenewright/${slug}`, [''], manual, `scenewright/${slug}`);
}

export const SECTIONS = {
  Basics: [
    subject('surface', 'Surfaces', ['src/browser/', 'src/stage/', 'src/inspector/'], ['surface', 'inspector']),
    subject(
      'elements',
      'Elements',
      ['scene/', 'layout/ui-element', 'input/input-element', 'src/elements/', 'src/stage/focus-ring'],
      ['elements', 'effects'],
    ),
    subject(
      'properties',
      'Properties',
      ['scene/properties/', 'src/model/properties-of', 'src/model/local-value-of'],
      ['properties'],
    ),
    subject('layout', 'Layout', ['layout/'], ['layout']),
    subject('hosts', 'HTML and pixi hosts', ['src/elements/hosts/'], ['hosts']),
  ],
  Drawing: [
    subject('shapes', 'Shapes', ['src/elements/shapes/'], ['drawing']),
    subject(
      'paints',
      'Paints and effects',
      ['scene/paint/', 'scene/effects/', 'src/elements/shapes/conic-gradient', 'src/elements/pictures/pattern'],
      ['drawing', 'effects'],
    ),
    subject('drawing', 'Geometry and custom drawing', ['scene/drawing/', 'scene/geometry/'], ['drawing']),
    subject(
      'text',
      'Text',
      ['src/elements/text/', 'src/platform/fonts', 'layout/text-', 'scene/drawing/text-'],
      ['text'],
    ),
    subject('pictures', 'Pictures', ['src/elements/pictures/'], ['pictures']),
    subject('sprites', 'Sprites', ['src/elements/sprites/'], ['sprites']),
    subject('tiles', 'Tile layers and maps', ['src/elements/tiles/', 'src/elements/tile-maps/'], ['tile-layers']),
    subject('animation', 'Animation', ['src/animation/'], ['animation']),
    subject('viewers', 'Scrolling and zooming', ['src/elements/viewers/'], ['scrolling', 'zooming']),
    subject('virtual-panels', 'Virtual panels', ['layout/virtual/'], ['virtual-panels']),
  ],
  Input: [
    subject('events', 'Events', ['input/'], ['input']),
    subject(
      'gestures',
      'Gestures, drag and drop',
      [
        'input/gestures/',
        'input/drag-',
        'input/movable',
        'src/elements/thumb',
        'src/browser/drag-drop/',
        'src/browser/pointer-lock',
      ],
      ['gestures', 'drag-and-drop'],
    ),
    subject(
      'keyboard',
      'Keyboard, focus and accessibility',
      ['input/keyboard/', 'input/focus/', 'input/accessibility/'],
      ['keyboard', 'accessibility'],
    ),
    subject('commands', 'Commands', ['input/commands/'], ['commands']),
  ],
  'Data and styles': [
    subject(
      'data',
      'Binding and collections',
      ['src/data/', 'scene/properties/binding/', 'layout/while-loaded', '@preact/signals-core'],
      ['binding', 'collections'],
    ),
    subject('styles', 'Styles and themes', ['src/styles/'], ['styles']),
  ],
  Controls: [
    subject(
      'controls',
      'Buttons, sliders and tabs',
      ['src/controls/buttons/', 'src/controls/ranges/', 'src/controls/sections/', 'src/controls/color/'],
      ['controls', 'color-picker'],
    ),
    subject(
      'text-input',
      'Text input and forms',
      ['src/controls/text/', 'src/controls/forms/'],
      ['text-input', 'validation'],
    ),
    subject('lists', 'Lists, trees and grids', ['src/controls/items/', 'src/controls/selection-change'], ['lists']),
    subject('popups', 'Popups, menus and dialogs', ['src/controls/popups/', 'src/controls/menus/'], ['popups']),
    subject(
      'docking',
      'Docking, tool bars and rulers',
      ['src/controls/docking/', 'src/controls/tool-bars/', 'src/controls/rulers/', 'src/model/ruler-guides'],
      ['docking', 'tool-bars', 'rulers'],
    ),
    subject('templates', 'Control templates', ['src/controls/'], ['templates']),
  ],
  Editors: [
    subject(
      'designer',
      'The designer',
      ['src/designer/', 'src/elements/group', 'src/model/locked', 'src/model/interactive'],
      ['designer'],
    ),
    subject(
      'tools',
      'Tools',
      ['tools/', 'paths/', 'pictures/', 'frames/', 'links/'].map((folder) => `src/designer/${folder}`),
      ['whiteboard', 'path-editing'],
    ),
    subject('tile-tools', 'Tile tools', ['src/designer/tiles/', 'src/controls/tiles/'], ['tile-tools']),
    subject(
      'editor-panels',
      'Panels and menus',
      ['src/designer/panels/'],
      ['property-grid', 'layer-tree', 'editor-parts'],
    ),
    subject('connectors', 'Connectors, ports and frames', ['src/graph/'], ['connectors', 'node-graphs', 'frames']),
    subject('history', 'Undo', ['src/history/'], ['history']),
    subject('files', 'Files and export', ['src/io/', 'src/model/'], ['files', 'export']),
  ],
  'Other entries': [
    entry('react-scene', ['react']),
    entry('react', ['frameworks']),
    entry('graph-layout', ['graph-layout']),
    entry('svg', ['svg-import']),
    entry('tiled', ['tiled']),
    entry('yjs', ['sharing', 'presence']),
    entry('testing', ['testing']),
  ],
};
