import type { Document } from '../../document/document.js';
import type { Message } from '../../engine/messages.js';
import type { Rule } from '../../engine/rule.js';
import type { ActiveRule, ForeignDirectives } from '../../engine/settings.js';
import { withDefaults } from '../rule-options.js';
import { describeFailure, parseSettings, type Settings } from './read.js';
import { findRuleIds, type StyleRules } from './rule-names.js';
import { evaluateConfig, type RuleSetting } from './rule-settings.js';

/** The configuration that a page's comments start from. */
export interface PageConfig {
  readonly styleRules: StyleRules;
  readonly config: Settings;
  readonly settings: ReadonlyMap<string, RuleSetting>;
}

interface Comment {
  readonly action: string;
  readonly argument: string;
  readonly line: number;
  readonly column: number;
}

type RuleIds = ReadonlySet<string>;

const COMMENT_START =
  /(?:<!--|\{\s*\/\*)\s*markdownlint-((?:dis|en)able(?:-file)?|disable(?:-next)?-line|capture|restore|configure-file)(?=\s|-->|\*\/)/gi;

/** Works out what the `<!-- markdownlint-… -->` comments of a page ask for. They steer the style rules alone. */
export function readComments(
  document: Document,
  configured: readonly ActiveRule[],
  page: PageConfig,
): ForeignDirectives | undefined {
  const comments = findComments(document);
  if (comments.length === 0) return undefined;
  const { styleRules } = page;
  const problems: Message[] = [];
  const { available, enabled } = configureFile(comments, configured, page, problems);
  const idsOf = ({ argument }: Comment): readonly string[] =>
    argument === '' ? [...available.keys()] : argument.split(/\s+/).flatMap((name) => findRuleIds(styleRules, name));

  const states = followSwitches(comments, enabled, idsOf);
  const silenced = silencedByLine(comments, idsOf);
  const everOn = new Set([...new Set(states.map(({ on }) => on))].flatMap((on) => [...on]));
  return {
    rules: [
      ...configured.filter(({ id }) => !Object.hasOwn(styleRules, id)),
      ...[...available.values()].filter(({ id }) => everOn.has(id) || enabled.has(id)),
    ],
    suppresses: ({ ruleId, line }) =>
      ruleId !== null &&
      available.has(ruleId) &&
      (!stateAt(states, line).has(ruleId) || Boolean(silenced.get(line)?.has(ruleId))),
    problems,
  };
}

/**
 * As in markdownlint, a comment counts even in code, and only `configure-file` may span lines. The form in braces counts
 * wherever the page may be MDX.
 */
function findComments(document: Document): Comment[] {
  const { text, dialect } = document;
  const mayBeMdx = dialect.mdx !== undefined || dialect.containers?.family === 'unknown';
  const closers = new Set(mayBeMdx ? ['-->', '*/'] : ['-->']);
  const comments: Comment[] = [];
  COMMENT_START.lastIndex = document.frontMatter?.range[1] ?? 0;
  for (let match = COMMENT_START.exec(text); match; match = COMMENT_START.exec(text)) {
    const closer = match[0].startsWith('{') ? '*/' : '-->';
    const end = closers.has(closer) ? text.indexOf(closer, COMMENT_START.lastIndex) : -1;
    if (end < 0) {
      closers.delete(closer);
      continue;
    }
    const action = (match[1] ?? '').toLowerCase();
    const argument = text.slice(COMMENT_START.lastIndex, end).trim();
    const { line, column } = document.pointAt(match.index);
    if (action === 'configure-file' || document.pointAt(end).line === line) {
      comments.push({ action, argument, line, column });
    }
    COMMENT_START.lastIndex = end;
  }
  return comments;
}

/** Applies `configure-file`. Gives the style rules that a comment can turn on, and those that are on without one. */
function configureFile(
  comments: readonly Comment[],
  configured: readonly ActiveRule[],
  { styleRules, config, settings }: PageConfig,
  problems: Message[],
): { available: Map<string, ActiveRule>; enabled: RuleIds } {
  const merged = { ...config };
  for (const { action, argument, line, column } of comments) {
    if (action !== 'configure-file') continue;
    try {
      Object.assign(merged, parseSettings(argument));
    } catch (error) {
      const message = `This markdownlint-configure-file comment has no effect: ${describeFailure(error)}.`;
      problems.push({ ruleId: null, severity: 1, message, line, column });
    }
  }
  const available = new Map<string, ActiveRule>();
  const enabled = new Set<string>();
  for (const [id, setting] of evaluateConfig(merged, styleRules, () => undefined)) {
    const before = settings.get(id);
    const active = configured.find((each) => each.id === id);
    // mdproof's own configuration turned this rule off, and it has the last word.
    if (before?.enabled && !active) continue;
    const rule = styleRules[id] as Rule;
    const kept = JSON.stringify(setting) === JSON.stringify(before) ? active : undefined;
    available.set(id, kept ?? { id, rule, severity: setting.severity, options: withDefaults(rule, setting.options) });
    if (kept ?? setting.enabled) enabled.add(id);
  }
  return { available, enabled };
}

/** The rules that are on from a line downwards. */
interface State {
  readonly line: number;
  readonly on: RuleIds;
}

type IdsOf = (comment: Comment) => readonly string[];

function followSwitches(comments: readonly Comment[], enabled: RuleIds, idsOf: IdsOf): State[] {
  const switched = (on: RuleIds, comment: Comment): RuleIds => {
    const ids = idsOf(comment);
    return new Set(comment.action.startsWith('enable') ? [...on, ...ids] : [...on].filter((id) => !ids.includes(id)));
  };
  let on = comments.filter(({ action }) => action.endsWith('able-file')).reduce(switched, enabled);
  let captured = enabled;
  const states = [{ line: 0, on }];
  for (const comment of comments) {
    if (comment.action === 'capture') captured = on;
    else if (comment.action === 'restore') on = captured;
    else if (comment.action.endsWith('able')) on = switched(on, comment);
    states.push({ line: comment.line, on });
  }
  return states;
}

function stateAt(states: readonly State[], line: number): RuleIds {
  let [low, high] = [0, states.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((states[middle] as State).line <= line) low = middle;
    else high = middle;
  }
  return (states[low] as State).on;
}

function silencedByLine(comments: readonly Comment[], idsOf: IdsOf): Map<number, RuleIds> {
  const byLine = new Map<number, RuleIds>();
  for (const comment of comments.filter(({ action }) => action.endsWith('-line'))) {
    const line = comment.line + (comment.action === 'disable-next-line' ? 1 : 0);
    byLine.set(line, new Set([...(byLine.get(line) ?? []), ...idsOf(comment)]));
  }
  return byLine;
}
