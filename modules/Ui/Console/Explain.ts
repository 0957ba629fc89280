import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { ADMIN_STORE, resolve, withStore } from '#framework/context';
import type { UiNode } from '#framework/ui-component';
import { UiComponents } from '../Api/UiComponents';

function describe(node: UiNode, indent: string): string[] {
  const origins = node.declared?.origins.map(({ file, line }) => `${file}:${line}`) ?? [
    "the provider's meta",
  ];
  const details = [
    ...origins.map((origin) => `from ${origin}`),
    ...node.classNames.map((className) => `class ${className}`),
    ...Object.entries(node.config).map(([key, value]) => `${key} = ${JSON.stringify(value)}`),
  ];
  return [
    `${indent}${node.name} <${node.tag}>`,
    ...details.map((detail) => `${indent}  · ${detail}`),
    ...node.children.flatMap((child) => describe(child, `${indent}    `)),
  ];
}

export default class Explain implements Command {
  readonly signature = 'ui:explain <name>';
  readonly description = 'Show a merged UI component, and the files that made each of its nodes';

  async execute({ args: [name = ''] }: CommandInput, output: CommandOutput): Promise<void> {
    const { root } = await withStore(ADMIN_STORE, () => resolve(UiComponents).merge(name, {}), 'adminhtml');
    for (const line of describe(root, '')) output.write(line);
  }
}
