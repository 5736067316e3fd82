import { clsx } from "clsx";
import type { ReactNode } from "react";
import { dotted } from "@/lib/common/words";
import { FONT_STACK, PALETTES, type Palette } from "@/lib/export/palette";
import { wallpaperGroups, type CardGroup } from "@/lib/export/wallpaper-groups";
import type { PictureProps } from "./week-sheet";

type GroupProps = CardGroup & { palette: Palette };

const boxOf = ({ band, accent }: Palette) => ({ background: band, border: `2px solid ${accent}22` });

// It takes all the width that is left. A box just as wide as its text may wrap once drawn, over the line below.
const ROOM = "min-w-0 flex-1 text-right whitespace-normal wrap-anywhere";

function More({ more, palette }: Pick<GroupProps, "more" | "palette">) {
  return more ? <p style={{ color: palette.muted }}>and {more} more, later</p> : null;
}

/** Splits where the two columns come closest in length, which lets the text be largest. */
function inTwoColumns(groups: CardGroup[]): CardGroup[][] {
  const lengthOf = (some: CardGroup[]): number => some.reduce((sum, { cards }) => sum + cards.length + 1, 0);
  const longer = (at: number): number => Math.max(lengthOf(groups.slice(0, at)), lengthOf(groups.slice(at)));
  const at = groups.reduce((best, _, index) => (longer(index) < longer(best) ? index : best), 1);
  return [groups.slice(0, at), groups.slice(at)];
}

function Group({ title, cards, more, palette }: GroupProps) {
  return (
    <div className="space-y-[0.4em] rounded-[1.1em] p-[0.75em]" style={boxOf(palette)}>
      <p className="font-bold tracking-widest uppercase" style={{ color: palette.accent }}>
        {title}
      </p>
      {cards.map((card) => (
        <div
          key={card.key}
          className="pl-[0.5em] wrap-anywhere"
          style={{ borderLeft: `0.2em solid ${palette.cards[card.color].ink}` }}
        >
          <p className="flex gap-[0.5em] font-bold">
            <span className={clsx("whitespace-nowrap", card.isOff && "line-through")}>{card.shortName}</span>{" "}
            <span className={ROOM}>{card.room}</span>
          </p>
          <p style={{ color: palette.cards[card.color].ink }}>
            {dotted(card.when ?? "", card.time, card.type)}
          </p>
          <p style={{ color: palette.warning }}>{dotted(...card.flags)}</p>
        </div>
      ))}
      <More more={more} palette={palette} />
    </div>
  );
}

/** A line for each card. What is too long wraps, so that nothing is cut off. */
function Lines({ title, cards, more, palette }: GroupProps) {
  return (
    <div className="flex rounded-[0.6em] px-[0.5em] py-[0.25em]" style={boxOf(palette)}>
      <p className="w-[3em] shrink-0 font-bold uppercase" style={{ color: palette.accent }}>
        {title === "Also" ? title : title.slice(0, 3)}
      </p>
      <div className="min-w-0 flex-1">
        {cards.map((card) => (
          <p
            key={card.key}
            className="flex gap-[0.4em] whitespace-nowrap"
            style={{ color: palette.cards[card.color].ink }}
          >
            <span className="min-w-[8.8em] shrink-0">{dotted(card.when ?? "", card.time)}</span>
            <span className={clsx("font-bold", card.isOff && "line-through")} style={{ color: palette.text }}>
              {card.shortName}
            </span>
            <span className={ROOM}>
              <span style={{ color: palette.warning }}>{dotted(...card.flags)}</span>{" "}
              {dotted(card.when ? "" : card.type, card.room)}
            </span>
          </p>
        ))}
        <More more={more} palette={palette} />
      </div>
    </div>
  );
}

/** The top is left for the clock, and the bottom for the buttons. It grows where the week is too long. */
function LockScreen({ heading, theme, children }: PictureProps & { children: ReactNode }) {
  const palette = PALETTES[theme];
  const glow = `radial-gradient(130% 40% at 50% 0%, ${palette.glow}, ${palette.ground})`;
  return (
    <div
      className="flex grow flex-col justify-end px-[64px] pt-[640px] pb-[300px] leading-[1.2]"
      style={{ background: glow, color: palette.text, fontFamily: FONT_STACK }}
    >
      {children}
      <p className="mt-[0.8em] text-center" style={{ color: palette.muted }}>
        {dotted(heading.title, heading.subtitle)}
      </p>
    </div>
  );
}

export function Wallpaper(props: PictureProps) {
  return (
    <LockScreen {...props}>
      <div className="grid grid-cols-2 gap-[0.6em]">
        {inTwoColumns(wallpaperGroups(props.layout)).map((column, index) => (
          <div key={index} className="grid gap-[0.6em]">
            {column.map((group) => (
              <Group key={group.title} {...group} palette={PALETTES[props.theme]} />
            ))}
          </div>
        ))}
      </div>
    </LockScreen>
  );
}

/** For a week whose cards would be too small to read. */
export function DenseWallpaper(props: PictureProps) {
  return (
    <LockScreen {...props}>
      <div className="space-y-[0.25em]">
        {wallpaperGroups(props.layout).map((group) => (
          <Lines key={group.title} {...group} palette={PALETTES[props.theme]} />
        ))}
      </div>
    </LockScreen>
  );
}
