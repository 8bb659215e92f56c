import fc from 'fast-check';
import { lexer, parseInline } from 'marked';
import { graph, idOf, releaseAt } from '../../helpers/graph';
import { check } from '../../helpers/property';

const id = (name) => idOf(name).slice(0, 7);
const notesOf = (commits, messages, inputs = {}, paths = undefined) => {
  const head = commits.split(' ').at(-1).split('<')[0];
  const history = graph(commits, `heads/main=${head} tags/v1.2.3=a`, { messages, paths });
  return releaseAt(`main@${head}`, history, inputs).text;
};

test('the notes list what triggers a release, newest first', () => {
  const messages = {
    b: 'feat(cart): add it (#12)',
    c: 'fix: round prices',
    d: 'docs: explain',
    e: 'refactor(api)!: drop v1\n\nWhy.\n\nBREAKING CHANGE: use v2,\nwhich is faster.\nRefs: #9',
    f: 'feat: undone',
    g: `Revert "feat: undone"\n\nThis reverts commit ${idOf('f')}.`,
    h: 'feat!: theirs',
    i: 'perf: cache',
    j: 'Reapply "feat: search" (#14)',
    m: 'Merge pull request #14',
  };
  const paths = Object.fromEntries(
    [...'abcdefghij'].map((name) => [name, name === 'h' ? 'lib/a' : 'api/a']),
  );
  const inputs = {
    'version-paths': 'api',
    'version-dependencies': 'lib',
    'version-rules': 'patch = *\nnone = docs',
  };
  expect(notesOf('a b c d e f g h i j<a m<i,j', messages, inputs, paths)).toBe(`### Breaking changes

- **api:** drop v1 (${id('e')})
  use v2, which is faster.

### Features

- search (#14) (${id('j')})
- **cart:** add it (#12) (${id('b')})

### Fixes

- round prices (${id('c')})

### Dependencies

- theirs (${id('h')})

### Other changes

- cache (${id('i')})

**Full changelog:** <https://github.com/Acme/Web.App/compare/v1.2.3...v2.0.0>`);
});

test('a first release links to its commits, and a fixed level lists every commit', () => {
  const history = graph('a', 'heads/main=a', { messages: { a: 'Start' } });
  const inputs = { 'release-tag': '@acme/ui@{next}', 'version-bump': 'minor' };
  expect(releaseAt('main@a', history, inputs).text).toBe(
    `### Other changes\n\n- Start (${id('a')})\n\n**Full changelog:** <https://github.com/Acme/Web.App/commits/%40acme/ui%400.1.0>`,
  );
});

test('past 100,000 bytes, the rest is counted', () => {
  const names = Array.from({ length: 500 }, (_, index) => `c${index}`);
  const messages = Object.fromEntries(names.map((name) => [name, `fix: ${'ä'.repeat(200)}`]));
  const text = notesOf(`a ${names.join(' ')}`, messages);
  const [, rest] = /\n\nAnd (\d+) more commits\.\n\n\*\*Full changelog/.exec(text);
  expect(Number(rest) + text.match(/^- /gm).length).toBe(500);
  expect(Math.ceil(Buffer.byteLength(text) / 1000)).toBe(100);
});

const PIECES =
  `# ## - + * ** _ \` \`\`\` ~~ > < </a> <b> <!-- --> & &amp; &#64; \\ [ ] ](x) ![ [^1] [x] | = === --- 1. 2) : :+1: $
  @ @mona @acme/team a@example.com www.example.com https://example.com mailto:a@b.c #123 word ü ::error:: ##[error]`.split(
    /\s+/,
  );
const texts = fc
  .array(fc.constantFrom(...PIECES, ' ', ' ', '    ', '\t'), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join(''))
  .filter((text) => text.trim());
const plain = (text) => text.replace(/\s+/g, ' ').trim();
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };

test("to GitHub's Markdown, a commit's text stays text", () => {
  const property = fc.property(texts, fc.option(texts), texts, (subject, scope, footer) => {
    const own = scope?.replace(/[()]/g, 'x');
    const message = `fix${own ? `(${own})` : ''}: ${subject}\n\nBREAKING CHANGE: ${footer}`;
    const notes = notesOf('a b', { b: message });
    const blocks = lexer(notes).filter(({ type }) => type !== 'space');
    expect(blocks.map(({ type }) => type)).toEqual(['heading', 'list', 'paragraph']);
    const [{ tokens, task }, ...others] = blocks[1].items;
    expect([tokens.map(({ type }) => type), task, others]).toEqual([['text'], false, []]);

    const html = parseInline(tokens[0].text);
    // GitHub looks for mentions and emoji in each run of text.
    expect(html).not.toMatch(/@(?!<!---->)|:\+1:/);
    const bare = html
      .replaceAll('<!---->', '')
      .replace(/^<strong>(.*?)<\/strong>/, own ? '$1' : '$&');
    expect(bare).not.toContain('<');
    expect(bare.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name])).toBe(
      `${own ? `${plain(own)}: ` : ''}${plain(subject)} (${id('b')})\n${plain(footer)}`,
    );
    expect(notes).not.toMatch(/^\s*::|##\[/m);
  });
  check(property, 1500);
});
