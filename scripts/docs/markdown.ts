export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

export function code(text: string | undefined): string {
  if (!text) return '_empty_';
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}
