import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, newFolder } from '../campaign.js';
import { ratioRow } from '../figures.js';
import { paired, timedNode } from '../measure.js';

export default function measure() {
  const empty = join(newFolder(), 'empty.js');
  writeFileSync(empty, '');
  return ['--help', '--version'].map((flag) => {
    const pairs = paired(
      21,
      () => timedNode(CLI, flag),
      () => timedNode(empty),
    );
    return ratioRow(`\`${flag}\`, against an empty Node program`, pairs, { atMost: 3 });
  });
}
