// A 5G remote UE that receives public warnings (TS 24.554), and does nothing else.
import { UnsupportedPrimitive, type AdapterFactory, type NrPolicy } from 'prose-conformance';

const createUe: AdapterFactory = (emit) => {
  let policy: NrPolicy['warning'] | undefined;

  return {
    hello: () => ({
      protocol: 1,
      name: 'Example warning receiver',
      version: '1.0',
      clock: 'virtual',
      edition: 'draft',
      ics: { l3_remote: true, warning_reception: true },
    }),

    reset() {
      policy = undefined;
    },

    send({ port, name, args }) {
      switch (name) {
        case 'provision':
          if (!args.nr) return;
          policy = args.nr.remoteLayers.includes(3) ? args.nr.warning : undefined;
          for (const dst of policy?.dsts ?? []) {
            emit({ port: 'radio', name: 'receive', args: { dst, pqi: policy?.pqi } });
          }
          return;
        case 'frame':
          if (args.pduType === 'unstructured' && policy?.dsts.some((dst) => dst === args.dst)) {
            emit({ port: 'upper', name: 'warning', args: { hex: args.hex } });
          }
          return;
        case 'warning':
          return emit({ port: 'upper', name: 'warning', args });
        case 'cell':
        case 'registration':
          // Reception depends on neither.
          return;
        default:
          throw new UnsupportedPrimitive(`${port} ${name}`);
      }
    },

    // It has no timers, so all the time asked for passes.
    advance: (ms) => ms,
  };
};

export default createUe;
