/** The Jakarta EE names under their present package and their former one. */
export function inBothNamespaces(...names: string[]): string[] {
  return names.flatMap((name) => [`jakarta.${name}`, `javax.${name}`]);
}
