import { perApplication } from '#framework/context';
import { etcRoots } from '#framework/module';
import { mergeXml, type XmlNode } from '#framework/xml';

/** Values by path, for each scope key: `default`, `websites/<code or id>` or `stores/<code or id>`. */
export type ScopedValues = Map<string, Map<string, string | null>>;

function leaves(node: XmlNode, prefix: string): [string, string][] {
  return node.children.flatMap((child): [string, string][] => {
    const path = prefix + child.tag;
    return child.children.length > 0 ? leaves(child, `${path}/`) : [[path, child.text]];
  });
}

/** Every module's `config.xml`, with websites and stores keyed by code. */
export const configDefaults = perApplication(({ registry }): ScopedValues => {
  const values: ScopedValues = new Map();
  for (const scope of mergeXml(etcRoots(registry, 'config.xml'), {}).children) {
    if (scope.tag === 'default') {
      values.set('default', new Map(leaves(scope, '')));
      continue;
    }
    for (const owner of scope.children) values.set(`${scope.tag}/${owner.tag}`, new Map(leaves(owner, '')));
  }
  return values;
});
