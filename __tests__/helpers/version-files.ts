import { versionIn as foundIn } from '../../src/version-files';

export const versionIn = async (name, text, key) => (await foundIn(name, text, key)).version;
