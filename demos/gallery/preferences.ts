/** Where each switch is stored, and as what. The theme is the manual's too, so it is stored as VitePress stores it. */
const PREFERENCES = {
  dark: { key: 'vitepress-theme-appearance', on: 'dark', off: 'light' },
  source: { key: 'scenewright.source', on: 'true', off: 'false' },
};

type Preference = keyof typeof PREFERENCES;

/** A switch as the visitor last left it, if the browser allows storage. */
export function recall(name: Preference): boolean | undefined {
  const { key, on, off } = PREFERENCES[name];
  try {
    const stored = localStorage.getItem(key);
    return stored === on || stored === off ? stored === on : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a switch for the next visit. */
export function remember(name: Preference, value: boolean): void {
  const { key, on, off } = PREFERENCES[name];
  try {
    localStorage.setItem(key, value ? on : off);
  } catch {
    // Without storage the choice lasts for this visit only.
  }
}
