// Saves a document, but stalls with half of the bytes written, so that a test can kill it at that moment.
import { open } from 'node:fs/promises';
import * as Y from 'yjs';
import { DiskStore } from '../../../examples/collab/disk-store.mjs';

const [root, name] = process.argv.slice(2);
const store = new DiskStore(root);
const doc = new Y.Doc();
await store.load(name, doc);
doc.getMap().set('unsaved', true);

const handle = await open(process.argv[1]);
Object.getPrototypeOf(handle).writeFile = async function (bytes) {
  await this.write(bytes.subarray(0, bytes.length >> 1));
  console.log('Half written');
  await new Promise(() => setTimeout(() => process.exit(1), 120_000));
};
await handle.close();
await store.save(name, doc);
