import { Path } from 'scenewright';
import { importSvg } from 'scenewright/svg';

/** Imports a file, and returns the function that counts the paths that it gave. */
export async function read(text) {
  const { root } = await importSvg(text);
  return () => [...root.descendants()].filter((element) => element instanceof Path).length;
}
