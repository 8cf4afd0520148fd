import { ComboBox, Command, Dialog, NoticeBar, chooseFiles, downloadFile, type Designer } from 'scenewright';
import { loadTiledMap, saveTiledMap, type DroppedFiles } from 'scenewright/tiled';
import { DocumentStore } from '../editor-frame/document-store.js';
import { createLevel, mapIn } from './level.js';

/** Autosaves a level, and opens and exports it as a Tiled map. Opening is one undo step. */
export class TiledStore extends DocumentStore {
  override readonly open = new Command({ label: 'Open a Tiled map…', execute: () => this.#pickFiles() });
  override readonly save = new Command({ label: 'Export for Tiled', execute: () => this.#export() });

  constructor(private readonly owner: Designer) {
    super(owner, { name: 'tiled-level', populate: () => owner.canvas.children.add(createLevel()) });
  }

  async openMap(files: DroppedFiles): Promise<void> {
    try {
      const map = await loadTiledMap(files, { map: (paths) => this.#chooseMap(paths) });
      this.owner.history.transact('Open', () => this.owner.canvas.children.replace([map]));
    } catch (error) {
      const content = `Nothing was opened. ${(error as Error).message}`;
      new NoticeBar({ content, variant: 'danger', duration: 15_000 }).open(this.owner);
    }
  }

  async #chooseMap(items: string[]): Promise<string> {
    const content = new ComboBox({ label: 'Map', items, selectedIndex: 0 });
    const actions = [{ label: 'Cancel' }, { label: 'Open', result: true, variant: 'primary' } as const];
    if (await new Dialog({ title: 'Which map?', content, actions }).show(this.owner)) return content.selectedItem!;
    throw new Error('No map was chosen.');
  }

  async #pickFiles(): Promise<void> {
    const files = await chooseFiles({ multiple: true });
    if (files.length > 0) await this.openMap(files);
  }

  async #export(): Promise<void> {
    const { toZip, warnings } = await saveTiledMap(mapIn(this.owner.canvas));
    downloadFile(await toZip());
    for (const content of warnings) new NoticeBar({ content, variant: 'warning' }).open(this.owner);
  }
}
