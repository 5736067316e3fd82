const ROMAN: Record<string, string> = { I: "1", II: "2", III: "3", IV: "4" };

// "CL09-12" is a row of labs; a longer stretch is more likely one room's name.
const MAX_RANGE = 6;

/** Equal for the spellings of one room: "CL 09", "Cl9" and "CL-09"; "IOT Lab" and "IOT". */
export function roomKey(name: string): string {
  return name
    .toUpperCase()
    .replace(/\b(I{1,3}|IV)\s*$/, (_, numeral: string) => ROMAN[numeral] ?? numeral)
    .replace(/(?<=.)LAB\b/, "")
    .replace(/(?<!\d)0+(?=\d)/g, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function expandRange(part: string): string[] {
  const [, prefix = "", from = "", to = ""] =
    /^([A-Z]+) ?(\d{1,4}) ?- ?(?:\1 ?)?(\d{1,4})$/i.exec(part) ?? [];
  const count = Number(to) - Number(from) + 1;
  if (count < 2 || count > MAX_RANGE) return [part];
  return Array.from(
    { length: count },
    (_, at) => prefix + String(Number(from) + at).padStart(from.length, "0"),
  );
}

/** The rooms that a cell names. A bare number takes the letters before it: "CL09,10" is CL09 and CL10. */
export function splitRooms(written: string | null): string[] {
  let letters = "";
  return (written ?? "")
    .split(/[,/&+]/)
    .map((part) => part.trim())
    .filter((part) => roomKey(part) !== "")
    .flatMap(expandRange)
    .map((part) => {
      if (/^\d+[A-Z]?$/i.test(part)) return letters + part;
      letters = /^([A-Z]+)[ -]?\d+$/i.exec(part)?.[1] ?? "";
      return part;
    });
}

/** "Robotics Lab (CR105)" gives a room two names. Maps each key that such a cell joins to the one in brackets. */
export function roomAliases(names: readonly string[]): Map<string, string> {
  return new Map(
    names.flatMap((name) => {
      const [, title, code] = /^([^()]+)\(([A-Z]*[ -]?\d{2,}[A-Z]?)\)$/i.exec(name) ?? [];
      return title && code ? [title, name].map((alias) => [roomKey(alias), roomKey(code)] as const) : [];
    }),
  );
}
