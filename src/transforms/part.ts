export function ownerPart(repository: string): string {
  return repository.split('/')[0] ?? '';
}

export function namePart(repository: string): string {
  return repository.split('/')[1] ?? '';
}
