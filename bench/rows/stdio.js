import { campaign, overStdio } from '../campaign.js';
import { ratioRow } from '../figures.js';
import { paired } from '../measure.js';

export default function measure() {
  const pairs = paired(5, () => campaign(...overStdio('virtual')), campaign);
  return [ratioRow('The campaign over stdio, against in-process', pairs, { atMost: 1.5 })];
}
