import { pathToFileURL } from 'node:url';
import { commitWorkTree, describeProject, repository } from './install-support.js';

await commitWorkTree();

describeProject('installing from git', () => `git+${pathToFileURL(repository)}`);
