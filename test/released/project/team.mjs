// A plugin as it is written for the first release. It must keep working unchanged.
const survey = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Say what a rule sees' },
    fixable: true,
    hasSuggestions: true,
    messages: { word: 'Avoid "{{word}}".', drop: 'Remove it.' },
    schema: [{ type: 'object', properties: { word: { type: 'string' } }, additionalProperties: false }],
    defaultOptions: [{ word: 'leverage' }],
    triggers: ['#', /^We /],
  },
  create({ id, document, options: [{ word }], targets, site, filename, isRuleOn, report }) {
    const say = (node, ...facts) => report({ node, message: facts.join(' ') });
    return {
      root(node) {
        const traits = targets.map((each) => [
          each.name,
          each.htmlBlockEnd,
          each.tablesNeedBlankLines,
          each.commentBreaks,
        ]);
        say(node, id, filename.endsWith('.md'), isRuleOn('heading-increment'), isRuleOn('prefer-portable-comment'));
        say(node, JSON.stringify(traits), site.shortcode('note').body, document.frontMatter?.format);
      },
      'heading:exit': (node) => say(node, node.depth, node.parent.type, document.lineAt(node.range[0]).kind),
      'token:codeText': (token) => say(token, document.getText(token), document.isInCode(token.range[0])),
      shortcode: (call) => say(call, call.name, call.form, call.parameters[0].value, document.isMasked(call.open)),
      templateTag: (tag) => say(tag, tag.kind, tag.name),
      comment: (comment) => say(comment, comment.form, comment.value.trim()),
      htmlElement: (element) => say(element, element.name, element.end, element.open.attributes[0].value),
      text(node) {
        const at = node.value.indexOf(word);
        if (at < 0) return;
        const range = [node.range[0] + at, node.range[0] + at + word.length];
        const suggest = [{ messageId: 'drop', fix: (fixer) => fixer.removeRange(range) }];
        report({
          range,
          messageId: 'word',
          data: { word },
          fix: (fixer) => fixer.replaceTextRange(range, 'use'),
          suggest,
        });
      },
    };
  },
};

export default { rules: { survey } };
