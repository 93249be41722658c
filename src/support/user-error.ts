/** Bad usage or input. The message is shown as it is, with no stack trace, and the exit code is 2. */
export class UserError extends Error {}
