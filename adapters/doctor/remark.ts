/** One line of the doctor's report. `mend` is what would spoil a campaign; a `note` might. */
export interface Remark {
  level: 'ok' | 'note' | 'mend';
  subject: string;
  text: string;
  advice?: string;
}

// The first match wins.
const ADVICE: [RegExp, string][] = [
  [/unfinished/, 'End each message with a line feed, then flush.'],
  [
    /did not answer .*"jsonrpc"/,
    'Put each message on a line of its own on standard output, with nothing before it.',
  ],
  [
    /did not answer/,
    'Answer every call with its id, and flush the output after each line. ' +
      'If the UE is only slow, raise start_timeout_ms or call_timeout_ms in an IXIT.',
  ],
  [/invalid JSON|a batch/, 'Write each message as one JSON object on one line. Write log to standard error.'],
  [/does the link echo/, 'Switch the echo off, and send no method but event.'],
  [/with id|no call was open/, 'Answer each call once, with its id unchanged: a number stays a number.'],
  [
    /after its answer/,
    'Write the events first and the answer last. A UE that cannot should declare a real clock.',
  ],
  [/advance with error -32601/, 'Implement advance, or declare a real clock in hello.'],
  [
    /answered send .*error/,
    'Answer {} also when the UE refuses or ignores a primitive, and -32001 if it lacks it.',
  ],
  [
    /malformed|a message with|no numeric code/,
    'Hold the message against docs/protocol.md or its JSON Schema.',
  ],
  [/flooded/, 'Emit an event once, when it happens.'],
  [/not found|not executable/, 'Try the command in a shell, in this folder. Quote a path that has spaces.'],
  [/no connection|did not open/, 'Start the UE first, and check the address.'],
  [
    /exited|ended by|dropped|closed its|disconnected/,
    'The UE has to keep answering until the tester closes the link.',
  ],
];

/** For the message of an `AdapterError`. */
export function protocolRemark(subject: string, text: string): Remark {
  return { level: 'mend', subject, text, advice: ADVICE.find(([cause]) => cause.test(text))?.[1] };
}
