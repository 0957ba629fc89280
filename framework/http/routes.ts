import { perApplication } from '#framework/context';
import { canonicalId, etcRoots, type Registry } from '#framework/module';
import { childrenNamed, mergeXml, requiredAttribute, type XmlNode } from '#framework/xml';

export interface Route {
  id: string;
  frontName: string;
  /** The modules whose controllers are tried, in order. */
  modules: string[];
}

function orderModules(nodes: readonly XmlNode[]): string[] {
  const nameOf = (node: XmlNode): string => canonicalId(requiredAttribute(node, 'name'));
  const ordered: string[] = [];
  for (const node of nodes) {
    const { before, after } = node.attributes;
    const anchor = ordered.indexOf(canonicalId(before ?? after ?? ''));
    const fallback = before ? 0 : ordered.length;
    ordered.splice(anchor === -1 ? fallback : anchor + (before ? 0 : 1), 0, nameOf(node));
  }
  return ordered;
}

export function readRoutes(registry: Pick<Registry, 'etc'>, area: string): Route[] {
  const roots = etcRoots(registry, `${area}/routes.xml`);
  const merged = mergeXml(roots, { router: 'id', route: 'id', module: 'name' });
  return merged.children.flatMap((router) =>
    childrenNamed(router, 'route').map((route) => ({
      id: requiredAttribute(route, 'id'),
      frontName: requiredAttribute(route, 'frontName'),
      modules: orderModules(childrenNamed(route, 'module')),
    })),
  );
}

export const routesOf = perApplication(({ registry }, area: string) => readRoutes(registry, area));
