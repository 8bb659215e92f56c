export const BLOCKS: Record<string, () => string> = {};
