import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The tokens to edit and to view: the environment's, or else random ones that are kept in `folder`. */
export async function readTokens(folder) {
  const edit = process.env.COLLAB_EDIT_TOKEN || (await storedToken(folder, 'edit-token'));
  const view = process.env.COLLAB_VIEW_TOKEN || (await storedToken(folder, 'view-token'));
  if (edit === view) throw new Error('The tokens to edit and to view must differ.');
  return { edit, view };
}

/** What a token allows: `'edit'`, `'view'`, or nothing. */
export function accessOf(token, tokens) {
  return ['edit', 'view'].find((access) => timingSafeEqual(digest(token), digest(tokens[access])));
}

function digest(text) {
  return createHash('sha256').update(text).digest();
}

async function storedToken(folder, name) {
  const path = join(folder, name);
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await writeFile(path, randomBytes(16).toString('hex'), { flag: 'wx', mode: 0o600 }).catch((error) => {
    if (error.code !== 'EEXIST') throw error;
  });
  const token = (await readFile(path, 'utf8')).trim();
  if (!token) throw new Error(`${path} is empty. Delete it to get a new token.`);
  return token;
}
