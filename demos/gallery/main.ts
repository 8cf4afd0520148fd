import { listDemos, type Listing } from './catalog.js';
import { byId } from './dom.js';
import { Navigation } from './navigation.js';
import { Player } from './player.js';
import { SourceView } from './source-view.js';
import { startTheme } from './theme.js';

const demos = listDemos();
const navigation = new Navigation(demos);
const player = new Player();
const source = new SourceView();

/** The address is a fragment, which works from any folder of any static host. */
function addressedDemo(): Listing | undefined {
  const slug = location.hash.replace(/^#\/?/, '');
  return slug ? demos.find((demo) => demo.slug === slug) : demos[0];
}

function play(): void {
  const demo = addressedDemo();
  if (demo) void player.play(demo);
  else player.stop('There is no demo at this address. Pick one from the list.');
}

function open(): void {
  const demo = addressedDemo();
  const title = demo?.title ?? 'Not found';
  document.title = `${title} · Scenewright`;
  byId('title').textContent = title;
  byId('hint').textContent = demo?.hint ?? '';
  navigation.select(demo);
  source.show(demo);
  play();
}

startTheme(() => player.followTheme() || play());
addEventListener('hashchange', open);
open();
