import { findTarget } from '../../../../src/names/syntax/target';

test.each([
  ['helm-chart', 'Did you mean "helm-release"? The'],
  ['kubernetes--label', 'Did you mean "k8s-label"? The'],
  ['a', '"a". The targets are listed'],
  ['amazon', 'Did you mean "s3-bucket" or "aws-rds"? The'],
  ['kubernetes-x', /mean ("[\w-]+"( or |\? )){3}The/],
])('%s', (name, message) => {
  expect(() => findTarget(name)).toThrow(message);
});
