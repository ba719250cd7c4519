// Runs the command line again and again in one process. See warm-cli.js.
import { pathToFileURL } from 'node:url';

const cli = process.argv[2];
const EVENTS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'uncaughtException'];
/** What Node exits with if a top-level await never settles. */
const UNSETTLED = 13;
let runs = 0;
let output;
let hasReturned;

for (const name of ['stdout', 'stderr'])
  process[name].write = (chunk, ...rest) => {
    output[name] += chunk;
    if (typeof rest.at(-1) === 'function') process.nextTick(rest.at(-1));
    return true;
  };

// A command has ended when a process of its own would have: once it has left nothing to wait for.
function onEnd() {
  process.channel.ref();
  process.send({ code: hasReturned ? process.exitCode : UNSETTLED, ...output });
  for (const event of EVENTS) process.removeAllListeners(event);
  for (const stream of [process.stdout, process.stderr]) stream.removeAllListeners('error');
}

process.on('message', ({ cwd, args }) => {
  output = { stdout: '', stderr: '' };
  process.chdir(cwd);
  process.argv = [process.execPath, cli, ...args];
  process.exitCode = 0;
  hasReturned = false;
  process.channel.unref();
  process.once('beforeExit', onEnd);
  void import(`${pathToFileURL(cli)}?${(runs += 1)}`).then(() => (hasReturned = true));
});
