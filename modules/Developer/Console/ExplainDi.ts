import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { currentContext } from '#framework/context';
import type { Area } from '#framework/module';
import { didYouMean } from '#framework/xml';
import { describeType } from '../Model/describeType';

const AREAS: readonly Area[] = ['global', 'frontend', 'adminhtml', 'webapi_rest', 'crontab'];

export default class ExplainDi implements Command {
  readonly signature = 'di:explain <class>';
  readonly description = "Show a class's preference, arguments and plugins, and where each comes from";
  readonly options = { '--area <area>': `${AREAS.join(', ')}; the default is global` };

  async execute({ args: [written = ''], options }: CommandInput, output: CommandOutput): Promise<number> {
    const area = AREAS.find((candidate) => candidate === (options['area'] ?? 'global'));
    if (!area) {
      output.warn(`The area must be one of ${AREAS.join(', ')}.`);
      return 1;
    }
    const container = currentContext().runtime.container(area);
    // Slashes spare the user from quoting backslashes for the shell.
    const name = container.config.classes.normalize(written.replaceAll('/', '\\'));
    if (!container.config.has(name)) {
      output.warn(
        `There is no class or virtual type "${name}".${didYouMean(name, container.config.names())}`,
      );
      return 1;
    }
    output.write(describeType(container, name).join('\n'));
    return 0;
  }
}
