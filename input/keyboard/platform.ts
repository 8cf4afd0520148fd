import type { Platform } from './key-events.js';

/** The platform that the program is running on. */
export function detectPlatform(): Platform {
  const { navigator } = globalThis as { navigator?: { platform?: string } };
  return /^(Mac|iP)/.test(navigator?.platform ?? '') ? 'apple' : 'other';
}
