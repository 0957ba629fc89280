import { evaluateArguments, type OptionSource } from '#framework/layout';
import { SourceError, type SourcePosition, type XmlNode } from '#framework/xml';
import type { Definitions, TagDefinition } from './Definitions';
import type { DeclaredNode, UiConfig, UiNode } from './UiNode';
import { isRecord, mergeValues } from './values';

/** Items named 0, 1, 2… make a list, and an option source gives its options. */
async function toJson(value: unknown): Promise<unknown> {
  const source = value as Partial<OptionSource> | null | undefined;
  if (typeof source?.toOptionArray === 'function') return source.toOptionArray();
  if (!isRecord(value)) return value;
  const keys = Object.keys(value);
  const values = await Promise.all(Object.values(value).map(toJson));
  const isList = keys.length > 0 && keys.every((key, index) => key === String(index));
  return isList ? values : Object.fromEntries(keys.map((key, index) => [key, values[index]]));
}

async function evaluateItems(items: readonly XmlNode[]): Promise<UiConfig> {
  return (await toJson(await evaluateArguments(items))) as UiConfig;
}

/** Gives the merged XML its values for this request: translations, URLs and options. */
export async function evaluateTree(declared: DeclaredNode): Promise<UiNode> {
  const { name, tag, className, items, block } = declared;
  const [config, children] = await Promise.all([
    evaluateItems(items),
    Promise.all(declared.children.map(evaluateTree)),
  ]);
  return {
    name,
    tag,
    config,
    children,
    block,
    declared,
    authored: items,
    classNames: className ? [className] : [],
  };
}

/** Choices that XML named, as opposed to the `options` of a widget. */
function isNamedChoices(options: unknown): options is UiConfig {
  const entries = isRecord(options) ? Object.values(options) : [];
  return (
    entries.length > 0 && entries.every((entry) => isRecord(entry) && ('label' in entry || 'value' in entry))
  );
}

export function missingVariant(name: string, key: string): string {
  return `"${name}" needs a ${key}, such as ${key}="input".`;
}

/** Puts each tag's defaults under its nodes. It follows the meta, which may choose a field's element. */
export async function applyDefaults(root: UiNode, definitions: Definitions): Promise<void> {
  const evaluated = new Map<TagDefinition, Promise<UiConfig>>();
  const defaultsOf = (definition: TagDefinition): Promise<UiConfig> => {
    const defaults = evaluated.get(definition) ?? evaluateItems(definition.defaults);
    evaluated.set(definition, defaults);
    return defaults;
  };

  const apply = async (node: UiNode, parentPosition: SourcePosition): Promise<void> => {
    const position = node.declared?.origins[0] ?? parentPosition;
    const definition = definitions.get(node.tag, position);
    const tags = [definition];
    let variantItems: XmlNode[] = [];
    if (definition.variantBy) {
      const variant = node.config[definition.variantBy];
      if (typeof variant !== 'string') {
        throw new SourceError(position, missingVariant(node.name, definition.variantBy));
      }
      tags.push(definitions.get(variant, position));
      variantItems = node.declared?.variantItems[variant] ?? [];
    }
    const defaults = await Promise.all(tags.map(defaultsOf));
    node.config = mergeValues(...defaults, await evaluateItems(variantItems), node.config);
    if (isNamedChoices(node.config['options'])) {
      node.config['options'] = Object.values(node.config['options']);
    }
    node.authored = [...tags.flatMap((tag) => tag.defaults), ...variantItems, ...node.authored];
    node.classNames = [...new Set([...tags.flatMap((tag) => tag.className ?? []), ...node.classNames])];
    await Promise.all(node.children.map((child) => apply(child, position)));
  };
  await apply(root, { file: root.name, line: 0 });
}
