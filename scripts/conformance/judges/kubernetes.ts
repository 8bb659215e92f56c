import { findProgram } from '../../programs/find';
import { byHalves, type Judge, oneByOne } from '../judge';
import { folderWith, run, succeeds } from '../process';

const CHART = 'apiVersion: v2\nname: chart\nversion: 1.0.0\n';
const manifest = (kind: string, name: string) =>
  JSON.stringify({ apiVersion: 'v1', kind, metadata: { name } });

/** Helm's linter uses Kubernetes' own rule for each kind's names. */
const lintAs = (...kinds: string[]) =>
  byHalves(async (names) => {
    const objects = kinds.flatMap((kind) => names.map((name) => manifest(kind, name)));
    const files = { 'Chart.yaml': CHART, 'templates/all.yaml': objects.join('\n---\n') };
    return succeeds(findProgram('helm'), ['lint', '--strict', folderWith(files)]);
  });

/** As in a stock chart, the release's name stands unquoted where a string must. */
async function refusedReleases(names: string[]): Promise<string[]> {
  const template = 'kind: {{ kindOf (fromYaml (print "name: " .Release.Name)).name }}-value';
  const chart = folderWith({ 'Chart.yaml': CHART, 'templates/kind.yaml': template });
  const helm = findProgram('helm');
  const asReleases = await oneByOne(async (name) => {
    const { stdout } = await run(helm, ['template', '--', name, chart]);
    return stdout.includes('kind: string-value');
  })(names);
  return [...new Set([...asReleases, ...(await lintAs('Service')(names))])];
}

export const KUBERNETES: Judge[] = [
  {
    target: 'k8s-name',
    tool: 'Helm',
    needs: { programs: ['helm'] },
    controls: ['4821-fix', 'main'],
    refused: lintAs('Namespace', 'Service'),
  },
  {
    target: 'helm-release',
    tool: 'Helm',
    needs: { programs: ['helm'] },
    controls: ['no', 'main'],
    refused: refusedReleases,
  },
  {
    target: 'k8s-label',
    tool: 'kubectl',
    needs: { programs: ['kubectl'] },
    controls: ['_main', 'main'],
    refused: byHalves(async (names) => {
      const labels = names.map((name, index) => `k${index}=${name}`);
      const args = ['label', '--local', '--filename=-', '--output=name', ...labels];
      return succeeds(findProgram('kubectl'), args, { input: manifest('Pod', 'pod') });
    }),
  },
];
