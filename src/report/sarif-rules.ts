import type { Message, Severity } from '../engine/messages.js';
import type { Rule } from '../engine/rule.js';
import { severityNameOf, type FormatterContext } from './context.js';

/** GitHub's bounds. */
const MAX_DESCRIPTION_LENGTH = 1024;
const MAX_TAGS = 10;

/** GitHub files every alert under a rule, so messages that have none get one of these. */
const STAND_IN_RULES: Readonly<Record<string, Rule['meta']>> = {
  'mdproof-fatal': { docs: { description: 'The file could not be linted or written' } },
  'mdproof-notice': { docs: { description: 'A directive, a setting or a fix needs attention' } },
};

export function sarifRuleId({ ruleId, fatal }: Message): string {
  return ruleId ?? (fatal ? 'mdproof-fatal' : 'mdproof-notice');
}

/** A `file:` address means nothing where the log is read, and tells where things lie on this machine. */
export function webUrl(address: string | undefined): string | undefined {
  const url = address !== undefined && URL.canParse(address) ? new URL(address) : undefined;
  return url?.protocol === 'file:' ? undefined : url?.href;
}

/** A `reportingDescriptor`. GitHub refuses empty texts, so a rule that does not describe itself is described by its ID. */
export function describeRule(id: string, severity: Severity, { rulesMeta, ruleDocs }: FormatterContext): object {
  const meta = STAND_IN_RULES[id] ?? rulesMeta?.[id];
  const description = asSentence(describedAs(meta) || `Reported by the rule ${id}`);
  const page = id in STAND_IN_RULES ? undefined : ruleDocs?.(id);
  const why = page && /^## Why\s+((?:.+\n?)+)/m.exec(page.replaceAll('\r', ''))?.[1]?.replace(/\s+/g, ' ').trim();
  const level = severityNameOf({ severity });
  return {
    id,
    shortDescription: { text: shorten(description) },
    fullDescription: { text: shorten(why ? `${description} ${why}` : description) },
    help: page ? { text: page, markdown: page } : { text: description },
    helpUri: webUrl(meta?.docs?.url),
    defaultConfiguration: { level },
    properties: {
      tags: [...new Set(['markdown', ...(meta?.tags ?? [])])].slice(0, MAX_TAGS),
      'problem.severity': level,
    },
  };
}

/** A rule in plain JavaScript can have `docs` without a description. */
function describedAs(meta: Rule['meta']): string {
  const description: unknown = meta?.docs?.description;
  return typeof description === 'string' ? description.trim() : '';
}

function asSentence(text: string): string {
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

function shorten(text: string): string {
  if (text.length <= MAX_DESCRIPTION_LENGTH) return text;
  return `${text.slice(0, MAX_DESCRIPTION_LENGTH - 1).replace(/\p{Surrogate}$/u, '')}…`;
}
