import { describe, expect, it } from 'vitest';
import { styleFixed, styleMessagesOf } from '../../../support/style.js';

describe('with the recommended rules on too', () => {
  it.each([
    ['github', 'link-fragments'],
    ['mkdocs', 'no-broken-link'],
  ])('a missing anchor is reported once on %s, by %s', (target, ruleId) => {
    const messages = styleMessagesOf('# Title\n\n[Lost](#lost)\n', { target, recommended: true });
    expect(messages.map((message) => message.ruleId)).toEqual([ruleId]);
  });

  it('a link comment stays', () => {
    const page = '# Title\n\n[comment]: # (Keep this)\n\nText\n';
    expect(styleFixed(page, { recommended: true })).toContain('Keep this');
  });
});
