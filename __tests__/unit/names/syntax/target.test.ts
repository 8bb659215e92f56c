import { findTarget } from '../../../../src/names/syntax/target';

test.each([
  ['helm-chart', 'Did you mean "helm-release"?'],
  ['kubernetes--label', 'Did you mean "k8s-label"?'],
  ['a', '"a". The targets are docker-tag'],
  ['amazon', 'Did you mean "s3-bucket" or "aws-rds"?'],
  ['kubernetes-x', /mean ("[\w-]+"( or |\?$)){3}/],
])('%s', (name, message) => {
  expect(() => findTarget(name)).toThrow(message);
});
