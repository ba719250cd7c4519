// Loading the package takes longer than a small command does, so the commands of a test file take turns in one process.
import { fork } from 'node:child_process';
import { CLI } from './support.js';

const HOST = new URL('warm-host.js', import.meta.url);

/** Gives a function that runs a command of `cli` in a folder, and gives its `code`, `stdout` and `stderr`. */
export function warmCli(cli) {
  let host;
  let turn = Promise.resolve();
  const hold = (how) => [host, host.channel].forEach((handle) => handle[how]());

  function ask(cwd, args) {
    host ??= fork(HOST, [cli], { execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    return new Promise((resolve, reject) => {
      const died = (code) => {
        host = undefined;
        reject(new Error(`${args.join(' ')} ended its process with ${code}`));
      };
      hold('ref');
      host.once('exit', died).once('message', (result) => {
        host.off('exit', died);
        hold('unref');
        resolve(result);
      });
      host.send({ cwd, args });
    });
  }

  return (cwd, args) => {
    const result = turn.then(() => ask(cwd, args));
    turn = result.catch(() => {});
    return result;
  };
}

let shared;

/** Not for a command that loads steps, which would stay loaded. */
export const runWarm = (cwd, args) => (shared ??= warmCli(CLI))(cwd, args);
