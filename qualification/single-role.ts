import type { RunnableCase } from '../catalogue/catalogue.js';
import type { Fault } from '../model/fault.js';
import * as condition from '../profile/condition.js';
import type { Edition } from '../profile/edition.js';
import { ICS_ITEMS, icsNamesOf, type Ics, type IcsName } from '../profile/ics-items.js';
import { ROLES } from '../profile/review-ics.js';
import type { TestParameters } from '../tester/test-parameters.js';
import { applicable, type Bench } from './bench.js';
import { MODEL } from './roster.js';
import { runSteps } from './run-steps.js';

export const holds = (text: string, ics: Ics): boolean =>
  condition.holds(condition.parseCondition(text), ics);

/** An LTE role has two discovery models, and a UE may well run both. Every other item that stands alone is a role. */
const LTE_ROLES: IcsName[][] = [
  ['relay_announcing', 'relay_discoveree'],
  ['relay_monitoring', 'relay_discoverer'],
  ['group_announcing', 'group_monitoring', 'group_discoverer', 'group_discoveree'],
];
const ROLE_ITEMS = [
  ...LTE_ROLES,
  ...ROLES.filter((item) => !LTE_ROLES.flat().includes(item)).map((item) => [item]),
];

/** What is left of a claim for a UE with one role: every other role goes, and every item that needed one. */
function narrowedTo(role: IcsName[], claim: Ics, edition: Edition): Ics {
  const names = icsNamesOf(edition);
  const ics = Object.fromEntries(
    names.map((name) => [name, claim[name] === true && (role.includes(name) || !ROLES.includes(name))]),
  );
  const unmet = (): IcsName | undefined =>
    names.find((name) => ics[name] && !holds(ICS_ITEMS[name].requires ?? '', ics));
  for (let name = unmet(); name; name = unmet()) ics[name] = false;
  return ics;
}

/** One for each role of the claim. Most devices have few roles, so a fault has to show under one of these. */
export function singleRoleClaims(claim: Ics, edition: Edition): Ics[] {
  return ROLE_ITEMS.filter((role) => role.some((item) => claim[item])).map((role) =>
    narrowedTo(role, claim, edition),
  );
}

const narrowings = new WeakMap<TestParameters, TestParameters[]>();

function singleRoles(parameters: TestParameters): TestParameters[] {
  const narrowed =
    narrowings.get(parameters) ??
    singleRoleClaims(parameters.ics, parameters.edition).map((ics) => ({ ...parameters, ics }));
  narrowings.set(parameters, narrowed);
  return narrowed;
}

/** The requirements that fail the fault, but under no claim of a single role. One that by its own condition takes two roles is left out. */
export async function missedInOneRole(
  bench: Bench,
  fault: Fault,
  failing: readonly RunnableCase[],
): Promise<string[]> {
  const missed = [];
  for (const { id, condition: needed } of bench.catalogue.requirements) {
    const own = fault.requirements.includes(id)
      ? failing.filter(({ requirement }) => requirement === id)
      : [];
    if (own.length === 0) continue;
    const claims = singleRoles(bench.parametersOf(fault)).filter(({ ics }) => holds(needed, ics));
    if (claims.length > 0 && !(await isCaught(bench, fault, own, claims))) missed.push(id);
  }
  return missed;
}

/** Whether, under one of the claims, a case fails the fault and passes the model, if it claims as the model does. */
async function isCaught(
  bench: Bench,
  fault: Fault,
  cases: RunnableCase[],
  claims: TestParameters[],
): Promise<boolean> {
  for (const parameters of claims) {
    for (const entry of applicable(cases, parameters)) {
      if ((await runSteps(bench.factoryOf(fault), entry, parameters)).verdict !== 'fail') continue;
      if (fault.claims || (await passesModel(bench, entry, parameters))) return true;
    }
  }
  return false;
}

const passedByModel = new WeakMap<TestParameters, Map<RunnableCase, boolean>>();

/** The faults of a requirement mostly ask this of the same case. */
async function passesModel(bench: Bench, entry: RunnableCase, parameters: TestParameters): Promise<boolean> {
  const known = passedByModel.get(parameters) ?? new Map<RunnableCase, boolean>();
  passedByModel.set(parameters, known);
  if (!known.has(entry))
    known.set(entry, (await runSteps(bench.factoryOf(MODEL), entry, parameters)).verdict === 'pass');
  return known.get(entry) === true;
}
