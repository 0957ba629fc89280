import { renderBlockXml } from '#framework/layout';
import type { XmlNode } from '#framework/xml';
import type { DirectiveParameters } from '../Api/Content';
import type { WidgetType } from './widgetTypes';

function element(tag: string, attributes: Record<string, string>, content: XmlNode[] | string): XmlNode {
  const body =
    typeof content === 'string' ? { text: content, children: [] } : { text: '', children: content };
  return { tag, attributes, file: 'content', line: 1, ...body };
}

/** The parameters become the block's arguments, each as text. */
export function renderBlock(className: string, parameters: DirectiveParameters): Promise<string> {
  const items = Object.entries(parameters).map(([name, value]) =>
    element('argument', { name, 'xsi:type': 'string' }, value),
  );
  return renderBlockXml(
    element('block', { name: 'widget', class: className }, [element('arguments', {}, items)]),
  );
}

/** Content may choose only among the templates that `widget.xml` names. */
export function renderWidget(widget: WidgetType, parameters: DirectiveParameters): Promise<string> {
  const { template = '', ...others } = parameters;
  const chosen = widget.templates.includes(template) ? template : widget.templates[0];
  return renderBlock(widget.className, chosen ? { ...others, template: chosen } : others);
}
