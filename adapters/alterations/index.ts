import type { Alteration } from '../reference/adapter.js';

export const ALTERATIONS: Alteration[] = [
  {
    id: 'warning-pdu-type-ip',
    alter(ue) {
      ue.warningRelay.pduType = 'ip';
    },
  },
  {
    id: 'announcer-info-zero',
    alter({ lteDiscovery }) {
      const send = lteDiscovery.send.bind(lteDiscovery);
      lteDiscovery.send = (message) =>
        send(message.type === 'relay-announcement' ? { ...message, userInfo: '000000000000' } : message);
    },
  },
  {
    id: 'null-accepted-for-any-code',
    alter(ue) {
      ue.remoteLinks.acceptsNullIntegrity = () => true;
    },
  },
];
