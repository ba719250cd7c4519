// A program: the watchdog runs it when the tester has died and left a UE behind.
import { killTree, type ProcessTree } from './process-tree.js';

killTree(JSON.parse(process.argv[2] ?? '') as ProcessTree);
