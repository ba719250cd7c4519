import { Refusal } from '../decoded.js';
import {
  bitsOf,
  noteSpareBits,
  readNamed,
  writeNamed,
  type BitField,
  type Coding,
  type NamedBits,
} from '../layout/coding.js';
import type { Reader } from '../reader.js';

/** A PC5 QoS flow description, TS 24.554 11.3.5. Of its parameters only the PQI is kept. */
export interface QosFlow {
  pqfi: number;
  operation: 'create' | 'delete' | 'modify';
  pqi?: number;
}

export const PQFI: BitField = { name: 'PQFI', mask: 0x3f };

export const FLOW_OPERATION: NamedBits<QosFlow['operation']> = {
  name: 'QoS flow operation',
  mask: 0xe0,
  values: { 1: 'create', 2: 'delete', 3: 'modify' },
};

const HAS_IDENTIFIERS: BitField = { name: 'PII', mask: 0x01 };
const E_BIT: BitField = { name: 'E', mask: 0x40 };
const PARAMETER_COUNT: BitField = { name: 'number of QoS parameters', mask: 0x3f };
const PQI_PARAMETER = 0x01;

function encodeFlow({ pqfi, operation, pqi }: QosFlow): number[] {
  if (pqfi < 1 || pqfi > PQFI.mask) throw new RangeError(`PQFI cannot be ${pqfi}`);
  const parameters = pqi === undefined ? [0] : [E_BIT.mask | 1, PQI_PARAMETER, 1, pqi];
  return [pqfi, writeNamed(FLOW_OPERATION, operation), ...parameters];
}

function readPqi(reader: Reader, parameterCount: number): { pqi?: number } {
  let found = {};
  for (let index = 0; index < parameterCount; index++) {
    const id = reader.takeNumber('QoS parameter identifier', 1);
    const contents = reader.takeReader(
      'QoS parameter',
      reader.takeNumber('the length of a QoS parameter', 1),
    );
    if (id === PQI_PARAMETER) found = { pqi: contents.number('PQI', 1) };
    else contents.hex(`QoS parameter ${id}`, contents.left);
  }
  return found;
}

function readFlow(reader: Reader): QosFlow {
  const first = reader.takeNumber(PQFI.name, 1);
  const pqfi = reader.note(PQFI.name, bitsOf(first, PQFI));
  if (pqfi === 0) throw new Refusal(`PQFI (octet ${reader.position}) must not be 0`);
  noteSpareBits(reader, first, [PQFI]);

  const second = reader.takeNumber(FLOW_OPERATION.name, 1);
  const operation = readNamed(reader, FLOW_OPERATION, second);
  noteSpareBits(reader, second, [FLOW_OPERATION, HAS_IDENTIFIERS]);

  const third = reader.takeNumber(PARAMETER_COUNT.name, 1);
  noteSpareBits(reader, third, [E_BIT, PARAMETER_COUNT]);

  if (bitsOf(second, HAS_IDENTIFIERS)) {
    reader.hex('associated ProSe identifiers', reader.takeNumber('the length of the ProSe identifiers', 2));
  }
  return { pqfi, operation, ...readPqi(reader, bitsOf(third, PARAMETER_COUNT)) };
}

export const qosFlows: Coding<QosFlow[]> = {
  name: 'QoS flow descriptions',
  minOctets: 3,
  maxOctets: 0xffff,
  shape: { kind: 'qos-flows' },
  encode: (flows) => Buffer.from(flows.flatMap(encodeFlow)),
  decode(reader) {
    const flows = [];
    while (reader.left > 0) flows.push(readFlow(reader));
    return flows;
  },
};
