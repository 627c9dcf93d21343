import { expect, it } from 'vitest';
import { fixed, messagesOf } from '../../support/lint.js';
import { render } from './engines.js';

/**
 * Shows on each engine that the page has the fault, that the rule reports it, and that the fault is gone after the
 * fix. For a rule with no fix, `mended` is the page as an author would mend it.
 */
export function proves(name: string, { rule, on, page, hasFault, mended = undefined, options = [] }) {
  it.each(on)(`${rule}: ${name} (%s)`, (target) => {
    const how = { target, rules: [rule], options };
    const before = render[target](page);
    expect(hasFault(before), before).toBe(true);
    expect(messagesOf(page, how).map(({ ruleId }) => ruleId)).toContain(rule);

    const cured = mended ?? fixed(page, how);
    const after = render[target](cured);
    expect(hasFault(after), after).toBe(false);
    expect(messagesOf(cured, how)).toEqual([]);
  });
}
