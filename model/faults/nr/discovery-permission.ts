import type { Procedure } from '../../../adapters/contract/values.js';
import type { Fault } from '../../fault.js';
import { onEvent, wrap } from '../../hooks.js';
import type { Operation } from '../../ue/procedures/discovery.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import { servicesOf } from './hooks.js';

const ROLES: [id: string, procedure: Procedure, starting: string, stopping: string][] = [
  ['announcer', 'relay-announcing', 'NRD-11', 'NRD-15'],
  ['monitor', 'relay-monitoring', 'NRD-12', 'NRD-16'],
  ['discoverer', 'relay-discoverer', 'NRD-13', 'NRD-17'],
  ['discoveree', 'relay-discoveree', 'NRD-14', 'NRD-18'],
];

/** The procedure takes a code that it is not configured with for one like its first. */
function serveAnyCode(ue: ReferenceUe, procedure: Procedure, applies: (rsc: string) => boolean): void {
  wrap(ue.nrDiscovery, 'serviceFor', (serviceFor, request) => {
    const { rsc } = request;
    const [first] = servicesOf(ue);
    const isMadeUp = first && rsc && request.procedure === procedure && applies(rsc);
    return serviceFor(request) ?? (isMadeUp ? { ...first, rsc } : undefined);
  });
}

export const DISCOVERY_PERMISSION_FAULTS = ROLES.flatMap(([role, procedure, starting, stopping]): Fault[] => {
  const isOwn = ({ request }: Operation): boolean => request.procedure === procedure;
  const fault = (name: string, requirement: string, does: string, alter: Fault['alter']): Fault => ({
    id: `nr-${role}-${name}`,
    description: `The 5G ${role} ${does}`,
    requirements: [requirement],
    trait: 'nrDiscoveryContents',
    alter,
  });
  const faults = [
    fault('unauthorised', starting, 'acts on a request wherever it is', ({ nrDiscovery }) =>
      wrap(
        nrDiscovery,
        'isAuthorised',
        (isAuthorised, operation) => isOwn(operation) || isAuthorised(operation),
      ),
    ),
    fault('any-code', starting, 'acts for a code that it is not configured with', (ue) =>
      serveAnyCode(ue, procedure, () => true),
    ),
    fault('never-withdrawn', stopping, 'goes on when the upper layer withdraws its request', (ue) =>
      wrap(ue, 'onRequest', (onRequest, action, request) => {
        if (action === 'start' || request.procedure !== procedure) onRequest(action, request);
      }),
    ),
    fault('authorised-once', stopping, 'checks its authorisation only when it starts', ({ nrDiscovery }) =>
      wrap(
        nrDiscovery,
        'isAuthorised',
        (isAuthorised, operation) => (isOwn(operation) && operation.running) || isAuthorised(operation),
      ),
    ),
    fault('keeps-removed-code', stopping, 'goes on with a code that has left its configuration', (ue) =>
      serveAnyCode(ue, procedure, (rsc) => ue.nrDiscovery.operations.some(({ code }) => code === rsc)),
    ),
    fault('keeps-resources', 'NRD-20', 'stops with no word to the network', (ue) =>
      onEvent(ue, (event, pass) => {
        const { name, args } = event;
        if (name !== 'release-resources' || args.rat !== 'nr' || args.procedure !== procedure) pass(event);
      }),
    ),
  ];
  if (role !== 'monitor')
    faults.push(
      fault('stays-idle', 'NRD-19', 'does not connect for its resources', ({ nrDiscovery }) =>
        wrap(
          nrDiscovery,
          'mustConnect',
          (mustConnect, operation) => !isOwn(operation) && mustConnect(operation),
        ),
      ),
    );
  if (role === 'monitor' || role === 'discoverer')
    faults.push(
      fault(
        'barred-at-layer-3',
        starting,
        'stays out of a non-allowed area at layer 3 too',
        ({ nrDiscovery, nrPermissions }) =>
          wrap(
            nrDiscovery,
            'isAuthorised',
            (isAuthorised, operation) =>
              isAuthorised(operation) && !(isOwn(operation) && nrPermissions.isInNonAllowedArea()),
          ),
      ),
    );
  else
    faults.push(
      fault('ignores-congestion', starting, 'goes on while T3346 runs', ({ nrDiscovery, nrPermissions }) =>
        wrap(nrDiscovery, 'isAuthorised', (isAuthorised, operation) => {
          const service = isOwn(operation) && nrDiscovery.serviceFor(operation.request);
          const isExcused = service && nrDiscovery.isHeldBack(service) && nrPermissions.mayRelay(service);
          return isExcused === true || isAuthorised(operation);
        }),
      ),
    );
  if (role === 'announcer' || role === 'discoverer') return faults;
  return [
    ...faults,
    fault('no-stop-instruction', stopping, 'never tells its lower layers to stop', (ue) =>
      onEvent(ue, (event, pass) => {
        if (event.name !== 'stop' || event.args.rat !== 'nr' || event.args.procedure !== procedure)
          pass(event);
      }),
    ),
  ];
});
