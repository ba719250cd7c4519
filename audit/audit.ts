import type { Edition } from '../profile/edition.js';
import { falseCitations, type Citation } from './citations.js';
import type { Change, Comparison, Match } from './compare.js';
import type { Entry } from './ledger.js';
import { TITLE, type Statement } from './statements.js';

export const STATUSES = ['tested', 'untested', 'out-of-scope', 'informative', 'unaccounted'] as const;

export type Status = (typeof STATUSES)[number];

export interface AuditedStatement extends Omit<Statement, 'fingerprint'> {
  status: Status;
  requirements: string[];
  /** Why no requirement is named. */
  reason?: string;
  /** Of an untested statement that names no requirement. The others have the labels of their Rules. */
  label?: 'not observable' | 'not yet covered';
  /** The part of a tested statement that no scenario checks. */
  except?: string;
  change?: Change;
  /** The requirements of the statement that this one seems to replace. */
  formerRequirements?: string[];
}

/** What `audit --json` prints. */
export interface Audit {
  format: 1;
  spec: string;
  edition: Edition;
  statements: AuditedStatement[];
  unaccounted: number;
  /** Statements that the ledger has and the file's copy of their clause has not. */
  gone: { clause: string; item: string; fingerprint: string; requirements: string[] }[];
  /** Covered clauses that the file does not hold. They were not audited. */
  absentClauses: string[];
  /** Rules that cite a clause which the text lacks. */
  falseCitations: { requirement: string; clause: string }[];
}

/** By requirement id, whether its Rule has a scenario in the edition. */
export type TestedRules = ReadonlyMap<string, boolean>;

export function auditOf(
  comparison: Comparison,
  rules: TestedRules,
  citations: readonly Citation[] = [],
): Audit {
  const { ledger, held, matches, gone } = comparison;
  const statements = matches
    .filter(({ entry }) => entry?.item !== TITLE || entry.todo !== undefined)
    .map((match) => audited(match, rules));
  return {
    format: 1,
    spec: ledger.spec,
    edition: ledger.edition,
    statements,
    unaccounted: statements.filter(({ status }) => status === 'unaccounted').length,
    gone: gone.map(({ clause, item, fingerprint, requirements = [] }) => ({
      clause,
      item,
      fingerprint,
      requirements,
    })),
    absentClauses: Object.keys(ledger.clauses).filter((clause) => !held.includes(clause)),
    falseCitations: falseCitations(comparison, citations).map(({ id, clause }) => ({
      requirement: id,
      clause,
    })),
  };
}

export function isClean(audit: Audit): boolean {
  return audit.unaccounted === 0 && audit.gone.length === 0 && audit.falseCitations.length === 0;
}

function audited(match: Match, rules: TestedRules): AuditedStatement {
  const { fingerprint, ...statement } = match.statement;
  if (match.entry) return { ...statement, requirements: [], ...accountOf(match.entry, rules) };
  const { change, was } = match;
  return {
    ...statement,
    requirements: [],
    status: 'unaccounted',
    change,
    formerRequirements: was?.requirements,
  };
}

type Account = Pick<AuditedStatement, 'status' | 'reason' | 'label' | 'except'> & { requirements?: string[] };

export function accountOf(entry: Entry, rules: TestedRules): Account {
  const { requirements, informative, 'out-of-scope': outOfScope, gap, unobservable, except } = entry;
  if (informative) return { status: 'informative', reason: informative };
  if (outOfScope) return { status: 'out-of-scope', reason: outOfScope };
  if (gap) return { status: 'untested', reason: gap, label: 'not yet covered' };
  if (unobservable) return { status: 'untested', reason: unobservable, label: 'not observable' };
  if (!requirements) return { status: 'unaccounted', reason: 'its ledger entry is not filled in' };
  const unknown = requirements.find((id) => !rules.has(id));
  if (unknown)
    return { status: 'unaccounted', reason: `its ledger entry names ${unknown}, which is no Rule` };
  const tested = requirements.filter((id) => rules.get(id));
  if (tested.length === 0) return { status: 'untested', requirements };
  const untested = requirements.filter((id) => !rules.get(id)).map((id) => `what the untested ${id} covers`);
  const exceptions = [except ?? [], untested].flat().join('; ');
  return { status: 'tested', requirements: tested, except: exceptions || undefined };
}
