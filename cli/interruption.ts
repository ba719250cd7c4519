const SIGNALS = { SIGINT: 'Ctrl-C', SIGTERM: 'SIGTERM', SIGHUP: 'SIGHUP' };

/** `npm` and `npx` pass on the Ctrl-C that the terminal has already sent. */
const ECHO_MS = 500;

/** The first signal asks the run to stop and write its reports. A second ends the process at once. */
export function listenForInterruption(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  for (const [signal, name] of Object.entries(SIGNALS)) {
    process.on(signal, () => {
      firstAt ??= performance.now();
      if (performance.now() - firstAt > ECHO_MS) process.exit(3);
      controller.abort(`it was interrupted by ${name}`);
    });
  }
  return controller.signal;
}
