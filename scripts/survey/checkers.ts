// What each service accepts, written from its own rules. Nothing here may come from src/.
// postgres-key-words.json has the words that PostgreSQL 16 refuses as a bare database or table name,
// and mariadb-key-words.json those that MariaDB 10.11 refused in CREATE DATABASE.
import { isIPv4 } from 'node:net';
import semver from 'semver';
import { parse } from 'yaml';
import mariadbWords from './mariadb-key-words.json';
import keyWords from './postgres-key-words.json';

const DNS_1123 = /^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/;
const DNS_1035 = /^[a-z](?:[a-z0-9-]{0,61}[a-z0-9])?$/;
const OCI_PATH = /^[a-z0-9]+(?:(?:\.|_|__|-+)[a-z0-9]+)*$/;
const S3_PREFIXES = ['xn--', 'sthree-', 'amzn-s3-demo-'];
const S3_SUFFIXES = ['-s3alias', '--ol-s3', '.mrap', '--x-s3', '--table-s3', '-an'];
const POSTGRES_TAKEN = ['public', 'none', 'information_schema', 'postgres', 'template0'];
const DEVICES = ['CON', 'PRN', 'AUX', 'NUL'].concat(
  [...'0123456789¹²³'].flatMap((digit) => [`COM${digit}`, `LPT${digit}`]),
);

const LABEL = /^[a-z0-9](?:[a-z0-9-]*[a-z0-9])?$/;
const SINGLE = /^[a-z0-9]+(?:-[a-z0-9]+)*$/;
const LETTER_SINGLE = /^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$/;
const MYSQL_TAKEN = ['information_schema', 'mysql', 'performance_schema', 'sys'];
const AZURE_WORDS = `access azure bing bizspark biztalk cortana directx dotnet dynamics excel
  exchange forefront groove hololens hyperv kinect lync msdn o365 office office365 onedrive onenote
  outlook powerpoint sharepoint skype visio visualstudio xbox`.split(/\s+/);

/** The `yaml` package takes a bare exponent such as `e5` for a number. YAML 1.1 and Helm do not. */
const isYamlString = (name: string) =>
  typeof parse(name, { version: '1.1' }) === 'string' || /^e-?\d+$/.test(name);

const fits = (name: string, pattern: RegExp, min: number, max: number) =>
  pattern.test(name) && name.length >= min && name.length <= max;

const onAzure = (name: string, pattern: RegExp, min: number, max: number) =>
  fits(name, pattern, min, max) &&
  !['microsoft', 'windows'].some((word) => name.includes(word)) &&
  !name.startsWith('login') &&
  !AZURE_WORDS.includes(name);

function isPythonVersion(name: string): boolean {
  const [release = '', local = 'none', ...more] = name.split('+');
  const isPublic = /^(\d+!)?\d+(\.\d+)*([._-]?(a|b|rc)\d+)?([._-]?post\d+)?([._-]?dev\d+)?$/.test(
    release,
  );
  return isPublic && more.length === 0 && /^[A-Za-z0-9]+(?:[._-][A-Za-z0-9]+)*$/.test(local);
}

function isImage(name: string): boolean {
  const [first = '', ...rest] = name.split('/');
  const hasRegistry = rest.length > 0 && (/[.:]/.test(first) || first === 'localhost');
  const labels = first.replace(/:\d+$/, '').split('.');
  return (
    name.length <= (hasRegistry ? 255 : 255 - 18) &&
    !/^[0-9a-f]{64}$/.test(name) &&
    (!hasRegistry || labels.every((label) => /^[a-z0-9]([a-z0-9-]*[a-z0-9])?$/.test(label))) &&
    (hasRegistry ? rest : [first, ...rest]).every((part) => OCI_PATH.test(part))
  );
}

/** Strictly: npm's parser would also take a leading `v` or white space. */
function isVersion(name: string) {
  const parsed = semver.parse(name);
  return parsed?.version + (parsed?.build.length ? `+${parsed.build.join('.')}` : '') === name;
}

export const IS_VALID: Record<string, (name: string) => boolean> = {
  'docker-tag': (name) => /^[A-Za-z0-9_][A-Za-z0-9._-]{0,127}$/.test(name),
  'docker-image': isImage,
  'dns-label': (name) => DNS_1123.test(name) && name.slice(2, 4) !== '--',
  'k8s-name': (name) => DNS_1035.test(name) && name !== 'default' && !name.startsWith('kube-'),
  'k8s-label': (name) => /^[A-Za-z0-9](?:[A-Za-z0-9._-]{0,61}[A-Za-z0-9])?$/.test(name),
  'helm-release': (name) => DNS_1035.test(name) && name.length <= 53 && isYamlString(name),
  's3-bucket': (name) =>
    /^[a-z0-9][a-z0-9.-]{1,61}[a-z0-9]$/.test(name) &&
    name.split('.').every((label) => DNS_1123.test(label)) &&
    !isIPv4(name.replace(/\d+/g, '1')) &&
    !S3_PREFIXES.some((prefix) => name.startsWith(prefix)) &&
    !S3_SUFFIXES.some((suffix) => name.endsWith(suffix)),
  'cloud-run': (name) => /^[a-z](?:[a-z0-9-]{0,47}[a-z0-9])?$/.test(name),
  cloudformation: (name) => /^[A-Za-z][A-Za-z0-9-]{0,127}$/.test(name),
  postgres: (name) =>
    /^[a-z_][a-z0-9_$]{0,62}$/.test(name) &&
    !name.startsWith('pg_') &&
    ![...keyWords, ...POSTGRES_TAKEN].includes(name),
  semver: isVersion,
  filename: (name) =>
    name.length > 0 &&
    Buffer.byteLength(name) <= 255 &&
    ![...name].some((character) => character < ' ' || '<>:"/\\|?*'.includes(character)) &&
    !/[. ]$/.test(name) &&
    !DEVICES.includes(name.split('.')[0]!.trimEnd().toUpperCase()),
  'netlify-alias': (name) => fits(name, SINGLE, 1, 37) && !/^[0-9a-f]{24}$/.test(name),
  'cloudflare-alias': (name) => fits(name, DNS_1035, 1, 61),
  'firebase-channel': (name) => DNS_1123.test(name) && name !== 'live',
  'fly-app': (name) => fits(name, LABEL, 3, 63),
  'azure-storage': (name) => onAzure(name, /^[a-z0-9]+$/, 3, 24),
  'azure-key-vault': (name) => onAzure(name.toLowerCase(), LETTER_SINGLE, 3, 24),
  'azure-container-app': (name) => onAzure(name, LETTER_SINGLE, 2, 32),
  'azure-web-app': (name) => onAzure(name.toLowerCase(), LABEL, 2, 40),
  'azure-static-env': (name) =>
    /^[a-z0-9]{1,16}$/i.test(name) &&
    !['default', 'prod', 'production'].includes(name.toLowerCase()),
  'aws-load-balancer': (name) =>
    fits(name.toLowerCase(), SINGLE, 1, 32) && !name.startsWith('internal-'),
  'aws-lambda': (name) => /^[A-Za-z0-9_-]{1,64}$/.test(name) && /\D/.test(name),
  'aws-iam-role': (name) => /^[\w+=,.@-]{1,64}$/.test(name),
  'aws-rds': (name) => fits(name, LETTER_SINGLE, 1, 63),
  'gcp-label': (name) => /^[a-z0-9_-]{1,63}$/.test(name),
  'gcp-name': (name) => DNS_1035.test(name),
  'gcs-bucket': (name) =>
    /^[a-z0-9][a-z0-9_-]{1,61}[a-z0-9]$/.test(name) &&
    !/^goog|google/.test(name.replaceAll('0', 'o')),
  'k8s-workload': (name) => fits(name, LABEL, 1, 52),
  'compose-project': (name) =>
    /^[a-z0-9][a-z0-9_-]*$/.test(name) && OCI_PATH.test(`${name}-web`) && !name.endsWith('-'),
  'npm-tag': (name) =>
    /^[\w.-]+$/.test(name) &&
    !/^[^a-z0-9]|^v*(?:[0-9]+|x)(?:\.|$)|\.(?:tgz|tar|tar.gz)$/i.test(name) &&
    semver.validRange(name) === null &&
    name !== 'latest',
  pep440: isPythonVersion,
  'deb-version': (name) =>
    /^(\d+:)?\d([A-Za-z0-9.+~-]*-[A-Za-z0-9.+~]+|[A-Za-z0-9.+~]*)$/.test(name),
  'rpm-version': (name) => /^[\w.+~^]+$/.test(name) && !name.includes('..'),
  mysql: (name) =>
    /^[a-z][a-z0-9_]{0,62}$/.test(name) && ![...mariadbWords, ...MYSQL_TAKEN].includes(name),
};
