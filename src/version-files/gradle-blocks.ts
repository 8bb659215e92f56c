// In a Gradle script, dependencies, plug-ins and tools have a `version` too. The block says whose it is.

/** `publication` is what the project is published or packaged as. */
export type Owner = 'project' | 'publication' | 'dependency' | 'tool' | 'unknown';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** These blocks only group or delay their statements, or configure the project itself. */
const SAME_OWNER =
  words(`allprojects subprojects project rootProject configure buildscript ext extra
  if else try catch finally when switch for each forEach apply with run afterEvaluate beforeProject
  afterProject projectsEvaluated taskGraph withId withType withPlugin tasks doFirst doLast
  base java kotlin application android defaultConfig intellijPlatform`);

const OF_PUBLICATIONS = words(`publishing publications mavenPublishing uploadArchives install pom
  gradlePlugin pluginBundle pluginConfiguration patchPluginXml cocoapods processResources
  jar shadowJar bootJar war bootWar distributions ospackage buildInfo
  bukkit bungee paper nukkit modrinth publishMods`);

const OF_DEPENDENCIES = words('dependencies dependency dependencyManagement constraints parent');

/** In these blocks, `version` is that of a tool, a language or a platform. */
const OF_TOOLS = words(`javafx cmake externalNativeBuild ndk intellij docker toolchain wrapper
  node nodeJs npm yarn pnpm frontend sass scala groovy python jruby golang graalvm terraform hugo
  ktlint detekt spotless checkstyle pmd spotbugs jacoco allure lombok jooq protobuf protoc antlr
  micronaut vaadin gwt asciidoctorj jbake minecraft forge neoForge mappings parchment runServer
  elasticsearch testClusters teamcity`);

/** `header` is the statement before the block's `{`, such as `tasks.named("jar")`. */
export function ownerInside(header: string, outside: Owner): Owner {
  const name = blockName(header);
  if (outside === 'dependency' || OF_DEPENDENCIES.has(name)) return 'dependency';
  // In `gradlePlugin { plugins { create("x") { … } } }`, the plug-in is the project's own.
  if (outside === 'publication') return outside;
  if (name === 'plugins') return 'dependency';
  if (OF_PUBLICATIONS.has(name)) return 'publication';
  if (outside === 'tool' || OF_TOOLS.has(name)) return 'tool';
  return SAME_OWNER.has(name) ? outside : 'unknown';
}

/** Where a header names what its block configures. The first that matches counts. */
const NAMES = [
  // `plugins.withId("java")` only delays its statements.
  /^(?:plugins|pluginManager)\.(\w+)/,
  // `tasks.named("jar")`, `tasks.withType<Jar>` and `task sources(type: Jar)`.
  /^(?:tasks\.)?(?:named|register|getByName|withType)\W+(\w+)/,
  /^task .*\btype:\s*(\w+)/,
  /^(?:extensions\.)?configure\W(\w+)Extension\b/,
  /^(?:tasks\.)?(\w+)/,
];

function blockName(header: string): string {
  const own = header.replace(/^(?:(?:project|rootProject|gradle)\.)+/, '');
  const name = NAMES.map((pattern) => pattern.exec(own)?.[1]).find(Boolean) ?? '';
  return name.charAt(0).toLowerCase() + name.slice(1);
}
