import type { Amd, AmdModule } from './resolveAmd';

/** The bundle that is part of the loader's own file. */
export const BOOT_BUNDLE = 'boot';

function matcherOf(pattern: string): RegExp {
  const literals = pattern.split('*').map((part) => part.replace(/[^\w/]/g, '\\$&'));
  return new RegExp(`^${literals.join('.*')}$`);
}

/**
 * Tells which bundle claims a module: the one with the longest pattern, or on a tie the later one.
 * A library must be named in full, and an unclaimed mixin travels with its target.
 */
export function bundleFinder({ config, modules }: Amd): (module: AmdModule) => string | undefined {
  const claims = Object.entries(config.bundles)
    .flatMap(([name, patterns]) =>
      patterns.map((pattern) => ({ name, pattern, matcher: matcherOf(pattern) })),
    )
    .sort((first, second) => first.pattern.length - second.pattern.length);
  const claimOn = ({ id, isLibrary }: AmdModule): string | undefined =>
    claims.findLast(({ pattern, matcher }) => (isLibrary ? pattern === id : matcher.test(id)))?.name;

  return (module) => {
    if (Object.hasOwn(config.shim, module.id)) return undefined;
    const mixin = config.mixins.find(({ id, isEnabled }) => isEnabled && id === module.id);
    const target = mixin && modules.get(mixin.target);
    return claimOn(module) ?? (target && claimOn(target));
  };
}
