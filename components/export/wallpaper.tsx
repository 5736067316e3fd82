import { FONT_STACK, PALETTES, type Palette } from "@/lib/export/palette";
import { dotted, type Card } from "@/lib/export/week-layout";
import type { PictureProps } from "./week-sheet";

interface CardGroup {
  title: string;
  cards: (Card & { when?: string })[];
}

/** Splits where the two columns come closest in length, which lets the text be largest. */
function inTwoColumns(groups: CardGroup[]): CardGroup[][] {
  const lengthOf = (some: CardGroup[]): number => some.reduce((sum, { cards }) => sum + cards.length + 1, 0);
  const longer = (at: number): number => Math.max(lengthOf(groups.slice(0, at)), lengthOf(groups.slice(at)));
  const at = groups.reduce((best, _, index) => (longer(index) < longer(best) ? index : best), 1);
  return [groups.slice(0, at), groups.slice(at)];
}

function Group({ title, cards, palette }: CardGroup & { palette: Palette }) {
  return (
    <div
      className="space-y-[0.4em] rounded-[1.1em] p-[0.75em]"
      style={{ background: palette.band, border: `2px solid ${palette.accent}22` }}
    >
      <p className="font-bold tracking-widest uppercase" style={{ color: palette.accent }}>
        {title}
      </p>
      {cards.map((card) => (
        <div
          key={card.key}
          className="pl-[0.5em] wrap-anywhere"
          style={{ borderLeft: `0.2em solid ${palette.cards[card.color].ink}` }}
        >
          <p className="font-bold">{card.name}</p>
          <p style={{ color: palette.cards[card.color].ink }}>
            {dotted(card.when ?? "", card.time, card.type, card.room)}
          </p>
          <p style={{ color: palette.warning }}>{dotted(...card.flags)}</p>
        </div>
      ))}
    </div>
  );
}

/** A lock screen: the top is left for its clock, and the bottom for its buttons. It grows where the week is too long. */
export function Wallpaper({ layout, heading, theme }: PictureProps) {
  const palette = PALETTES[theme];
  const days = layout.rows.map(({ day, blocks }) => ({ title: day, cards: blocks }));
  const groups = [...days, { title: "Also", cards: layout.dated }].filter(({ cards }) => cards.length > 0);
  const glow = `radial-gradient(130% 40% at 50% 0%, ${palette.glow}, ${palette.ground})`;
  return (
    <div
      className="flex grow flex-col justify-end px-[64px] pt-[640px] pb-[300px] leading-[1.2]"
      style={{ background: glow, color: palette.text, fontFamily: FONT_STACK }}
    >
      <div className="grid grid-cols-2 gap-[0.6em]">
        {inTwoColumns(groups).map((column, index) => (
          <div key={index} className="grid gap-[0.6em]">
            {column.map((group) => (
              <Group key={group.title} {...group} palette={palette} />
            ))}
          </div>
        ))}
      </div>
      <p className="mt-[0.8em] text-center" style={{ color: palette.muted }}>
        {dotted(heading.title, heading.subtitle)}
      </p>
    </div>
  );
}
