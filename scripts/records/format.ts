// A record is a text file of `## heading` lines, each followed by `input -> result` rows.

/** By heading, then by input. */
export type Sections = Map<string, Map<string, string>>;

const ARROW = ' -> ';

export function parseRecord(text: string): Sections {
  const sections: Sections = new Map();
  for (const section of text.split(/^## /m).slice(1)) {
    const [heading = '', ...rows] = section.split('\n').filter(Boolean);
    sections.set(heading, new Map(rows.map((row) => row.split(ARROW) as [string, string])));
  }
  return sections;
}

export function formatRecord(sections: Sections): string {
  const blocks = [...sections].map(([heading, rows]) =>
    [`## ${heading}`, ...[...rows].map((row) => row.join(ARROW))].join('\n'),
  );
  return `${blocks.join('\n\n')}\n`;
}

/** `a{12}` stands for twelve of that letter, so that a row shows a length at a glance. */
export function expand(text: string): string {
  return text.replace(/(.)\{(\d+)\}/gu, (_, letter: string, count) => letter.repeat(Number(count)));
}

/** What a row says for a value, or for the lack of one. */
export function resultOf(value: () => string | undefined): string {
  try {
    const text = value() ?? '(missing)';
    return text.replace(/(.)\1{9,}/g, (run, letter) => `${letter}{${run.length}}`) || '(empty)';
  } catch {
    return '(error)';
  }
}
