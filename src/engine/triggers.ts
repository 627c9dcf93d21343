import type { Document } from '../document/document.js';
import { indexAt } from '../document/position.js';
import type { Section } from '../document/section.js';

export type Trigger = string | RegExp;

const searchPatterns = new WeakMap<RegExp, RegExp>();

/** `^` and `$` in a trigger mean the edges of a line, wherever that line is. */
function searchPatternOf(trigger: RegExp): RegExp {
  let pattern = searchPatterns.get(trigger);
  if (!pattern) {
    pattern = new RegExp(trigger.source, `${trigger.flags.replace(/[gmy]/g, '')}gm`);
    searchPatterns.set(trigger, pattern);
  }
  return pattern;
}

function findTrigger(text: string, trigger: Trigger, from: number): number {
  if (typeof trigger === 'string') return text.indexOf(trigger, from);
  const pattern = searchPatternOf(trigger);
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? -1;
}

/** Tells whether a text holds any of a rule's triggers. Many rules share one, so each is looked for once. */
export function triggerTest(text: string): (triggers: readonly Trigger[]) => boolean {
  const known = new Map<Trigger, boolean>();
  const occurs = (trigger: Trigger): boolean => {
    let found = known.get(trigger);
    if (found === undefined) known.set(trigger, (found = findTrigger(text, trigger, 0) >= 0));
    return found;
  };
  return (triggers) => triggers.some(occurs);
}

/** The sections in which a trigger starts. */
export function triggeredSections({ text, sections }: Document, triggers: readonly Trigger[]): Set<Section> {
  const found = new Set<Section>();
  for (const trigger of triggers) {
    let at = findTrigger(text, trigger, 0);
    while (at >= 0) {
      const index = indexAt(sections, at);
      const section = sections[index];
      if (section) found.add(section);
      const next = sections[index + 1];
      at = next ? findTrigger(text, trigger, next.range[0]) : -1;
    }
  }
  return found;
}
