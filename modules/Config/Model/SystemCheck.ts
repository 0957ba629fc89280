import { mistakesOf, type Check } from '#framework/check';
import { currentContext } from '#framework/context';
import { childNamed, didYouMean, SourceError } from '#framework/xml';
import { hasOptions, optionFilter } from './fieldRules';
import { everyElement, isField, structure, textOf, type Element } from './structure';

function checkTab(section: Element): SourceError[] {
  const tabs = structure().tabs.map(({ key }) => key);
  const tab = textOf(section, 'tab');
  // A disabled module may be the one that gives the section its tab.
  const mayBeElsewhere = tab === '' && currentContext().runtime.registry.disabledModules.length > 0;
  if (tabs.includes(tab) || mayBeElsewhere) return [];
  const problem = `The section "${section.key}" needs a <tab> that exists.${didYouMean(tab, tabs)}`;
  return [new SourceError(childNamed(section.node, 'tab') ?? section.node, problem)];
}

function checkElement(element: Element): SourceError[] {
  const { fieldsByKey } = structure();
  const filter = optionFilter(element);
  const mistakes = [...element.depends, ...(filter ? [filter] : [])]
    .filter(({ key }) => !fieldsByKey.has(key))
    .map(
      ({ key, node }) =>
        new SourceError(node, `There is no field "${key}".${didYouMean(key, fieldsByKey.keys())}`),
    );
  if (
    isField(element) &&
    hasOptions(element) &&
    !textOf(element, 'source_model') &&
    !childNamed(element.node, 'options')
  ) {
    mistakes.push(
      new SourceError(element.node, `The field "${element.key}" needs a <source_model> or <options>.`),
    );
  }
  return mistakes;
}

export default class SystemCheck implements Check {
  execute(): SourceError[] {
    const unreadable = mistakesOf(structure);
    if (unreadable.length > 0) return unreadable;
    const { sections } = structure();
    return [...sections.flatMap(checkTab), ...everyElement(sections).flatMap(checkElement)];
  }
}
