import type { LtePolicy } from '../../../adapters/contract/provisioning.js';
import { DISCOVERY_ROLES, type DirectService } from '../../../adapters/contract/values.js';
import type { Fault } from '../../fault.js';
import { onStimulus, wrap } from '../../hooks.js';

/** These parts of the ProSe Function's answer are not read: the UE keeps what it had. */
function keeping(...parts: (keyof LtePolicy)[]): Fault['alter'] {
  return misreading((_, held) => Object.fromEntries(parts.map((part) => [part, held[part]])));
}

function misreading(change: (answer: LtePolicy, held: LtePolicy) => Partial<LtePolicy>): Fault['alter'] {
  return (ue) =>
    onStimulus(ue, (stimulus, pass) => {
      if (stimulus.name !== 'authorisation') return pass(stimulus);
      pass({
        ...stimulus,
        args: { ...stimulus.args, ...change(stimulus.args, ue.context.config.lte ?? stimulus.args) },
      });
    });
}

function outOfCoverage(isAuthorised: (service: DirectService, policy: LtePolicy) => boolean): Fault['alter'] {
  return ({ directServices, context }) =>
    wrap(directServices, 'isAuthorised', (original, service) => {
      const policy = context.config.lte;
      return policy && !context.cell('lte') ? isAuthorised(service, policy) : original(service);
    });
}

export const AUTHORISATION_CONTENTS: Fault[] = [
  {
    id: 'answer-public-safety-grants-ignored',
    description: 'The grants for public safety discovery in the answer are not read',
    requirements: ['AUT-10'],
    alter: misreading(({ grants }) => ({
      grants: grants.filter(({ operation }) => !DISCOVERY_ROLES.some((role) => role === operation)),
    })),
  },
  {
    id: 'answer-not-served-grants-ignored',
    description: 'The grants for out of coverage in the answer are not read',
    requirements: ['AUT-10'],
    alter: keeping('notServed'),
  },
  {
    id: 'answer-radio-parameters-ignored',
    description: 'The radio parameters in the answer are not read',
    requirements: ['AUT-10'],
    alter: keeping('radioParameters'),
  },
  {
    id: 'answer-user-info-ignored',
    description: 'The User Info ID for relay discovery in the answer is not read',
    requirements: ['AUT-11'],
    alter: keeping('userInfo'),
  },
  {
    id: 'answer-relay-services-ignored',
    description: 'The relay service codes in the answer are not read',
    requirements: ['AUT-11'],
    alter: keeping('relayServices'),
  },
  {
    id: 'answer-groups-ignored',
    description: 'The discovery groups in the answer are not read',
    requirements: ['AUT-16'],
    trait: 'groupsInAuthorisation',
    alter: keeping('groups'),
  },
  {
    id: 'answer-unicast-id-ignored',
    description: 'The layer-2 ID for unicast in the answer is not read',
    requirements: ['AUT-16'],
    trait: 'groupsInAuthorisation',
    alter: keeping('unicastId'),
  },
  {
    id: 'direct-service-needs-coverage',
    description: 'No direct service runs out of coverage',
    requirements: ['AUT-17'],
    alter: outOfCoverage(() => false),
  },
  {
    id: 'direct-service-uses-any-not-served-grant',
    description: 'Out of coverage, the grant for any service is taken for all',
    requirements: ['AUT-17'],
    alter: outOfCoverage((_, { notServed, radioParameters }) => notServed.length > 0 && radioParameters),
  },
  {
    id: 'direct-service-runs-unprovisioned',
    description: 'Out of coverage, a direct service runs until a policy forbids it',
    requirements: ['AUT-17'],
    alter: ({ directServices, context }) =>
      wrap(
        directServices,
        'isAuthorised',
        (isAuthorised, service) => (!context.config.lte && !context.cell('lte')) || isAuthorised(service),
      ),
  },
  {
    id: 'direct-service-uses-plmn-grant',
    description: 'Out of coverage, the grant for a PLMN is taken as enough',
    requirements: ['AUT-17'],
    alter: outOfCoverage(
      (service, { notServed, grants, radioParameters }) =>
        radioParameters &&
        (notServed.includes(service) || grants.some(({ operation }) => operation === service)),
    ),
  },
  {
    id: 'direct-service-radio-parameters-unchecked',
    description: 'Out of coverage, a direct service runs with no radio parameters',
    requirements: ['AUT-17'],
    alter: outOfCoverage((service, { notServed }) => notServed.includes(service)),
  },
];
