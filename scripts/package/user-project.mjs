// One project has each set of optional peers in turn, since installing the package from git means building it.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entries, fromRoot } from '../project.mjs';
import { samplesOf } from '../samples.mjs';
import { visit } from '../visit.mjs';
import { build, install, run, versionOf } from './commands.mjs';
import { checkPackedFiles } from './packed-files.mjs';
import { PROGRAMS } from './programs.mjs';

const SOURCE = fromRoot('test/package/user-project');
const OPTIONAL_PEERS = Object.keys(JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')).peerDependenciesMeta);
const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom'];

const withVersions = (names, version) => Object.fromEntries(names.map((name) => [name, version ?? versionOf(name)]));

/**
 * What an app has installed, and the folders of programs that must work with just that. React 18 comes first: only
 * in a fresh install does npm weigh the optional peers that need React 19.
 */
const APPS = [
  { name: 'React 18', peers: withVersions(REACT, '18'), folders: ['react'] },
  { name: 'Yjs', peers: withVersions(['yjs', 'y-protocols']), folders: ['yjs'] },
  { name: 'React 19', peers: withVersions([...REACT, 'react-reconciler']), folders: ['react', 'react-scene'] },
  { name: 'no optional peer', peers: {}, folders: ['.'] },
];

function sourcesIn(project, folders) {
  return folders.flatMap((folder) =>
    readdirSync(join(project, folder)).flatMap((file) => (/\.tsx?$/.test(file) ? join(folder, file) : [])),
  );
}

/** Throws if the package has an entry that none of the programs imports. */
export function checkEntriesAreUsed() {
  const folders = APPS.flatMap((app) => app.folders);
  const text = sourcesIn(SOURCE, folders).map((file) => readFileSync(join(SOURCE, file), 'utf8'));
  const unused = Object.keys(entries).filter((entry) => !text.some((one) => one.includes(` from '${entry}';`)));
  assert.deepEqual(unused, [], 'No program in test/package/user-project imports these entries.');
}

async function checkApp(browser, project, specifier, { peers, folders }) {
  install(project, { scenewright: specifier, ...peers });
  const strays = OPTIONAL_PEERS.filter((name) => !peers[name] && existsSync(join(project, 'node_modules', name)));
  assert.deepEqual(strays, [], 'Installing the package brought optional peers with it.');

  // The package's declarations are checked too, which finds any that name a stripped internal or a missing peer.
  const options = ['--strict', '--skipDefaultLibCheck', '--module', 'nodenext', '--jsx', 'react-jsx'];
  const output = ['--rootDir', '.', '--outDir', 'compiled'];
  const tsc = fromRoot('node_modules/typescript/bin/tsc');
  run(project, process.execPath, tsc, ...options, ...output, ...sourcesIn(project, folders));

  for (const folder of folders) {
    const { scripts, pages } = PROGRAMS[folder];
    for (const script of scripts) run(project, process.execPath, join('compiled', folder, script));
    const dist = pages.length > 0 && build(project, folder, '--config', join(project, 'vite.config.js'));
    for (const { file, look, policy } of pages) await visit(browser, dist, file, look, policy);
  }
}

/** Installs the package into a new project, and uses every entry there. The project is left with no optional peer. */
export async function checkUserProject(browser, project, specifier) {
  cpSync(SOURCE, project, { recursive: true });
  writeFileSync(join(project, 'first-example.ts'), samplesOf('README.md')[0].code);
  for (const app of APPS) {
    await checkApp(browser, project, specifier, app);
    console.log(`Installed and used with ${app.name}: ${specifier}`);
  }
  checkPackedFiles(join(project, 'node_modules/scenewright'));
}
