import { Border, Button, ComboBox, Command, Dialog, DockPanel, ListBox, ScrollViewer, StackPanel } from 'scenewright';
import { Surface, TextBlock, TextBox, bound, computed, darkTheme, lightTheme, resource, signal } from 'scenewright';
import type { UIElement } from 'scenewright';
import type { Demo } from './gallery/demo.js';

const TEAMS = ['Design', 'Engineering', 'Research', 'Support', 'Marketing'];
const NAMES = [
  ['Brand refresh', 'Offline mode', 'Usability study', 'Help centre', 'Spring launch', 'Icon set'],
  ['Search', 'Pricing survey', 'Live chat', 'Partner newsletter', 'Dark theme', 'Public roadmap'],
].flat();
const FIELDS = ['name', 'email', 'team'] as const;

function makeProject(name: string, index: number, colors: readonly string[]) {
  const email = `${name.toLowerCase().replace(' ', '-')}@example.com`;
  const team = signal<string | null>(TEAMS[index % TEAMS.length]);
  return { name: signal(name), email: signal(email), team, color: colors[(index * 3) % colors.length] };
}
type Project = ReturnType<typeof makeProject>;

/** The form edits a copy of the selected project, until that is saved. */
class Portfolio {
  readonly selected;
  readonly draft = { name: signal(''), email: signal(''), team: signal<string | null>(null) };
  readonly isDirty = computed(() => FIELDS.some((f) => this.selected.value?.[f].value !== this.draft[f].value));
  readonly save = new Command({ execute: () => this.#copy(this.draft, this.selected.value), canExecute: this.isDirty });
  readonly revert = new Command({ execute: () => this.load(), canExecute: this.isDirty });

  constructor(readonly projects: Project[]) {
    this.selected = signal<Project | null>(projects[0]);
    this.load();
  }

  load(): void {
    this.#copy(this.selected.value, this.draft);
  }

  #copy(from: Portfolio['draft'] | null, to: Portfolio['draft'] | null): void {
    if (!from || !to) return;
    for (const field of FIELDS) to[field].value = from[field].value!;
  }
}

function initialsOf(name: string): string {
  const letters = name.match(/(?<!\S)\S/gu) ?? [];
  return letters.slice(0, 2).join('').toUpperCase();
}

function projectRow({ name, team, color }: Project): UIElement {
  const initials = computed(() => initialsOf(name.value));
  const letters = new TextBlock({ text: initials, alignX: 'center', alignY: 'center', fontSize: 11, fontWeight: 600 });
  const avatar = new Border({ width: 30, height: 30, cornerRadius: 15, margin: [0, 10, 0, 0], child: letters });
  avatar.set({ background: `${color}47`, aria: { hidden: true } });
  const lines = [
    new TextBlock({ text: name, fontWeight: 500, wrap: false, ellipsis: true }),
    new TextBlock({ text: computed(() => team.value ?? ''), fontSize: 12, foreground: resource('textMuted') }),
  ];
  return new DockPanel({ margin: [3, 0, 3, 0], children: [avatar, new StackPanel({ children: lines })] });
}

function labelled(field: UIElement): UIElement {
  const caption = new TextBlock({ text: field.label, fontSize: 12, foreground: resource('textMuted') });
  return new StackPanel({ spacing: 6, children: [caption, field] });
}

function form({ draft, isDirty, save, revert }: Portfolio): UIElement {
  const twoWay = { twoWay: true };
  const buttons = [
    new Button({ content: 'Save', variant: 'primary', command: save }),
    new Button({ content: 'Revert', command: revert }),
    new TextBlock({
      text: computed(() => (isDirty.value ? 'Unsaved changes' : '')),
      foreground: resource('warningText'),
      alignY: 'center',
      margin: [0, 0, 0, 4],
    }),
  ];
  const children = [
    new TextBlock({ text: 'Details', role: 'heading', fontSize: 17, fontWeight: 600 }),
    labelled(new TextBox({ label: 'Name', text: bound(draft.name, twoWay) })),
    labelled(new TextBox({ label: 'Email', text: bound(draft.email, twoWay) })),
    labelled(new ComboBox({ label: 'Team', items: TEAMS, selectedItem: bound(draft.team, twoWay) })),
    new StackPanel({ orientation: 'horizontal', spacing: 8, margin: [6, 0, 0, 0], children: buttons }),
  ];
  return new ScrollViewer({ child: new StackPanel({ spacing: 14, margin: 24, children }) });
}

/** Resolves to whether it is all right to leave the project that is being edited. */
async function mayLeave(portfolio: Portfolio, owner: UIElement): Promise<boolean> {
  const answer = await new Dialog({
    title: 'Save your changes?',
    content: `You have edited “${portfolio.selected.value?.name.value}”.`,
    actions: [
      { label: 'Cancel', result: false },
      { label: 'Discard', result: true },
      { label: 'Save', result: true, variant: 'primary', command: portfolio.save },
    ],
  }).show(owner);
  return answer === true;
}

export default {
  title: 'Master and detail',
  hint: 'Edit a project, then choose another by mouse or by key. The selection waits for your answer.',
  group: 'Controls and data',
  order: 56,
  mount(host, { dark, palette }) {
    const projects = NAMES.map((name, index) => makeProject(name, index, palette.colors));
    const portfolio = new Portfolio(projects);

    const list = new ListBox({
      label: 'Projects',
      items: projects,
      itemTemplate: projectRow,
      selectedItem: bound(portfolio.selected, { twoWay: true }),
      background: null,
      cornerRadius: 0,
      padding: 6,
    });
    list.on('selectionchanging', (e) => {
      if (portfolio.isDirty.value) e.waitUntil(mayLeave(portfolio, list));
    });
    list.on('selectionchanged', () => portfolio.load());

    const card = new Border({ maxWidth: 780, maxHeight: 680, margin: 16, borderWidth: 1, clipToBounds: true });
    card.set({ background: resource('surface'), borderColor: resource('border'), cornerRadius: 12, fontSize: 13 });
    card.child = new DockPanel({ children: [list, form(portfolio)] });
    card.on('sizechanged', () => {
      if (card.actualWidth < 500) list.set({ dock: 'top', width: 'auto', height: 210, borderWidth: [0, 0, 1, 0] });
      else list.set({ dock: 'left', width: 220, height: 'auto', borderWidth: [0, 1, 0, 0] });
    });

    const root = new Border({ resources: dark ? darkTheme : lightTheme, child: card });
    root.fontFamily = 'Inter Variable, sans-serif';
    const surface = new Surface(host, { root, background: palette.background });
    return () => surface.destroy();
  },
} satisfies Demo;
