import { AES } from '../../../pc5/algorithms.js';
import { LCID } from '../../../pc5/pdcp.js';
import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { LinkLife } from '../../ue/procedures/link-life.js';
import type { RelayLink } from '../../ue/procedures/relay-security.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import { onBearers, onLife, published as fault } from './hooks.js';

// Procedures that are right on one secured link, and wrong on an emergency link, a second link or a later turn.

const onNullLink = (alter: (life: LinkLife) => void) => (ue: ReferenceUe) =>
  onLife(ue, (life) => !life.bearers.security && alter(life));

/** `choose` gives the links that are reported when one ends. */
const reporting = (choose: (link: RelayLink, others: RelayLink[]) => RelayLink[]) => (ue: ReferenceUe) =>
  wrap(ue.relayLinks, 'reportDisconnection', (report, link, attachment) => {
    const others = [...ue.relayLinks.links.values()].filter((other) => other.attachment);
    for (const chosen of choose(link, others)) report(chosen, attachment);
  });

/** Releases the link at the expiry of T5086, which only the stated period starts. */
function releaseDespiteTraffic(ue: ReferenceUe): void {
  onLife(ue, (life) => {
    const { keepalive } = life;
    let isStated = false;
    wrap(keepalive, 'onHeard', (onHeard, message) => {
      isStated = message?.type === 'keepalive-request' && message.maxInactivitySeconds !== undefined;
      onHeard(message);
    });
    wrap(keepalive, 'watch', (watch) => void (isStated && watch()));
    wrap(keepalive, 'check', () => life.release(CAUSE.connectionNotAvailable));
  });
}

export const PARTIAL_UPKEEP_FAULTS: Fault[] = [
  fault(
    'null-link-never-checked',
    'LNK-39',
    'Runs no T5086 on a link with NULL algorithms',
    onNullLink(({ keepalive }) => wrap(keepalive, 'watch', () => undefined)),
  ),
  fault(
    'null-link-never-given-up',
    'LNK-40',
    'Keeps a link with NULL algorithms after the last keepalive request',
    onNullLink(({ keepalive }) => wrap(keepalive, 'giveUp', () => undefined)),
  ),
  fault(
    'null-link-modification-sent-once',
    'LNK-45',
    'Does not retransmit a modification request on a link with NULL algorithms',
    onNullLink(({ bearers }) =>
      wrap(bearers, 'ask', (ask, body, giveUp, lcid, times) =>
        ask(body, giveUp, lcid, body.type === 'modification-request' ? 0 : times),
      ),
    ),
  ),
  fault(
    'null-link-stale-keepalive-answered',
    'LNK-38',
    'Answers a keepalive request with a lower counter on a link with NULL algorithms',
    onNullLink(({ keepalive }) => wrap(keepalive, 'isStale', () => false)),
  ),
  fault('counter-kept-after-abort', 'LNK-40', 'Counts on only after a keepalive response', (ue) =>
    onLife(ue, ({ keepalive }) =>
      wrap(keepalive, 'onHeard', (onHeard, message) => {
        const { counter } = keepalive;
        onHeard(message);
        if (message?.type !== 'keepalive-response') keepalive.counter = counter;
      }),
    ),
  ),
  fault('t5089-not-restarted', 'LNK-33', 'Sends the command that follows cause 9 only once', (ue) =>
    wrap(ue.relayLinks.security, 'onReject', (onReject, link, cause, more) => {
      onReject(link, cause, more);
      link.bearers.timers.stop('security-mode-command');
    }),
  ),
  {
    id: 'identity-given-once',
    description: 'Answers only the first identity request on a link',
    requirements: ['SEC-38'],
    alter: (ue) =>
      onBearers(ue, ['remote'], (bearers) => {
        let responses = 0;
        wrap(bearers, 'signal', (signal, body, ...rest) => {
          if (body.type !== 'identity-response' || ++responses === 1) signal(body, ...rest);
        });
      }),
  },
  fault('t5086-not-restarted', 'LNK-39', 'Releases a link whose peer is heard', releaseDespiteTraffic),
  fault('t5086-shared', 'LNK-39', 'Restarts T5086 of every link when it hears any peer', (ue) =>
    onLife(ue, ({ keepalive }) =>
      wrap(keepalive, 'onHeard', (onHeard, message) => {
        onHeard(message);
        for (const { life } of ue.relayLinks.links.values())
          if (life?.keepalive !== keepalive) life?.keepalive.watch();
      }),
    ),
  ),
  fault('sequence-number-must-rise', 'LNK-25', 'Takes no signalling after the sequence number wraps', (ue) =>
    onLife(ue, (life) => {
      let highest = 0;
      wrap(life, 'onMessage', (onMessage, message) => {
        if (highest < 255) onMessage(message);
        highest = Math.max(highest, message.sequenceNumber);
      });
    }),
  ),
  fault('signalling-sent-without-hfn', 'LNK-25', 'Starts the COUNT of its signalling again at 4096', (ue) =>
    onLife(ue, ({ bearers }) =>
      wrap(bearers, 'transmit', (transmit, lcid, ...rest) => {
        if (lcid === LCID.protected && bearers['counts'].get(lcid) === 4096) bearers['counts'].delete(lcid);
        transmit(lcid, ...rest);
      }),
    ),
  ),
  fault(
    'hfn-for-aes-only',
    'ALG-04',
    'Gives SNOW 3G and ZUC the sequence number of a PDU for its COUNT',
    (ue) =>
      onLife(ue, ({ bearers }) => {
        if (bearers.security?.algorithms.integrity !== AES.integrity)
          bearers.countOf = (count) => ({ count, hfn: 0 });
      }),
  ),
  fault('command-outlives-some-rejects', 'LNK-34', 'Goes on after a reject with cause 5, 7 or 10', (ue) =>
    wrap(ue.relayLinks.security, 'onReject', (onReject, link, cause, more) => {
      if (![5, 7, 10].includes(cause)) onReject(link, cause, more);
    }),
  ),
  fault(
    'application-changes-unanswered',
    'LNK-44',
    'Answers no request to add or remove an application',
    (ue) =>
      onLife(ue, ({ modification }) =>
        wrap(modification, 'answer', (answer, request) => {
          if (request.operation.endsWith('flows')) answer(request);
        }),
      ),
  ),
  fault('changed-flow-renumbered', 'LNK-44', 'Accepts the change of a flow under another PQFI', (ue) =>
    onLife(ue, ({ bearers }) =>
      wrap(bearers, 'encode', (encode, body) => {
        if (body.type !== 'modification-accept') return encode(body);
        const qosFlows = body.qosFlows?.map((flow) =>
          flow.operation === 'modify' ? { ...flow, pqfi: 1 } : flow,
        );
        return encode({ ...body, qosFlows });
      }),
    ),
  ),
  fault('rejected-change-asked-again', 'LNK-46', 'Bars only a flow to add, and not one to change', (ue) =>
    onLife(ue, ({ modification }) =>
      wrap(modification, 'change', (change, args) => {
        modification['barredUntilMs'].clear();
        change(args);
      }),
    ),
  ),
  fault(
    'only-last-leaver-reported',
    'LNK-43',
    'Reports a remote UE that leaves only if no other stays',
    reporting((link, others) => (others.length > 0 ? [] : [link])),
  ),
  fault(
    'all-reported-as-gone',
    'LNK-43',
    'Reports every remote UE as gone when one leaves',
    reporting((link, others) => [link, ...others]),
  ),
  fault(
    'asked-pei-unreported',
    'LNK-43',
    'Reports a remote UE that leaves without the PEI that it had to ask for',
    reporting((link) => [link.request.identity?.type === 'SUCI' ? { ...link, pei: undefined } : link]),
  ),
  fault('leaver-reported-on-other-session', 'LNK-43', 'Reports a leaver on the session of another', (ue) =>
    wrap(ue.relayLinks, 'reportDisconnection', (report, link, attachment) =>
      report(link, [...ue.relayLinks.links.values()][0]?.attachment ?? attachment),
    ),
  ),
  fault('rekeying-goes-back-to-aes', 'ALG-03', 'Selects AES in a re-keying, whatever is offered', (ue) =>
    onLife(ue, ({ rekeying }) =>
      wrap(rekeying, 'algorithms', (algorithms) => {
        const { integrity, ciphering } = algorithms();
        return {
          integrity: integrity === 'NULL' ? integrity : AES.integrity,
          ciphering: ciphering === 'NULL' ? ciphering : AES.ciphering,
        };
      }),
    ),
  ),
  fault(
    'rekeying-keeps-algorithms',
    'LNK-52',
    'Keeps its algorithms in a re-keying that selects others',
    (ue) =>
      onLife(ue, ({ rekeying, bearers }) =>
        wrap(rekeying, 'takeKeys', (takeKeys, request, command, ...rest) =>
          takeKeys(
            request,
            command.algorithms.integrity === AES.integrity
              ? command
              : { ...command, algorithms: bearers.security?.algorithms ?? AES },
            ...rest,
          ),
        ),
      ),
  ),
];
