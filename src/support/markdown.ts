/** Somebody's text as one line of GitHub's Markdown, in which it makes no element and mentions nobody. `#123` stays. */
export function asMarkdownText(text: string): string {
  return (
    text
      .replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]+/gu, ' ')
      .trim()
      .replace(/[\\`*_[\]<>&~|$]/g, '\\$&')
      // At the start of a line, these would start a heading, a list or a rule.
      .replace(/^(\d+(?=[.)])|(?=[-+=]|#(?!\d)))/, '$1\\')
      // GitHub finds mentions, addresses and emoji after it has removed backslashes, but not across a comment.
      .replace(/@|:(?! |$)|www(?=\.)/gi, '$&<!---->')
  );
}
