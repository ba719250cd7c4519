// Small campaigns written out by hand, so that the reports can be tested without running a UE.

/** Markup, CDATA, a formula, a pipe, ESC, backspace and Japanese. */
export const HOSTILE = '=1+1 </script><img src=x> ]]> a|b \x1b[31m \x08 緊急地震速報';

/** How every report must show it. */
export const HOSTILE_SHOWN = '=1+1 </script><img src=x> ]]> a|b \\u{1b}[31m \\u{8} 緊急地震速報';

const FILE = 'features/24.334/announcing.feature';

const STEPS = [
  {
    keyword: 'Given',
    text: 'these facts hold:',
    table: [['coverage', 'present']],
    line: 39,
    phase: 'preamble',
  },
  { keyword: 'When', text: 'the upper layer starts relay announcing', line: 40, phase: 'body' },
  { keyword: 'Then', text: 'the UE sends a relay announcement', line: 41, phase: 'body' },
  { keyword: 'But', text: 'the UE stops when asked', line: 42, phase: 'control' },
];

function announcement(atMs, code) {
  const fields = [
    { name: 'message type', value: '91', octets: [1, 1] },
    { name: 'relay service code', value: code, octets: [2, 4] },
  ];
  const args = { rat: 'lte', channel: 'discovery', hex: `91${code}0102` };
  return {
    atMs,
    direction: 'from-ue',
    port: 'pc5',
    name: 'frame',
    args,
    label: 'relay announcement',
    fields,
    step: 2,
  };
}

function attemptOf({ id, verdict, reason }, text) {
  const stimulus = (port, name, step, args) => ({
    atMs: 0,
    direction: 'to-ue',
    port,
    name,
    args,
    label: name,
    fields: [],
    step,
  });
  const trace = [
    stimulus('network', 'provision', 0, { note: text }),
    stimulus('upper', 'start', 1, { rsc: '1A2B3C' }),
    ...Array.from({ length: 10 }, (_, index) => announcement(20 + 30 * index, '1A2B3C')),
  ];
  const mismatches = [
    { field: 'relay service code', octets: [2, 4], expected: '1A2B3C', received: '3C2B1A' },
  ];
  const unjudged = { step: 1, atMs: 0, summary: reason, mismatches: [] };
  const findings = {
    fail: { step: 2, atMs: 320, summary: 'PC5 relay announcement', mismatches, traceIndex: trace.length },
    inconc: unjudged,
    error: unjudged,
  };
  if (verdict === 'fail') trace.push(announcement(320, '3C2B1A'));
  const finding = findings[verdict];
  const times = {
    utc: '2025-01-01T00:00:00Z',
    testTimeMs: 320,
    startedAt: '2025-03-01T09:30:01.000Z',
    durationMs: 12,
  };
  return {
    id,
    verdict,
    reason,
    finding,
    stepsDone: finding?.step ?? STEPS.length,
    trace,
    target: 'stdio:./ue',
    log: [text],
    ...times,
  };
}

/** `cases` are [id, verdict, reason, other fields]. */
function requirement(id, clause, verdict, cases, fields = {}) {
  const common = { file: FILE, line: 38, condition: 'relay_announcing' };
  return {
    id,
    spec: '24.334',
    clause,
    item: '',
    strength: 'shall',
    title: `The statement of ${id}`,
    description: '',
    feature: 'Announcing',
    role: 'relay',
    readings: [],
    unaudited: false,
    verdict,
    reason: cases.find(([, own]) => own === verdict)?.[2] ?? fields.description ?? '',
    ...common,
    ...fields,
    cases: cases.map(([number, own, reason = '', more]) => ({
      id: `${id}/${number}`,
      requirement: id,
      title: `Scenario ${number}`,
      steps: STEPS,
      selected: true,
      verdict: own,
      reason,
      ...common,
      ...more,
    })),
  };
}

/** A requirement for each of the given cases: [verdict, reason, other fields]. */
export function campaignWith(cases, fields = {}) {
  return campaignOf(
    cases.map((each, index) => requirement(`ANN-0${index + 1}`, 'X.2.2.2', each[0], [[1, ...each]])),
    fields,
  );
}

/** So many requirements that the page draws them on demand. Only the last fails. */
export function largeCampaign(text) {
  const passing = Array.from({ length: 1400 }, (_, index) =>
    requirement(`ANN-${index}`, `X.${index >> 5}`, 'pass', [
      [1, 'pass'],
      [2, 'pass', '', { title: 'Twin' }],
    ]),
  );
  return campaignOf(
    [
      ...passing,
      requirement(
        'LAST-01',
        'Y.1',
        'fail',
        [
          [1, 'pass'],
          [2, 'fail', text],
        ],
        { title: text },
      ),
    ],
    {},
  );
}

function campaignOf(requirements, fields, text = 'a note') {
  const cases = requirements.flatMap((each) => each.cases);
  const results = {
    format: 1,
    command: 'run',
    edition: 'draft',
    complete: cases.every(({ verdict }) => ['pass', 'fail', 'n/a'].includes(verdict)),
    exitCode: 0,
    suite: { name: 'prose-conformance', version: '1.2.3' },
    iut: { name: 'Example UE', version: '2.0', clock: 'virtual', targets: ['stdio:./ue'] },
    startedAt: '2025-03-01T09:30:00.000Z',
    endedAt: '2025-03-01T09:31:05.000Z',
    seed: 1,
    only: [],
    shard: null,
    fingerprint: { suite: 'a1', ics: 'b2', ixit: 'c3', iut: 'd4' },
    rerunOptions: ['--iut', 'stdio:./ue --band 47'],
    ics: { relay_announcing: true, l2_relay: false },
    ixit: { response_time_ms: 2000, imsi: '001010123456789' },
    specifications: [
      { id: '24.334', name: 'TS 24.334', title: 'ProSe protocol aspects', version: 'V18.0.0' },
      { id: '24.554', name: 'TS 24.554', title: 'ProSe in the 5G System', version: 'V18.3.0' },
    ],
    readings: [
      { id: 'stopping', title: 'Stopping', text: 'A queued message may go out within `grace_period_ms`.' },
    ],
    observations: [],
    requirements: requirements.map((each) => ({ ...each, cases: undefined })),
    cases,
    groups: [],
    breaches: [],
    walks: [],
    pairs: [],
    causes: [],
    ...fields,
  };
  const ran = cases.filter(({ verdict }) => verdict !== 'none' && verdict !== 'n/a');
  return { results, attempts: new Map(ran.map((result) => [result.id, [attemptOf(result, text)]])) };
}

const WAIVER = { id: 'ANN-04', reason: 'mended in the next firmware', expires: '2099-01-31' };

/** Every kind of verdict and caveat. `text` goes wherever a UE or a user supplies words. */
export function mixedCampaign(text = 'the adapter ended') {
  const wrongCode = 'PC5 relay announcement: relay service code is 3C2B1A, not 1A2B3C';
  const warning = { spec: '24.554', feature: 'Warnings', role: 'remote' };
  return campaignOf(
    [
      requirement('ANN-09', 'X.2.10', 'none', [
        [1, 'pass'],
        [2, 'none', 'not selected', { selected: false }],
      ]),
      requirement('ANN-01', 'X.2.2.2', 'pass', [[1, 'pass']], { unaudited: true }),
      requirement(
        'ANN-03',
        'X.2.2.2',
        'fail',
        [
          [1, 'fail', wrongCode],
          [2, 'pass'],
        ],
        { item: 'b) 3)' },
      ),
      requirement('ANN-04', 'X.2.2.3', 'fail', [[1, 'fail', wrongCode, { waiver: WAIVER }]], {
        readings: ['stopping'],
      }),
      requirement(
        'WRN-01',
        '8.2.1',
        'error',
        [
          [1, 'error', text],
          [2, 'inconc', 'the UE lacks a primitive'],
        ],
        warning,
      ),
      requirement('WRN-02', '8.2.2', 'none', [[1, 'none', 'not reached: interrupted']], warning),
      requirement('WRN-03', '8.2.3', 'n/a', [[1, 'n/a', 'the ICS does not claim l2_relay']], warning),
      requirement('WRN-04', '8.2.4', 'untested', [], { ...warning, description: 'A duty of the network.' }),
    ],
    {
      exitCode: 1,
      iut: { name: text, version: '2.0', clock: 'virtual', targets: [`stdio:${text}`] },
      observations: [{ kind: 'device', text: `The UE said: ${text}` }],
    },
    text,
  );
}
