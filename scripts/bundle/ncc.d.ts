declare module '@vercel/ncc' {
  export default function ncc(
    entry: string,
    options: object,
  ): Promise<{ code: string; assets: Record<string, { source: string | Buffer }> }>;
}
