import { canonicalId } from '#framework/module';
import { descendants, didYouMean, SourceError, type SourcePosition, type XmlNode } from '#framework/xml';
import { isOfDisabledModule, type CheckInput } from './Check';
import { controllerClasses } from './checkRoutes';
import { etcFilesNamed, everyElement } from './xmlFiles';

const HOLDERS = ['resource', 'aclResource', 'acl', 'ref'];
const ACL_ID = /^\w+_\w+::\w+$/;

function usedIds(node: XmlNode): string[] {
  const inAttributes = HOLDERS.map((name) => node.attributes[name] ?? '');
  const holdsOne = HOLDERS.includes(node.tag) || node.attributes['name'] === 'aclResource';
  return [...inAttributes, holdsOne ? node.text : ''].filter((value) => ACL_ID.test(value));
}

export function checkAcl(input: CheckInput): SourceError[] {
  const declared = etcFilesNamed('acl.xml')
    .flatMap(({ root }) => descendants(root))
    .map((node) => canonicalId(node.attributes['id'] ?? ''));

  const check = (written: string, at: () => SourcePosition): SourceError[] => {
    const id = canonicalId(written);
    if (!ACL_ID.test(id) || declared.includes(id) || isOfDisabledModule(id)) return [];
    return [new SourceError(at(), `No acl.xml declares "${id}".${didYouMean(id, declared)}`)];
  };
  const inXml = everyElement().flatMap((node) => usedIds(node).flatMap((id) => check(id, () => node)));
  const inControllers = controllerClasses()
    .filter(({ area }) => area === 'adminhtml')
    .flatMap(({ name, type: { resource } }) => {
      if (resource) return check(resource, () => input.locate(name, resource));
      const problem = 'An admin controller needs a static "resource". Without one it is denied to everybody.';
      return [new SourceError(input.locate(name, 'class '), problem)];
    });
  return [...inXml, ...inControllers];
}
