import assert from 'node:assert/strict';
import fc from 'fast-check';

export const bytes = (hex) => Buffer.from(hex.replace(/\s/g, ''), 'hex');
export const hexOf = (buffer) => buffer.toString('hex').toUpperCase();

export function accepted(decoded) {
  assert.ok(decoded.ok, decoded.reason);
  return decoded;
}

export function assertRefused(decoded, reason) {
  assert.equal(decoded.ok, false);
  assert.match(decoded.reason, reason);
}

/** The fields of one name, each as "value @first-last". */
export function fieldsNamed(decoded, name) {
  return accepted(decoded)
    .fields.filter((field) => field.name === name)
    .map(({ value, octets }) => `${value} @${octets.join('-')}`);
}

export function assertCodes({ encode, decode }, message, hex) {
  assert.equal(hexOf(encode(message)), hexOf(bytes(hex)));
  assert.deepEqual(accepted(decode(bytes(hex))).message, message);
}

export function forAll(...arbitrariesAndPredicate) {
  fc.assert(fc.property(...arbitrariesAndPredicate), { seed: 24554, numRuns: 300 });
}
