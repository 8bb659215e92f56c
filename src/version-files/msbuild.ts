// The version in a .NET project or `.props` file.
import { InputError } from '../support/input-error';
import { versionText } from './errors';
import { type Element, literalText } from './xml';

interface Property extends Element {
  /** Only some builds set it. */
  isConditional: boolean;
}

export function versionInMsbuild(project: Element): string {
  const properties = propertiesIn(project, false);
  const version = valueOf('Version', properties);
  if (version) return version;
  const prefix = versionText(
    valueOf('VersionPrefix', properties) || undefined,
    'Version or VersionPrefix',
  );
  const suffix = valueOf('VersionSuffix', properties);
  return suffix ? `${prefix}-${suffix}` : prefix;
}

/** A package reference has a `Version` too, but not in a `PropertyGroup`. */
function propertiesIn(parent: Element, isInCondition: boolean): Property[] {
  return parent.children.flatMap((child) => {
    const isConditional =
      isInCondition || hasCondition(child) || ['Choose', 'Target'].includes(child.name);
    return parent.name === 'PropertyGroup'
      ? { ...child, isConditional }
      : propertiesIn(child, isConditional);
  });
}

/** `<Version Condition="'$(Version)' == ''">` only lets the command line override the value. */
function hasCondition({ name, attributes: { Condition = '' } }: Element): boolean {
  return !['', `'$(${name})'==''`].includes(Condition.replace(/\s/g, ''));
}

/** Empty if the property is not set. MSBuild ignores the letter case of its name. */
function valueOf(name: string, properties: Property[]): string {
  const found = properties.filter((property) => property.name.toLowerCase() === name.toLowerCase());
  const answers = new Set(found.map(({ text }) => text));
  // Without the condition, the property is empty.
  if (found.every(({ isConditional }) => isConditional)) answers.add('');
  if (answers.size === 1) return found[0] ? literalText(found[0]) : '';
  const example = name === 'Version' ? name : 'VersionPrefix';
  throw new InputError(
    `its ${name} has two answers, since it is set twice or under a condition`,
    `Choose a value with version-key, as in Project.PropertyGroup.0.${example} for the first group.`,
  );
}
