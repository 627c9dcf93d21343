import fc from 'fast-check';

// prettier-ignore
const PIECES = [
  '{{<', '>}}', '{{%', '%}}', '{{</*', '*/>}}', '{{< a >}}', '{{< /a >}}', '{{% b %}}', '{{% /b %}}', '{{< ref "', '{{< note >}}', '{{< /note >}}',
  '{{', '}}', '{%', '%}', '{%-', '-%}', '{#', '#}', '{% raw %}', '{% endraw %}', '{% if a %}', '{% else %}', '{% endif %}',
  '{% comment %}', '{% endcomment %}', '{:', '{::comment}', '{:/}', '}', '\\(', '\\)', '\\[', '\\]', '$', '$$',
  '<', '>', '</', '/>', '<div', '<div>', '</div>', '<p>', '</p>', '<a href=', '<script>', '</script>', '<pre>', '<svg>', '<td>', '<table>',
  '<!--', '-->', '<!', '<?', '<![CDATA[', ' markdown="1"', '[', ']', '(', ')', '](', ']:', '[//]: # (', '[^a]', '#', '`', '```', '~~~',
  '"', "'", '“', '=', '/', '\\', '|', '*', '_', '-', '---', '+++', '!!! a', '///', ':', '&', 'a', 'b c', '😀', '\u00A0', '\uFEFF',
  ' ', ' ', '  ', '    ', '\t', '\n', '\n', '\n', '\n\n', '\r\n', '\r', '\n> ', '\n- ',
];

/** The delimiters of every syntax that the document lexes, in any order. */
export const syntaxSoup = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 24, size: 'max' })
  .map((pieces) => pieces.join(''));
