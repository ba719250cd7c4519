// The reference UE over stdio, spoilt so that one short campaign has every verdict.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { HOSTILE } from '../reports/campaigns.js';

const main = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const ue = spawn(process.execPath, [main, 'serve', '--stdio', '--fault', 'announcer-info-zero'], {
  stdio: ['pipe', 'pipe', 'inherit'],
});

const ERRORS = {
  'relay-monitoring': { code: -32001, message: HOSTILE },
  'relay-discoverer': { code: -32000, message: HOSTILE },
};

createInterface({ input: process.stdin })
  .on('line', (line) => {
    const { id, params } = JSON.parse(line);
    const error = ERRORS[params?.args?.procedure];
    if (error) console.log(JSON.stringify({ jsonrpc: '2.0', id, error }));
    else ue.stdin.write(`${line}\n`);
  })
  .on('close', () => ue.stdin.end());

createInterface({ input: ue.stdout }).on('line', (line) => {
  const message = JSON.parse(line);
  if (message.result?.protocol) message.result.name = HOSTILE;
  console.log(JSON.stringify(message));
});
