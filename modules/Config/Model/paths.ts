import { configDefaults } from '#framework/config';
import { UserError } from '#framework/error';
import { didYouMean } from '#framework/xml';
import { MASK, structure } from './structure';

/** Every path that a `system.xml` or a `config.xml` declares. */
export function knownPaths(): string[] {
  const defaults = [...configDefaults().values()].flatMap((values) => [...values.keys()]);
  return [...new Set([...structure().fieldsByPath.keys(), ...defaults])].sort();
}

/** A stored value as people may see it. */
export function masked(path: string, value: string): string {
  return value !== '' && structure().fieldsByPath.get(path)?.isSecret ? MASK : value;
}

export function unknownPath(path: string): UserError {
  return new UserError('There is no setting "%1".%2', path, didYouMean(path, knownPaths()));
}
