import { mergedEtcFile, perApplication } from '#framework/context';
import { canonicalClassName } from '#framework/module';
import { childNamed, childrenNamed, isTrue, type XmlNode } from '#framework/xml';

export interface WidgetParameter {
  node: XmlNode;
  name: string;
  type: string;
  label: string;
  description: string;
  isVisible: boolean;
  isRequired: boolean;
  defaultValue: string;
  options: { name: string; value: string; label: string }[];
  sourceModel: string | undefined;
  chooser: string | undefined;
  /** It applies only while each of these parameters has one of the values. */
  depends: Record<string, string[]>;
}

export interface WidgetType {
  node: XmlNode;
  id: string;
  className: string;
  label: string;
  description: string;
  parameters: WidgetParameter[];
  /** The default comes first. */
  templates: string[];
  /** If there are any, the only containers that take it, each with the names of its template options. */
  containers: Map<string, string[]>;
}

const IDENTITIES = {
  widget: 'id',
  parameter: ['name', 'value'],
  option: 'name',
  container: 'name',
  template: 'name',
  item: 'name',
};

const textOf = (node: XmlNode, tag: string): string => childNamed(node, tag)?.text ?? '';
const sortOrderOf = (node: XmlNode): number => Number(node.attributes['sort_order'] ?? 0);

function listed(node: XmlNode, tag: string): XmlNode[] {
  return childrenNamed(childNamed(node, `${tag}s`), tag);
}

function readDepends(node: XmlNode): Record<string, string[]> {
  const depends: Record<string, string[]> = {};
  for (const { attributes } of childrenNamed(childNamed(node, 'depends'), 'parameter')) {
    (depends[attributes['name'] ?? ''] ??= []).push(attributes['value'] ?? '');
  }
  return depends;
}

function readParameter(node: XmlNode): WidgetParameter {
  const { name = '', visible = 'true', required, source_model: sourceModel } = node.attributes;
  const options = listed(node, 'option');
  const selected = options.filter((option) => isTrue(option.attributes['selected']));

  return {
    node,
    name,
    type: node.attributes['xsi:type'] ?? 'text',
    label: textOf(node, 'label') || name,
    description: textOf(node, 'description'),
    isVisible: isTrue(visible),
    isRequired: isTrue(required),
    defaultValue: textOf(node, 'value') || selected.map((option) => option.attributes['value']).join(','),
    options: options.map((option) => {
      const { name: optionName = '', value = '' } = option.attributes;
      return { name: optionName, value, label: textOf(option, 'label') || value };
    }),
    sourceModel,
    chooser: childNamed(node, 'block')?.attributes['class'] ?? node.attributes['class'],
    depends: readDepends(node),
  };
}

function readWidget(node: XmlNode): WidgetType {
  const ordered = listed(node, 'parameter').sort((first, second) => sortOrderOf(first) - sortOrderOf(second));
  const parameters = ordered.map(readParameter);
  const template = parameters.find(({ name }) => name === 'template');
  const templates = template ? [template.defaultValue, ...template.options.map(({ value }) => value)] : [];
  const containers = listed(node, 'container').map((container): [string, string[]] => [
    container.attributes['name'] ?? '',
    childrenNamed(container, 'template').map(({ attributes }) => attributes['value'] ?? ''),
  ]);

  return {
    node,
    id: node.attributes['id'] ?? '',
    className: canonicalClassName(node.attributes['class'] ?? ''),
    label: textOf(node, 'label'),
    description: textOf(node, 'description'),
    parameters,
    templates: [...new Set(templates.filter(Boolean))],
    containers: new Map(containers),
  };
}

export const widgetTypes = perApplication(() =>
  childrenNamed(mergedEtcFile('widget.xml', IDENTITIES), 'widget').map(readWidget),
);

export function widgetById(id: string): WidgetType | undefined {
  return widgetTypes().find((widget) => widget.id === id);
}

export function widgetOfClass(className: string): WidgetType | undefined {
  return widgetTypes().find((widget) => widget.className === canonicalClassName(className));
}
