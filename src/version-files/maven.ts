// The version in `pom.xml`: the project's own, and never its parent's or a dependency's.
import { InputError } from '../support/input-error';
import { versionText } from './errors';
import { childrenNamed, type Element } from './xml';

export function versionInPom(project: Element): string {
  const [version, another] = childrenNamed(project, 'version');
  if (another) {
    throw new InputError(
      'it has two versions',
      'Keep one, or choose the first with version-key: project.version.0.',
    );
  }
  if (!version && childrenNamed(project, 'parent').length > 0) {
    throw new InputError(
      'its version is inherited',
      "Give the parent's pom.xml, or write version-key: project.parent.version.",
    );
  }
  if (version?.text.includes('$')) {
    throw new InputError(
      'its version is computed from a property',
      'Say which one, as in version-key: project.properties.revision.',
    );
  }
  return versionText(version?.text, 'project.version');
}
