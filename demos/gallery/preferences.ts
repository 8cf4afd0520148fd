type Preference = 'dark' | 'source';

/** A switch as the visitor last left it, if the browser allows storage. */
export function recall(name: Preference): boolean | undefined {
  try {
    const stored = localStorage.getItem(`scenewright.${name}`);
    return stored === null ? undefined : stored === 'true';
  } catch {
    return undefined;
  }
}

/** Keeps a switch for the next visit. */
export function remember(name: Preference, value: boolean): void {
  try {
    localStorage.setItem(`scenewright.${name}`, String(value));
  } catch {
    // Without storage the choice lasts for this visit only.
  }
}
