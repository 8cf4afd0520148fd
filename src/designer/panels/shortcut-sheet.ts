import { formatKeys } from '../../../input/keyboard/format-keys.js';
import { DockPanel } from '../../../layout/panels/dock-panel.js';
import { StackPanel } from '../../../layout/panels/stack-panel.js';
import { WrapPanel } from '../../../layout/panels/wrap-panel.js';
import type { UIElement } from '../../../layout/ui-element.js';
import { validate, type Check } from '../../../scene/properties/checks.js';
import { Dialog } from '../../controls/popups/dialog.js';
import { TextBlock } from '../../elements/text/text-block.js';
import { resource } from '../../styles/resource.js';
import { designerCommands, type DesignerCommandName } from '../commands/designer-commands.js';
import type { Designer } from '../designer.js';
import { checkDesigner } from './check-designer.js';
import { inWords } from './names.js';

/** Key gestures by what they do, under headings: `{ File: { Save: 'Mod+S' } }`. */
export type Shortcuts = Readonly<Record<string, Readonly<Record<string, string>>>>;

const COLUMN_WIDTH = 248;

const isRecord = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);
const checkShortcuts: Check = (value) =>
  isRecord(value) && Object.values(value).every(isRecord) ? undefined : "must be like { File: { Save: 'Mod+S' } }";

/** A `Dialog` that lists the keys of a designer's tools and commands, and `more` of your own, as the platform writes them. */
export function shortcutSheet(designer: Designer, more: Shortcuts = {}): Dialog {
  validate('shortcutSheet', 'the designer', designer, checkDesigner);
  validate('shortcutSheet', 'the shortcuts', more, checkShortcuts);
  const sections = new Map<string, Map<string, string>>();
  function add(heading: string, label: string, keys: string | undefined): void {
    if (keys === undefined) return;
    const rows = sections.get(heading) ?? new Map<string, string>();
    sections.set(heading, rows.set(label, formatKeys(keys, designer.surface?.platform)));
  }

  const tools = new Map(designer.tools.map(({ name, keys = [] }) => [name, [keys].flat()]));
  for (const [name, keys] of tools) add('Tools', inWords(name), keys[0]);
  for (const [name, { label, keys }] of Object.entries(designerCommands)) {
    add(headingOf(name as DesignerCommandName), label, keys[0]);
  }
  add('View', 'Pan while held', 'Space');
  for (const [heading, rows] of Object.entries(more)) {
    for (const [label, keys] of Object.entries(rows)) add(heading, label, keys);
  }

  // Sections of like length share a row, which leaves the smallest gaps.
  const children = [...sections]
    .sort(([, a], [, b]) => b.size - a.size)
    .map(([heading, rows]) => section(heading, rows));
  return new Dialog({
    title: 'Keyboard shortcuts',
    content: new WrapPanel({ children }),
    actions: [{ label: 'Close', variant: 'primary' }],
    maxWidth: 3 * COLUMN_WIDTH + 60,
  });
}

function headingOf(name: DesignerCommandName): string {
  if (name.startsWith('zoom')) return 'View';
  if (name.startsWith('select')) return 'Select';
  return /^(bring|send|align|distribute|rotate|flip)/.test(name) ? 'Arrange' : 'Edit';
}

function section(heading: string, rows: ReadonlyMap<string, string>): UIElement {
  const lines = [...rows].map(([label, keys]) => {
    const gesture = new TextBlock({ text: keys, dock: 'right', foreground: resource('textMuted') });
    return new DockPanel({ children: [gesture, new TextBlock({ text: label })] });
  });
  const title = new TextBlock({ text: heading, role: 'heading', fontWeight: 600, margin: [0, 0, 2, 0] });
  return new StackPanel({ children: [title, ...lines], width: COLUMN_WIDTH - 24, margin: [6, 24, 6, 0] });
}
