import { currentContext } from '#framework/context';
import type { Container } from '#framework/di';
import { baseUrl, url, type UrlParams } from '#framework/http';
import { __ } from '#framework/i18n';
import {
  argumentType,
  childrenNamed,
  isTrue,
  requiredAttribute,
  scalarArgument,
  SourceError,
  type XmlNode,
} from '#framework/xml';
import type { OptionSource } from '../Block';

/** The class of an argument's `<updater>`. @api */
export interface ArgumentUpdater {
  update(value: unknown): unknown;
}

function container(): Container {
  const { runtime, area } = currentContext();
  return runtime.container(area);
}

/** The values of `<argument>`, `<item>` or `<param>` elements, by name. */
export async function evaluateArguments(nodes: readonly XmlNode[]): Promise<Record<string, unknown>> {
  const values: Record<string, unknown> = {};
  for (const node of nodes) values[requiredAttribute(node, 'name')] = await evaluateArgument(node);
  return values;
}

export async function evaluateArgument(node: XmlNode): Promise<unknown> {
  let value = await plainValue(node);
  for (const updater of childrenNamed(node, 'updater')) {
    value = await container().getNamed<ArgumentUpdater>(updater.text, updater).update(value);
  }
  return value;
}

async function plainValue(node: XmlNode): Promise<unknown> {
  switch (argumentType(node)) {
    case 'string': {
      const text = isTrue(node.attributes['translate']) ? __(node.text) : node.text;
      return text.replace(/\{\{base(Secure)?Url\}\}/g, () => baseUrl());
    }
    case 'array':
      return evaluateArguments(childrenNamed(node, 'item'));
    case 'object':
      if (node.attributes['shared'] === 'false') return container().createNamed(node.text, {}, node);
      return container().getNamed(node.text, node);
    case 'url': {
      const params = await evaluateArguments(childrenNamed(node, 'param'));
      return url(requiredAttribute(node, 'path'), params as UrlParams);
    }
    case 'options':
      return container().getNamed<OptionSource>(requiredAttribute(node, 'model'), node).toOptionArray();
    case 'helper':
      return callHelper(node);
    default:
      return scalarArgument(node, ['array', 'object', 'url', 'options', 'helper']);
  }
}

async function callHelper(node: XmlNode): Promise<unknown> {
  const [className = '', methodName = ''] = requiredAttribute(node, 'helper').split('::');
  const helper = container().getNamed<object>(className, node);
  const method: unknown = Reflect.get(helper, methodName);
  if (typeof method !== 'function')
    throw new SourceError(node, `${className} has no method "${methodName}".`);
  return method.apply(helper, await Promise.all(childrenNamed(node, 'param').map(evaluateArgument)));
}
