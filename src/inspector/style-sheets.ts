/** The marks on the surface. */
export const OVERLAY_STYLE = `
:host { all: initial; position: absolute; inset: 0; pointer-events: none; }
:host([data-picking]) { pointer-events: auto; cursor: crosshair; }
svg { display: block; width: 100%; height: 100%; }
.box { fill: none; stroke: #3b82f6; stroke-width: 1.5; }
.box.tinted { fill: #3b82f633; }
.margin { fill: #f59e0b4d; fill-rule: evenodd; }
.damage { fill: #ec489914; stroke: #ec4899; }
`;

/** The panel. It is light or dark as the page's `color-scheme` is. */
export const PANEL_STYLE = `
:host { all: initial; color-scheme: inherit; display: block; height: 100%; direction: ltr; }
:host([data-floating]) { position: fixed; z-index: 2147483647; }
:host([data-floating]) aside { border-radius: 12px; box-shadow: 0 12px 32px #00000026, 0 2px 6px #00000014; }
:host([data-floating]) header { cursor: grab; touch-action: none; }
* { box-sizing: border-box; margin: 0; scrollbar-width: thin; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }

aside {
  --paper: light-dark(#ffffff, #1c1e24);
  --well: light-dark(#f3f4f6, #282b33);
  --line: light-dark(#e2e4e9, #353943);
  --ink: light-dark(#1a1d23, #e8eaee);
  --muted: light-dark(#636a77, #9ba2af);
  --accent: light-dark(#1d5bd6, #84b1ff);
  --wash: light-dark(#e6eefe, #25344f);
  --mono: 11px/20px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  display: flex; flex-direction: column; height: 100%; overflow: hidden;
  border: 1px solid var(--line); background: var(--paper); color: var(--ink);
  font: 12px/20px system-ui, sans-serif; font-variant-numeric: tabular-nums;
}
strong { font-weight: 600; }
.faint { color: var(--muted); }

header { display: flex; align-items: center; gap: 2px; padding: 6px 6px 6px 12px; user-select: none; }
header strong { flex: 1; font-size: 13px; }
button { width: 28px; height: 28px; padding: 6px; border: 0; border-radius: 6px; background: none; color: var(--muted); }
button:hover { background: var(--well); color: var(--ink); }
button[aria-pressed=true] { background: var(--wash); color: var(--accent); }
button svg { display: block; fill: none; stroke: currentColor; stroke-width: 1.3; stroke-linecap: round; stroke-linejoin: round; }

.tree, .details, footer { border-top: 1px solid var(--line); }
.tree { position: relative; flex: 2 1 0; padding: 4px; overflow: hidden auto; overscroll-behavior: contain; user-select: none; }
.row { display: flex; align-items: center; height: 22px; padding-right: 8px; border-radius: 5px; white-space: nowrap; cursor: default; }
.row:hover { background: var(--well); }
.row[aria-selected=true] { background: var(--wash); color: var(--accent); }
.twisty { display: grid; flex: none; place-items: center; width: 18px; height: 22px; color: var(--muted); }
[aria-expanded] > .twisty::before { content: ''; width: 4px; height: 4px; border: solid; border-width: 0 1.5px 1.5px 0; rotate: -45deg; }
[aria-expanded=true] > .twisty::before { rotate: 45deg; }
.note { flex: 1; margin: 0 6px; }
.note, .count, .origin, .hint, dt, .figures span { color: var(--muted); }
.note, .name, .value, dd { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.count { font-size: 11px; }

.details { flex: 3 1 0; overflow: hidden auto; overscroll-behavior: contain; }
.details.empty { flex: none; }
.details.empty > :not(.hint), .details:not(.empty) > .hint { display: none; }
.hint { padding: 12px; }
.geometry { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: 10px; align-items: center; padding: 10px 12px; }
.box {
  position: relative; display: grid; grid-template: '. top .' 'left size right' '. bottom .' / 1fr auto 1fr;
  place-items: center; min-width: 124px; padding: 3px 0; font-size: 11px;
  border: 1px dashed #f59e0b99; border-radius: 6px; background: #f59e0b1a;
}
.caption { position: absolute; top: 0; left: 5px; color: var(--muted); font-size: 10px; line-height: 16px; }
.top { grid-area: top; }
.right { grid-area: right; padding: 0 5px; }
.bottom { grid-area: bottom; }
.left { grid-area: left; padding: 0 5px; }
.size { grid-area: size; padding: 4px 8px; border: 1px solid #3b82f699; border-radius: 4px; background: var(--wash); white-space: nowrap; }
.facts { display: grid; grid-template-columns: auto minmax(0, 1fr); column-gap: 6px; font-size: 11px; white-space: nowrap; }
dd { text-align: right; }
input { display: block; width: calc(100% - 24px); margin: 0 12px; padding: 3px 8px; border: 0; border-radius: 6px; background: var(--well); color: inherit; font: inherit; }
::placeholder { color: var(--muted); }
.properties { padding: 6px 12px; }
.property { display: flex; align-items: center; gap: 6px; }
.name { flex: 0 0 104px; }
.value { flex: 1; font: var(--mono); }
.swatch { flex: none; width: 10px; height: 10px; border-radius: 3px; box-shadow: inset 0 0 0 1px #80808066; }
.origin { font-size: 10px; }

footer { padding: 6px 12px 10px; }
.figures { display: flex; gap: 8px; font-size: 11px; white-space: nowrap; }
.work { margin-left: auto; }
.chart { display: flex; align-items: end; gap: 1px; height: 26px; margin-top: 4px; }
.chart span { flex: 1; min-height: 2px; border-radius: 1px; background: var(--line); }
.chart .quick { background: #3b82f6; }
.chart .slow { background: #ec4899; }
`;
