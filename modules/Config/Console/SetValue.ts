import type { Command, CommandInput, CommandOutput } from '#framework/console';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { ConfigWriter } from '../Api/ConfigWriter';
import { ownValues } from '../Api/scope';
import { unknownPath, knownPaths } from '../Model/paths';
import { SCOPE_OPTIONS, scopeOfOptions } from './scopeOptions';

export default class SetValue implements Command {
  static inject = { writer: ConfigWriter };
  constructor(private readonly deps: Deps<typeof SetValue>) {}

  readonly signature = 'config:set <path> [value]';
  readonly description = 'Change a setting';
  readonly options = { ...SCOPE_OPTIONS, '--inherit': 'Remove the value, so that the scope inherits one' };

  async execute({ args: [path = '', value], options }: CommandInput, output: CommandOutput): Promise<void> {
    if ((value === undefined) !== Boolean(options['inherit'])) {
      throw new UserError('Give either a value or --inherit.');
    }
    const scope = await scopeOfOptions(options);
    if (value === undefined && !knownPaths().includes(path) && !(await ownValues(scope)).has(path)) {
      throw unknownPath(path);
    }
    await this.deps.writer.save({ [path]: value }, scope);
    output.write('Value was saved.');
  }
}
