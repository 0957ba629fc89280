import { perApplication } from '#framework/context';
import { canonicalId, etcRoots } from '#framework/module';
import { childNamed, isTrue, mergeXml, requiredAttribute, type XmlNode } from '#framework/xml';
import { ANY_ADMIN } from './access';

/** A role with this resource may do everything, now and after new modules arrive. @api */
export const ALL_RESOURCES = 'Cerise_Backend::all';

/** @api */
export interface AclResource {
  id: string;
  /** Not yet translated. */
  title: string;
  /** From the top of the tree down, without its root. */
  ancestors: string[];
}

function withCanonicalIds(node: XmlNode): XmlNode {
  const { id } = node.attributes;
  const attributes = id ? { ...node.attributes, id: canonicalId(id) } : node.attributes;
  return { ...node, attributes, children: node.children.map(withCanonicalIds) };
}

function below(parent: XmlNode | undefined, ancestors: string[]): AclResource[] {
  const orderOf = (node: XmlNode): number => Number(node.attributes['sortOrder'] ?? 0);
  return (parent?.children ?? [])
    .filter((node) => !isTrue(node.attributes['disabled']))
    .sort((first, second) => orderOf(first) - orderOf(second))
    .flatMap((node) => {
      const id = requiredAttribute(node, 'id');
      return [{ id, title: node.attributes['title'] ?? id, ancestors }, ...below(node, [...ancestors, id])];
    });
}

/** Every resource of `acl.xml` by id, each parent before its children. @api */
export const aclResources = perApplication(({ registry }): ReadonlyMap<string, AclResource> => {
  const merged = mergeXml(etcRoots(registry, 'acl.xml').map(withCanonicalIds), { resource: 'id' });
  const roots = childNamed(childNamed(merged, 'acl'), 'resources')?.children;
  const root = roots?.find((node) => node.attributes['id'] === ANY_ADMIN);
  return new Map(below(root, []).map((resource) => [resource.id, resource]));
});

/** The test for a role's list. A resource brings its ancestors, and an undeclared one needs `ALL_RESOURCES`. @api */
export function grantOf(listed: readonly string[]): (resource: string) => boolean {
  // `self` is a customer's own data, which no role stands for.
  if (listed.includes(ALL_RESOURCES)) return (resource) => resource !== 'self';

  const declared = listed.flatMap((id) => aclResources().get(id) ?? []);
  const held = new Set([ANY_ADMIN, ...declared.flatMap(({ id, ancestors }) => [id, ...ancestors])]);
  return (resource) => held.has(resource);
}
