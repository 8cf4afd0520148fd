import { serveGraphLayout } from 'scenewright/graph-layout';

serveGraphLayout(self);
