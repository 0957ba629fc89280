import {
  argumentType,
  childrenNamed,
  didYouMean,
  isTrue,
  requiredAttribute,
  scalarArgument,
  SourceError,
  type XmlNode,
} from '#framework/xml';
import type { Container } from './Container';

/** The value of an `<argument>` or `<item>` of `di.xml`. Arrays become objects keyed by item name. */
export function argumentValue(node: XmlNode, container: Container): unknown {
  switch (argumentType(node)) {
    case 'array':
      return Object.fromEntries(
        sortedItems(node).map((item) => [requiredAttribute(item, 'name'), argumentValue(item, container)]),
      );
    case 'object':
      return objectValue(node, container);
    case 'const':
      return constantValue(node, container);
    case 'init_parameter': {
      const variable = node.text.includes('::') ? String(constantValue(node, container)) : node.text;
      return process.env[variable];
    }
    default:
      return scalarArgument(node, ['array', 'object', 'const', 'init_parameter']);
  }
}

function sortedItems(node: XmlNode): XmlNode[] {
  const order = (item: XmlNode): number => Number(item.attributes['sortOrder'] ?? 0);
  return childrenNamed(node, 'item').sort((first, second) => order(first) - order(second));
}

function objectValue(node: XmlNode, container: Container): unknown {
  const { shared } = node.attributes;
  if (shared === undefined) return container.getNamed(node.text, node);
  return isTrue(shared) ? container.sharedNamed(node.text, node) : container.createNamed(node.text, {}, node);
}

/** `Vendor\Module\Model\Foo::LIMIT` is a static member of that class. */
function constantValue(node: XmlNode, container: Container): unknown {
  const [className = '', member = ''] = node.text.split('::');
  const { classes } = container.config;
  const owner = classes.find(className);
  if (!owner) {
    throw new SourceError(node, `There is no class "${className}".${didYouMean(className, classes.names())}`);
  }
  if (member === 'class') return classes.normalize(className);
  if (!(member in owner)) {
    const hint = didYouMean(member, Object.keys(owner));
    throw new SourceError(node, `${className} has no static member "${member}".${hint}`);
  }
  return Reflect.get(owner, member);
}
