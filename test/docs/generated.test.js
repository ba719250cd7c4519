import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, GENERATORS } from '../../scripts/docs/generators.js';

for (const name of Object.keys(GENERATORS)) {
  test(`${name} is fresh`, async () => {
    assert.equal((await generate(name)).isStale, false, `${name} is stale: run npm run docs`);
  });
}
