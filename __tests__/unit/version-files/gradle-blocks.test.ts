import { ownerInside } from '../../../src/version-files/gradle-blocks';

test.each([
  ['plugins', 'dependency'],
  ['pluginManager.withPlugin("java")', 'project'],
  ['javafx.plugins.withId("java")', 'tool'],
  ['named("jar")', 'publication'],
  ['tasks.withType<Jar>', 'publication'],
  ['tasks.register( "wrapper" )', 'tool'],
  ['dependencies.named("jar")', 'dependency'],
  ['task sources(type:Jar)', 'publication'],
  ['docker task a(type: Jar)', 'tool'],
  ['configure<NodeExtension>', 'tool'],
  ['publishing.configure<NodeExtension>', 'publication'],
  ['project.rootProject.javafx', 'tool'],
  ['subproject.javafx', 'unknown'],
  ['"javafx"', 'unknown'],
  ['', 'unknown'],
])('the block after %j is owned by: %s', (header, owner) =>
  expect(ownerInside(header, 'project')).toBe(owner),
);
