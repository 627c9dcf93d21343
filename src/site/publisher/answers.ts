import type { Publisher } from '../../engine/site.js';
import type { TargetName } from '../../engine/target.js';
import { DEFAULT_TARGET } from '../../generators/index.js';

export const NOTHING_POINTS_ELSEWHERE: Publisher = { kind: 'github', reason: 'nothing points to another engine' };

/** The answer when the configuration names the targets. */
export function configuredPublisher(targets: readonly TargetName[], reason = 'the target is set'): Publisher {
  return { kind: targets.includes(DEFAULT_TARGET) ? 'github' : 'site', reason };
}
