import { resolve } from '#framework/context';
import { Authorization } from '#framework/security';
import type { FileKind } from '../../Api/Importers';

/** The kinds whose data the signed-in user may handle. */
export async function allowedKinds<Kind extends FileKind>(pool: {
  kinds(): string[];
  get(kind: string): Kind;
}): Promise<[name: string, kind: Kind][]> {
  const allowed: [string, Kind][] = [];
  for (const name of pool.kinds()) {
    const kind = pool.get(name);
    if (await resolve(Authorization).isAllowed(kind.resource)) allowed.push([name, kind]);
  }
  return allowed;
}
