import { FONT_STACK, PALETTES, type Palette } from "@/lib/export/palette";
import { dotted, type Card } from "@/lib/export/week-layout";
import type { PictureProps } from "./week-sheet";

function Group({
  title,
  cards,
  palette,
}: {
  title: string;
  cards: (Card & { when?: string })[];
  palette: Palette;
}) {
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
  const glow = `radial-gradient(130% 40% at 50% 0%, ${palette.glow}, ${palette.ground})`;
  return (
    <div
      className="flex grow flex-col justify-end px-[64px] pt-[640px] pb-[300px] leading-[1.2]"
      style={{ background: glow, color: palette.text, fontFamily: FONT_STACK }}
    >
      <div className="grid grid-cols-2 gap-[0.6em]">
        {layout.rows.map(
          ({ day, blocks }) =>
            blocks.length > 0 && <Group key={day} title={day} cards={blocks} palette={palette} />,
        )}
        {layout.dated.length > 0 && <Group title="Also" cards={layout.dated} palette={palette} />}
      </div>
      <p className="mt-[0.8em] text-center" style={{ color: palette.muted }}>
        {dotted(heading.title, heading.subtitle)}
      </p>
    </div>
  );
}
