import { setFlagsFromString } from 'node:v8';

/** From here on, the catalogue is most of the heap. It never turns into garbage, so it should earn no room for any. */
const MANY_CASES = 5000;

/** Left alone, V8 lets a long campaign's heap grow to several times what it holds before it collects. */
export function limitHeapGrowth(cases = 0): void {
  setFlagsFromString(`--heap-growing-percent=${cases < MANY_CASES ? 50 : 10}`);
}
