import { pool, type Deps } from '#framework/di';

/** @api */
export interface CommandInput {
  /** The positional arguments, in order. */
  args: string[];
  /** By camel-cased name. An option that takes no value is `true`. */
  options: Readonly<Record<string, string | true | undefined>>;
}

/** @api */
export interface CommandOutput {
  write(line: string): void;
  /** Writes to standard error. */
  warn(line: string): void;
}

/** A `bin/cerise` command. It runs in the admin store. Add it to the `commands` of `CommandList`. @api */
export interface Command {
  /** The name and its arguments, such as `import <kind> <file>` or `config:show [path]`. */
  readonly signature: string;
  readonly description: string;
  /** Descriptions by flag, such as `--images <dir>`. */
  readonly options?: Readonly<Record<string, string>>;
  /** May return the exit code. */
  execute(input: CommandInput, output: CommandOutput): Promise<number | void>;
}

/** @api */
export class CommandList {
  static inject = { commands: pool<Command>() };
  constructor(private readonly deps: Deps<typeof CommandList>) {}

  all(): Command[] {
    return Object.values(this.deps.commands);
  }
}
