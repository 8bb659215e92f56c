export function variableName(name: string, prefix: string): string {
  return (prefix + name).toUpperCase();
}

export function outputName(name: string): string {
  return name.toLowerCase().replace(/^github_/, '');
}
