export const PREFIX = "jiit-timetable:";

export function keyOf(name: string, version: number): string {
  return `${PREFIX}${name}:v${version}`;
}
