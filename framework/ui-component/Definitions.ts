import {
  childrenNamed,
  didYouMean,
  requiredAttribute,
  SourceError,
  type SourcePosition,
  type XmlNode,
} from '#framework/xml';
import { mergeItems } from './items';
import { configItems, type SettingRule, type SettingRules } from './settings';

/** What `etc/ui_definition.xml` says about one tag. */
export interface TagDefinition {
  className: string | undefined;
  /** The configuration key that names a second tag to take defaults from, as a field's `formElement` does. */
  variantBy: string | undefined;
  settings: SettingRules;
  defaults: XmlNode[];
}

/** The tags that UI component files may use. */
export class Definitions {
  private readonly elements = new Map<string, XmlNode[]>();
  private readonly resolved = new Map<string, TagDefinition>();

  constructor(roots: readonly XmlNode[]) {
    for (const element of roots.flatMap((root) => childrenNamed(root, 'tag'))) {
      const name = requiredAttribute(element, 'name');
      this.elements.set(name, [...(this.elements.get(name) ?? []), element]);
    }
  }

  all(): Map<string, TagDefinition> {
    const tags = [...this.elements].map(([tag, [first]]) => [tag, this.get(tag, first as XmlNode)] as const);
    return new Map(tags);
  }

  /** @throws SourceError for an unknown tag. */
  get(tag: string, askedAt: SourcePosition): TagDefinition {
    const definition = this.resolved.get(tag) ?? this.resolve(tag, askedAt);
    this.resolved.set(tag, definition);
    return definition;
  }

  private resolve(tag: string, askedAt: SourcePosition): TagDefinition {
    const lineage = this.lineage(tag, askedAt, []);
    const attribute = (name: string): string | undefined =>
      lineage.findLast((element) => element.attributes[name])?.attributes[name];
    const settings = new Map<string, SettingRule>();
    for (const setting of lineage.flatMap((element) => childrenNamed(element, 'setting'))) {
      const name = requiredAttribute(setting, 'name');
      settings.set(name, {
        type: setting.attributes['type'] ?? 'auto',
        key: setting.attributes['as'] ?? name,
      });
    }
    return {
      className: attribute('class'),
      variantBy: attribute('variantBy'),
      settings,
      defaults: mergeItems(...lineage.map((element) => configItems(element, settings))),
    };
  }

  /** The elements that define a tag, those of the tag that it extends first. */
  private lineage(tag: string, askedAt: SourcePosition, heirs: readonly string[]): XmlNode[] {
    const own = this.elements.get(tag);
    if (!own) {
      const hint = didYouMean(tag, this.elements.keys());
      throw new SourceError(askedAt, `There is no UI component "${tag}".${hint}`);
    }
    if (heirs.includes(tag)) throw new SourceError(askedAt, `The tag "${tag}" extends itself.`);
    const extending = own.findLast((element) => element.attributes['extends']);
    if (!extending) return own;
    return [...this.lineage(requiredAttribute(extending, 'extends'), extending, [...heirs, tag]), ...own];
  }
}
