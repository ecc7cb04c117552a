/** The code of one of Node's errors, such as `ENOENT`. Any other error gives "". */
export function errorCode(thrown: unknown): string {
  return (thrown as NodeJS.ErrnoException).code ?? "";
}
