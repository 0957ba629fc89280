import { missingMethod, mistakesOf, type Check } from '#framework/check';
import { currentContext } from '#framework/context';
import { Block, canonicalTemplateId, templateIdOf } from '#framework/layout';
import { moduleOfClass } from '#framework/module';
import { didYouMean, SourceError } from '#framework/xml';
import { widgetOfClass, widgetTypes, type WidgetParameter, type WidgetType } from './widgetTypes';

const RESERVED_NAMES = ['type'];

/** Reports what the schema cannot know about `widget.xml`. */
export default class WidgetCheck implements Check {
  execute(): SourceError[] {
    return widgetTypes().flatMap((widget) => [
      ...mistakesOf(() => checkWidget(widget)),
      ...widget.parameters.flatMap((parameter) => mistakesOf(() => checkParameter(parameter, widget))),
      ...widget.parameters.flatMap(missingMethods),
    ]);
  }
}

function checkWidget(widget: WidgetType): void {
  const { id, node, className, label } = widget;
  if (!className || !label) throw new SourceError(node, `The widget "${id}" needs a class and a <label>.`);
  if (widgetOfClass(className) !== widget) {
    throw new SourceError(node, `Another widget has the class ${className}. Give this one a virtual type.`);
  }

  const container = currentContext().runtime.container('frontend');
  const { classes } = container.config;
  if (!container.config.names().includes(classes.normalize(className))) return;

  const { implementation } = container.define(className);
  if (!(implementation.prototype instanceof Block)) {
    throw new SourceError(node, `${className} does not extend Block.`);
  }
  checkTemplates(widget, moduleOfClass(classes.nameOf(implementation) ?? className));
}

function checkTemplates({ node, templates, parameters, containers }: WidgetType, module: string): void {
  const parameter = parameters.find(({ name }) => name === 'template');
  const known = currentContext().runtime.registry.templates.map(templateIdOf);
  for (const id of templates.map((template) => canonicalTemplateId(template, module))) {
    if (known.includes(id)) continue;
    throw new SourceError(parameter?.node ?? node, `There is no template "${id}".${didYouMean(id, known)}`);
  }

  const optionNames = parameter?.options.map(({ name }) => name) ?? [];
  const unknown = [...containers.values()].flat().find((name) => !optionNames.includes(name));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, optionNames);
    throw new SourceError(node, `The parameter "template" has no option named "${unknown}".${hint}`);
  }
}

function checkParameter(parameter: WidgetParameter, widget: WidgetType): void {
  const { node, name, type, options, sourceModel, chooser, depends, isVisible } = parameter;
  if (RESERVED_NAMES.includes(name)) throw new SourceError(node, `A parameter cannot be named "${name}".`);
  if (type.endsWith('select') && isVisible && !sourceModel && options.length === 0) {
    throw new SourceError(node, `The parameter "${name}" needs <options> or a source_model.`);
  }
  if (['block', 'conditions'].includes(type) && !chooser) {
    throw new SourceError(node, `The parameter "${name}" needs the class of a chooser.`);
  }

  const others = widget.parameters.map((other) => other.name).filter((other) => other !== name);
  const unknown = Object.keys(depends).find((other) => !others.includes(other));
  if (unknown) {
    const problem = `"${name}" depends on "${unknown}", which is not another parameter of this widget.`;
    throw new SourceError(node, problem + didYouMean(unknown, others));
  }
}

function missingMethods({ node, chooser, sourceModel }: WidgetParameter): SourceError[] {
  if (chooser) return missingMethod('adminhtml', chooser, 'field', node);
  if (!sourceModel || sourceModel.includes('::')) return [];
  return missingMethod('adminhtml', sourceModel, 'toOptionArray', node);
}
