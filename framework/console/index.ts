export { CommandList, type Command, type CommandInput, type CommandOutput } from './Command';
export { formatTable } from './formatTable';
