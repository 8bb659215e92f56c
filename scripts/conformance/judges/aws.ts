import { load, type Untyped } from '../install';
import { byHalves, type Judge, unlessThrown } from '../judge';

/** Builds one construct with the name, in a stack of its own. Nothing is deployed. */
function byCdk(
  target: string,
  bad: string,
  build: (cdk: Untyped, stack: Untyped, name: string) => unknown,
): Judge {
  return {
    target,
    tool: 'The AWS CDK',
    needs: { npm: ['aws-cdk-lib@2.278.0', 'constructs@10.8.1'] },
    controls: [bad, 'main'],
    refused: unlessThrown((name) => {
      const cdk = load('aws-cdk-lib');
      const stack = new cdk.Stack(new cdk.App({ autoSynth: false }), 'Stack');
      build(cdk, stack, name);
      const errors = stack.node.findAll().flatMap(({ node }: Untyped) => node.validate());
      if (errors.length > 0) throw new Error(errors[0]);
    }),
  };
}

function rdsAccepts(names: string[]): boolean {
  const { CompositeEngine, TemplateContent } = load('@aws/cloudformation-validate');
  const instances = names.map((DBInstanceIdentifier, index) => [
    `Instance${index}`,
    { Type: 'AWS::RDS::DBInstance', Properties: { DBInstanceIdentifier } },
  ]);
  const template = JSON.stringify({ Resources: Object.fromEntries(instances) });
  const engine = new CompositeEngine();
  const { diagnostics } = engine.validateTemplate(new TemplateContent(template));
  engine.free();
  return !diagnostics.some(
    ({ severity, propertyPath }: Untyped) =>
      severity !== 'INFO' && propertyPath?.endsWith('DBInstanceIdentifier'),
  );
}

export const AWS: Judge[] = [
  byCdk('s3-bucket', 'a..b', ({ aws_s3 }, stack, bucketName) => {
    new aws_s3.Bucket(stack, 'Bucket', { bucketName });
  }),
  byCdk('cloudformation', '4821-fix', ({ Stack }, stack, stackName) => {
    new Stack(stack.node.root, 'Named', { stackName });
  }),
  byCdk('aws-load-balancer', 'internal-fix', (cdk, stack, loadBalancerName) => {
    const vpc = cdk.aws_ec2.Vpc.fromVpcAttributes(stack, 'Vpc', {
      vpcId: 'vpc',
      availabilityZones: ['zone'],
      privateSubnetIds: ['subnet'],
      privateSubnetRouteTableIds: ['table'],
    });
    const { NetworkLoadBalancer } = cdk.aws_elasticloadbalancingv2;
    new NetworkLoadBalancer(stack, 'Balancer', { vpc, loadBalancerName });
  }),
  byCdk('aws-lambda', 'a.b', ({ aws_lambda: { Code, Function, Runtime } }, stack, functionName) => {
    const code = Code.fromInline('pass');
    new Function(stack, 'Function', {
      functionName,
      code,
      handler: 'a.b',
      runtime: Runtime.PYTHON_3_13,
    });
  }),
  byCdk('aws-iam-role', 'a/b', ({ aws_iam }, stack, roleName) => {
    new aws_iam.Role(stack, 'Role', { roleName, assumedBy: new aws_iam.AccountRootPrincipal() });
  }),
  {
    target: 'aws-rds',
    tool: "CloudFormation's validator",
    needs: { npm: ['@aws/cloudformation-validate@1.17.1'] },
    controls: ['4821-fix', 'main'],
    refused: byHalves(rdsAccepts),
  },
];
