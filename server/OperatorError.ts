/** A problem that whoever runs the command can fix. It is printed without a stack trace. */
export class OperatorError extends Error {}
