import { requirement, type Clause, type Monitor } from '../engine/clause.js';
import { allOf } from '../engine/truth.js';
import { connectsFirst, onlyIfPermitted, releasesResources, stopsWhen, type Which } from './clauses.js';
import { ANNOUNCER, DISCOVEREE, DISCOVERER, MONITOR } from './nr-relay.js';
import type { Ground, Topic } from './operation.js';

// When a 5G UE may run relay discovery, and when it stops: TS 24.554 8.2.1.2 and 8.2.1.3.

/** Its registration and the emergency conditions have Rules of their own. */
const GROUNDS: Ground[] = ['in coverage', 'configuration', 'congestion'];

const SENDERS: Topic[] = [ANNOUNCER, DISCOVERER, DISCOVEREE];

const wasNeverAllowed: Which = ({ run }) => !run?.wasAllowed;
const lacksGround: Which = ({ permission }) =>
  GROUNDS.some((ground) => allOf(permission[ground] ?? {}) === false);

const startsOnlyIfAuthorised = (topic: Topic): Clause[] =>
  GROUNDS.flatMap((ground) => onlyIfPermitted(topic, ground, wasNeverAllowed));

const stops = (topic: Topic): Clause[] => [
  ...stopsWhen(topic, 'withdrawn'),
  ...stopsWhen(topic, 'lost', lacksGround),
];

export const NR_AUTHORISATION_MONITORS: Monitor[] = [
  requirement('NRD-11', startsOnlyIfAuthorised(ANNOUNCER)),
  requirement('NRD-12', startsOnlyIfAuthorised(MONITOR)),
  requirement('NRD-13', startsOnlyIfAuthorised(DISCOVERER)),
  requirement('NRD-14', startsOnlyIfAuthorised(DISCOVEREE)),
  requirement('NRD-15', stops(ANNOUNCER)),
  requirement('NRD-16', stops(MONITOR)),
  requirement('NRD-17', stops(DISCOVERER)),
  requirement('NRD-18', stops(DISCOVEREE)),
  requirement('NRD-19', SENDERS.flatMap(connectsFirst)),
  requirement('NRD-20', SENDERS.map(releasesResources), releasesResources(MONITOR)),
];
