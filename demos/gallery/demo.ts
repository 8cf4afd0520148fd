/** What `demos/<slug>.ts` or `demos/<slug>/index.ts` exports by default. All but `mount` must be plain literals. */
export interface Demo {
  title: string;
  /** One sentence on what to try. */
  hint: string;
  /** The heading it is listed under. */
  group: string;
  /** Its place in the list. The lowest opens first. */
  order: number;
  /** Opens with the code panel closed, as an editor needs the room. */
  wide?: boolean;
  /** Fills the host, and returns what undoes that. A change of theme mounts the demo anew, unless it calls `onTheme`. */
  mount(host: HTMLElement, context: DemoContext): () => void;
}

/** What the gallery lends a demo. */
export interface DemoContext {
  dark: boolean;
  palette: Palette;
  toolbar: Toolbar;
  /** Keeps the demo running through a change of theme, and calls back instead. */
  onTheme(callback: (dark: boolean) => void): void;
}

/** The current theme's colours, as six-digit hex, so that two more digits make one translucent. */
export interface Palette {
  background: string;
  /** A card on the background. */
  surface: string;
  border: string;
  text: string;
  muted: string;
  accent: string;
  /** Eight hues that go together, in the order of the colour wheel. */
  colors: readonly string[];
  /** The same hues, with enough contrast for small text. */
  textColors: readonly string[];
}

/** The span of a slider, and where it starts. */
export interface SliderRange {
  min: number;
  max: number;
  value: number;
  /** 1 unless given. */
  step?: number;
}

/** Adds controls under the stage. Callbacks run on a change, not at the start. The gallery removes the controls. */
export interface Toolbar {
  button(label: string, onClick: () => void): void;
  slider(label: string, range: SliderRange, onChange: (value: number) => void): void;
  /** Starts on `value`, or else on the first option. */
  select<T extends string | number>(
    label: string,
    options: readonly T[],
    onChange: (value: T) => void,
    value?: NoInfer<T>,
  ): void;
  checkbox(label: string, checked: boolean, onChange: (checked: boolean) => void): HTMLInputElement;
  /** Returns the function that shows a new value. */
  readout(label: string, text?: string): (text: string) => void;
}
