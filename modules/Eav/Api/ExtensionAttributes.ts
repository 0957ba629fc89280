import { currentContext, mergedEtcFile, perApplication } from '#framework/context';
import type { Deps, Token } from '#framework/di';
import { canonicalClassName } from '#framework/module';
import { Authorization } from '#framework/security';
import { childNamed, childrenNamed, requiredAttribute, type XmlNode } from '#framework/xml';
import type { ExtensionValues } from './EntityHandlers';

const CASTS: Readonly<Record<string, (value: unknown) => unknown>> = {
  string: String,
  int: Number,
  float: Number,
  bool: Boolean,
  boolean: Boolean,
};

const declarations = perApplication((_runtime, dataInterface: string): XmlNode[] => {
  const identities = { extension_attributes: 'for', attribute: 'code', resource: 'ref' };
  return mergedEtcFile('extension_attributes.xml', identities)
    .children.filter((node) => canonicalClassName(requiredAttribute(node, 'for')) === dataInterface)
    .flatMap((node) => childrenNamed(node, 'attribute'));
});

function cast(value: unknown, type: string): unknown {
  if (type.endsWith('[]') && Array.isArray(value)) return value.map((item) => cast(item, type.slice(0, -2)));
  return CASTS[type]?.(value) ?? value;
}

/** Reads `extension_attributes.xml`. @api */
export class ExtensionAttributes {
  static inject = { authorization: Authorization };
  constructor(private readonly deps: Deps<typeof ExtensionAttributes>) {}

  /**
   * The values that are declared for a data interface and that the caller may see, cast to their types.
   * @example visible(ProductInterface, product.extensionAttributes)
   */
  async visible(dataInterface: Token, values: Readonly<ExtensionValues>): Promise<ExtensionValues> {
    const { runtime, area } = currentContext();
    const className = runtime.container(area).config.classes.nameOf(dataInterface) ?? '';
    const shown: ExtensionValues = {};
    for (const node of declarations(className)) {
      const code = requiredAttribute(node, 'code');
      const value = values[code];
      if (value === undefined || value === null || !(await this.isAllowed(node))) continue;
      shown[code] = cast(value, requiredAttribute(node, 'type'));
    }
    return shown;
  }

  private async isAllowed(attribute: XmlNode): Promise<boolean> {
    for (const resource of childNamed(attribute, 'resources')?.children ?? []) {
      if (!(await this.deps.authorization.isAllowed(requiredAttribute(resource, 'ref')))) return false;
    }
    return true;
  }
}
