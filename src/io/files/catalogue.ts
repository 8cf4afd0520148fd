import * as controls from '../../controls/index.js';
import * as elements from '../../elements/index.js';
import * as graph from '../../graph/index.js';
import { interactive } from '../../model/interactive.js';
import { locked } from '../../model/locked.js';
import { rulerGuides } from '../../model/ruler-guides.js';

/**
 * Everything that a file may name. A class declares itself as its module loads, but a bundler drops the modules that
 * a program does not use, and any file may need any of them. Loading refers to this list to keep them all.
 */
export const CATALOGUE: readonly object[] = [elements, controls, graph, interactive, locked, rulerGuides];
