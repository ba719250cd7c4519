// Writes the generated pages that are stale: those named, or all that docs/generators.js lists.
import { writeFileSync } from 'node:fs';
import { generate, GENERATORS } from './docs/generators.js';

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GENERATORS);
for (const name of names) {
  const { path, text, isStale } = await generate(name);
  if (isStale) writeFileSync(path, text);
  console.log(`${isStale ? 'wrote' : 'fresh'} ${name}`);
}
