import { expect, it } from 'vitest';
import { fixed, messagesOf } from '../../support/lint.js';
import { render } from './engines.js';
import { orFailure, renderJs } from './js-engines.js';

const renderOn = (target, page) => (target in renderJs ? orFailure(renderJs[target](page)) : render[target](page));

/**
 * Shows on each engine that the page has the fault, that the rule reports it, and that the fault is gone after the
 * fix. For a rule with no fix, `mended` is the page as an author would mend it. Where a JavaScript engine refuses
 * the page, `hasFault` gets `[failed]` and the reason.
 */
export function proves(name: string, { rule, on, page, hasFault, mended = undefined, options = [] }) {
  it.each(on)(`${rule}: ${name} (%s)`, async (target) => {
    const how = { target, rules: [rule], options };
    const before = await renderOn(target, page);
    expect(hasFault(before), before).toBe(true);
    expect(messagesOf(page, how).map(({ ruleId }) => ruleId)).toContain(rule);

    const cured = mended ?? fixed(page, how);
    const after = await renderOn(target, cured);
    expect(after).not.toMatch(/^\[failed\]/);
    expect(hasFault(after), after).toBe(false);
    expect(messagesOf(cured, how)).toEqual([]);
  });
}
