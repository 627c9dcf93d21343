import type { Traits } from '../engine/target.js';
import { CJK_FRIENDLY_EMPHASIS } from './commonmark/inline.js';
import type { Dependencies } from './dependencies.js';

/** remark, markdown-it and marked each have a `cjk-friendly` plugin. Nobody installs one to leave it unused. */
export function hasCjkPlugin(dependencies: Dependencies, plugins: readonly string[] = []): boolean {
  return dependencies.has(/cjk-friendly/) || plugins.some((name) => name.includes('cjk-friendly'));
}

export function cjkFriendlyIf(isFriendly: boolean, traits: Traits): Traits {
  return isFriendly ? { ...traits, emphasis: CJK_FRIENDLY_EMPHASIS } : traits;
}
