import { currentContext } from '#framework/context';
import { canonicalTemplateId, templateIdOf } from '#framework/layout';
import { BASE_THEME, themeChain, visibleFiles, type ViewArea, type ViewXmlFile } from '#framework/module';
import { descendants, type XmlNode } from '#framework/xml';
import type { CheckInput } from './Check';

const DECLARING_TAGS = ['block', 'container', 'uiComponent'];

function isLayout(file: ViewXmlFile): boolean {
  return file.kind !== 'ui_component';
}

/** Everything that the layout files of one area and theme can refer to. */
export class LayoutScope {
  readonly chain: string[];
  /** The files that this theme adds. Those of its ancestors are checked in their own scope. */
  readonly ownFiles: ViewXmlFile[];
  /** With those of disabled modules. */
  readonly knownFiles: ViewXmlFile[];
  readonly declarations: XmlNode[];
  readonly templateIds: string[];
  readonly assetIds: string[];

  constructor(
    readonly area: ViewArea,
    readonly theme: string,
    input: CheckInput,
  ) {
    const { registry } = currentContext().runtime;
    this.chain = themeChain(registry.themes, theme);
    const files = visibleFiles(registry.viewXml.filter(isLayout), area, this.chain);
    this.ownFiles = files.filter((file) => (file.theme ?? BASE_THEME) === theme);
    this.knownFiles = [...files, ...visibleFiles(input.disabledViewXml.filter(isLayout), area, this.chain)];
    this.declarations = this.knownFiles
      .flatMap(({ root }) => descendants(root))
      .filter((node) => DECLARING_TAGS.includes(node.tag));
    this.templateIds = visibleFiles(registry.templates, area, this.chain).map(templateIdOf);
    this.assetIds = Object.keys(registry.assets[`${area}/${theme}`]?.urls ?? {});
  }

  static all(input: CheckInput): LayoutScope[] {
    const { themes } = currentContext().runtime.registry;
    return [
      new LayoutScope('frontend', BASE_THEME, input),
      new LayoutScope('adminhtml', BASE_THEME, input),
      ...themes.map((theme) => new LayoutScope(theme.area, theme.id, input)),
    ];
  }

  /** The values of one attribute over every declared element. */
  declared(attribute: 'name' | 'as'): string[] {
    return this.declarations.flatMap((node) => node.attributes[attribute] ?? []);
  }

  /** The class of a block element, or of the block that a reference names. */
  classOf(node: XmlNode): string {
    const sameName = this.declarations.filter(
      (other) => other.attributes['name'] === node.attributes['name'],
    );
    const declaration = node.tag === 'block' ? node : sameName.at(-1);
    return (
      node.attributes['class'] ??
      declaration?.attributes['class'] ??
      'Cerise\\Framework\\View\\Element\\Template'
    );
  }

  hasTemplate(id: string): boolean {
    return this.templateIds.includes(canonicalTemplateId(id));
  }
}
