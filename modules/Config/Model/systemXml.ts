import { canonicalId, etcRoots, type Registry } from '#framework/module';
import { childNamed, mergeXml, requiredAttribute, SourceError, type XmlNode } from '#framework/xml';

/** `Acme_Blog::system/posts.xml` is that module's `etc/adminhtml/system/posts.xml`. */
function withIncludes(node: XmlNode, registry: Registry, open: readonly string[]): XmlNode {
  const children = node.children.flatMap((child) => {
    if (child.tag !== 'include') return [withIncludes(child, registry, open)];
    const id = canonicalId(requiredAttribute(child, 'path'));
    if (open.includes(id)) throw new SourceError(child, `"${id}" includes itself.`);
    const [module, path] = id.split('::');
    const file = registry.etc.find((etc) => etc.module === module && etc.path === `adminhtml/${path}`);
    if (!file) throw new SourceError(child, `${module} has no file etc/adminhtml/${path}.`);
    return withIncludes(file.root, registry, [...open, id]).children;
  });
  return { ...node, children };
}

/** The `<system>` element of every module, merged. */
export function mergedSystemXml(registry: Registry): XmlNode | undefined {
  const roots = etcRoots(registry, 'adminhtml/system.xml').map((root) => withIncludes(root, registry, []));
  const identities = { tab: 'id', section: 'id', group: 'id', field: 'id', option: 'label' };
  return childNamed(mergeXml(roots, identities), 'system');
}
