import clsx from "clsx";
import type { Person } from "@/lib/friends/person";
import type { Color } from "@/lib/model/entry";

// Lime is kept for free time, and amber for what is shared. The number tells apart two of one colour.
const PERSON_COLORS: Color[] = ["sky", "rose", "teal", "violet"];

export function personColor(at: number): Color {
  return PERSON_COLORS[at % PERSON_COLORS.length] ?? "sky";
}

export function Avatar({ at, large }: { at: number; large?: boolean }) {
  return (
    <span
      aria-hidden
      data-color={personColor(at)}
      className={clsx(
        "inline-grid shrink-0 place-items-center rounded-full font-extrabold",
        at < PERSON_COLORS.length ? "bg-tone text-ground" : "border-tone text-tone bg-ground border-[1.5px]",
        large ? "size-8 text-sm" : "size-4 text-[0.625rem] leading-none",
      )}
    >
      {at + 1}
    </span>
  );
}

export function Avatars({ people }: { people: Person[] }) {
  return people.map(({ at }) => <Avatar key={at} at={at} />);
}
