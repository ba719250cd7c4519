import { Refusal } from '../decoded.js';
import { enumerated, readNamed, writeNamed, type Coding, type NamedBits } from '../layout/coding.js';
import { fromHex, toHex } from '../octets.js';

export type IdentityType = 'SUCI' | 'IMEI' | 'IMEISV';

/** The 5GS mobile identity of TS 24.501 9.11.3.4. A SUCI's `hex` is the whole value, type octet included. */
export type UeIdentity = { type: 'SUCI'; hex: string } | { type: 'IMEI' | 'IMEISV'; digits: string };

export const IDENTITY_TYPE: NamedBits<IdentityType> = {
  name: 'identity type',
  mask: 0x07,
  values: { 1: 'SUCI', 3: 'IMEI', 5: 'IMEISV' },
};

const PEI_DIGITS = { IMEI: 15, IMEISV: 16 };
const ODD_DIGIT_COUNT = 0x08;
const FILLER = 'F';

/** BCD puts the first digit of each pair in the low half of its octet. */
function swapHalves(hex: string): string {
  return hex.replace(/(.)(.)/g, '$2$1');
}

function bcd(digits: string): string {
  return swapHalves(digits.length % 2 === 0 ? digits : digits + FILLER);
}

function encodePei(type: 'IMEI' | 'IMEISV', digits: string): Buffer {
  if (digits.length !== PEI_DIGITS[type]) throw new RangeError(`an ${type} has ${PEI_DIGITS[type]} digits`);
  const flags = writeNamed(IDENTITY_TYPE, type) | (digits.length % 2 === 0 ? 0 : ODD_DIGIT_COUNT);
  return fromHex(bcd(flags.toString(16) + digits));
}

function peiDigits(type: 'IMEI' | 'IMEISV', value: Buffer): string {
  const halves = swapHalves(toHex(value)).slice(1);
  const digits = value.readUInt8(0) & ODD_DIGIT_COUNT ? halves : halves.slice(0, -1);
  if (digits.length !== PEI_DIGITS[type] || /\D/.test(digits)) {
    throw new Refusal(`the ${type} is ${digits}, and must be ${PEI_DIGITS[type]} decimal digits`);
  }
  return digits;
}

export const identityType = enumerated(IDENTITY_TYPE);

export const ueIdentity: Coding<UeIdentity> = {
  name: 'UE identity',
  minOctets: 1,
  maxOctets: 0xffff,
  shape: { kind: 'identity' },
  encode: (identity) =>
    identity.type === 'SUCI' ? fromHex(identity.hex) : encodePei(identity.type, identity.digits),
  decode(reader) {
    const start = reader.position;
    const value = reader.peek();
    const type = readNamed(reader, IDENTITY_TYPE, reader.takeNumber(IDENTITY_TYPE.name, 1));
    reader.take(type, reader.left);
    if (type === 'SUCI') return { type, hex: reader.note('SUCI', toHex(value), start) };
    return { type, digits: reader.note('PEI', peiDigits(type, value), start) };
  },
};

/** The SUCI of an IMSI under the null scheme, with routing indicator 0. */
export function nullSchemeSuci(imsi: string, mncDigits: 2 | 3 = 2): string {
  const mnc = imsi.slice(3, 3 + mncDigits);
  const plmn = bcd(imsi.slice(0, 3) + (mnc[2] ?? FILLER) + mnc.slice(0, 2));
  const [imsiFormat, routingIndicator, scheme, homeKeyId] = ['01', bcd('0FFF'), '00', '00'];
  return imsiFormat + plmn + routingIndicator + scheme + homeKeyId + bcd(imsi.slice(3 + mncDigits));
}
