import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { terminalSafe } from '../plain-text.js';

const LONGEST_RUN_MS = 10 * 60_000;

const run = promisify(execFile);

/** Allure's other variables can send results to Jira or Xray, so none is passed on. */
function offlineEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !/^allure[._]/i.test(name));
  return { ...Object.fromEntries(inherited), ALLURE_NO_ANALYTICS: 'true' };
}

async function hasJava(): Promise<boolean> {
  const home = process.env['JAVA_HOME'];
  return run(home ? join(home, 'bin', 'java') : 'java', ['-version']).then(
    () => true,
    () => false,
  );
}

/** Returns nothing, or what the user has to mend. */
export async function generateAllurePage(resultsDir: string, pageDir: string): Promise<string | undefined> {
  if (!(await hasJava()))
    return 'That needs Java: install it, and put it on the PATH or name it in JAVA_HOME.';
  // By path, because another package claims the command's name.
  const allure = createRequire(import.meta.url).resolve('allure-commandline/bin/allure');
  const args = [
    'generate',
    resolve(resultsDir),
    '--single-file',
    '--name',
    'ProSe relay conformance',
    '--output',
    resolve(pageDir),
  ];
  try {
    await run(process.execPath, [allure, ...args], { env: offlineEnvironment(), timeout: LONGEST_RUN_MS });
    return undefined;
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    return `Mend what stopped its generator: ${terminalSafe((stderr?.trim() || message).split('\n')[0] ?? '')}`;
  }
}
