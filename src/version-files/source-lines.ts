// The lines of a script or a source file, for a search that must not be fooled by comments.

export interface SourceLine {
  /** Trimmed. */
  text: string;
  indent: number;
  isComment: boolean;
}

/** A block comment counts only if it starts a line, since `src/*` and a shell's `/*)` start none. */
export function sourceLines(file: string): SourceLine[] {
  const lines = file.split(/[\r\n]+/).filter((line) => line.trim());
  const lastEnd = lines.findLastIndex((line) => line.includes('*/'));
  let isInBlock = false;
  return lines.map((line, index) => {
    const text = line.trim();
    isInBlock ||= /^\/\*(?![)|/])/.test(text) && index <= lastEnd;
    const isComment = isInBlock || /^(#(?!define\b)|\/\/|--|;|dnl\b)/.test(text);
    isInBlock &&= !text.includes('*/');
    return { text, indent: line.search(/\S/), isComment };
  });
}

export function codeLines(file: string): SourceLine[] {
  return sourceLines(file).filter(({ isComment }) => !isComment);
}
