import { configValue } from '#framework/config';
import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { knownPaths, masked, unknownPath } from '../Model/paths';
import { SCOPE_OPTIONS, scopeOfOptions } from './scopeOptions';

export default class ShowValues implements Command {
  readonly signature = 'config:show [path]';
  readonly description = 'Show the value in effect for a setting, a group, a section or all of them';
  readonly options = SCOPE_OPTIONS;

  async execute({ args: [wanted = ''], options }: CommandInput, output: CommandOutput): Promise<void> {
    const { store } = await scopeOfOptions(options);
    const shown = (path: string): string => masked(path, configValue(path, store) ?? '');
    if (knownPaths().includes(wanted)) return output.write(shown(wanted));

    const paths = knownPaths().filter(
      (path) => wanted === '' || path.startsWith(wanted.replace(/\/?$/, '/')),
    );
    if (paths.length === 0) throw unknownPath(wanted);
    for (const path of paths) output.write(`${path} - ${shown(path)}`);
  }
}
