import { bitCoding, type Coding } from '../layout/coding.js';

/** TS 24.554 11.3.8. */
export const CAUSE = {
  notAllowed: 1,
  noLongerNeeded: 2,
  layer2IdConflict: 3,
  connectionNotAvailable: 4,
  lackOfResources: 5,
  authenticationFailure: 6,
  integrityFailure: 7,
  capabilitiesMismatch: 8,
  sessionIdConflict: 9,
  signallingPolicyMismatch: 10,
  serviceNotAllowed: 11,
  policyNotAligned: 12,
  congestion: 13,
  synchronisationError: 14,
  relaySecurityFailure: 15,
  protocolError: 111,
} as const;

const MEANINGS: Readonly<Record<number, string>> = Object.fromEntries(
  Object.entries(CAUSE).map(([name, value]) => [
    value,
    name.replace(/[A-Z\d]/g, (start) => ` ${start.toLowerCase()}`).replace(/\bid\b/, 'ID'),
  ]),
);

/** The number stays as received: a later release may have given it a meaning. */
export const cause: Coding<number> = bitCoding(
  'cause',
  [
    { name: 'cause', mask: 0xff },
    { name: 'cause meaning', mask: 0xff, values: MEANINGS },
  ],
  (value) => value,
  (reader, value) => {
    reader.note('cause', value);
    const meaning = MEANINGS[value];
    if (meaning !== undefined) reader.note('cause meaning', meaning);
    return value;
  },
);
