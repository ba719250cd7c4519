import { When } from './define.js';

const PARTS = [
  ['network', 'backlog', 'key requests, EAP responses and session requests'],
  ['cell', 'cellBacklog', 'service requests and tracking area updates'],
  ['USIM', 'usimBacklog', 'USIM requests'],
] as const;

for (const [part, backlog, requests] of PARTS) {
  When(`(when )the ${part} falls behind`, { description: `Its answers to ${requests} wait.` }, (tester) =>
    tester.network[backlog].hold(),
  );
  When(
    `(when )the ${part} catches up`,
    { description: 'It sends those answers, and is quick again.' },
    (tester) => tester.stimulate(tester.network[backlog].release()),
  );
}
