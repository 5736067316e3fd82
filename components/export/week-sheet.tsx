import { clsx } from "clsx";
import type { CSSProperties } from "react";
import { dotted } from "@/lib/common/words";
import { FONT_STACK, PALETTES, type ExportTheme, type Palette } from "@/lib/export/palette";
import type { Card } from "@/lib/export/week-layout";
import type { ExportedWeek } from "./use-exported-week";

export interface PictureProps extends ExportedWeek {
  theme: ExportTheme;
}

function SheetCard({ card, palette, style }: { card: Card; palette: Palette; style?: CSSProperties }) {
  const { fill, ink } = palette.cards[card.color];
  const border = card.flags.length > 0 ? `0.12em dashed ${palette.warning}` : `1px solid ${ink}40`;
  return (
    <div
      className="rounded-[0.7em] px-[0.7em] py-[0.55em] wrap-anywhere"
      style={{ ...style, background: fill, border }}
    >
      <p className="text-[0.875em] font-bold" style={{ color: ink }}>
        {card.time}
      </p>
      <p className={clsx("my-[0.1em] font-bold", card.isOff && "line-through")}>{card.name}</p>
      <p className="text-[0.875em]">{dotted(card.type, card.room)}</p>
      <p className="text-[0.875em] whitespace-pre-line" style={{ color: palette.muted }}>
        {`${card.teachers}\n${card.note}`.trim()}
      </p>
      <p className="text-[0.875em] font-bold" style={{ color: palette.warning }}>
        {dotted(...card.flags)}
      </p>
    </div>
  );
}

/** The clean layout of the usual week. It fills its parent's width, and every size follows the parent's font size. */
export function WeekSheet({ layout, heading, theme }: PictureProps) {
  const palette = PALETTES[theme];
  const gridTemplateColumns = [
    "3.2em",
    ...layout.columns.map(({ free }) => `minmax(0, ${free ? 0.35 : 1}fr)`),
  ].join(" ");
  return (
    <div
      className="space-y-[0.375em] p-[2em] leading-[1.2] [print-color-adjust:exact] print:p-0"
      style={{ background: palette.ground, color: palette.text, fontFamily: FONT_STACK }}
    >
      <div className="flex items-baseline justify-between gap-[1em] pb-[0.6em]">
        <h2 className="grow text-[2em] font-bold tracking-tight" style={{ color: palette.accent }}>
          {heading.title}
        </h2>
        <p className="grow text-right" style={{ color: palette.muted }}>
          {heading.subtitle}
        </p>
      </div>
      <div
        aria-hidden
        className="grid gap-x-[0.375em] px-[0.375em] font-bold"
        style={{ gridTemplateColumns, color: palette.muted }}
      >
        {layout.columns.map(({ label }, index) => (
          <span key={label} className="pl-[0.3em] text-[0.75em]" style={{ gridColumn: index + 2 }}>
            {label}
          </span>
        ))}
      </div>
      {layout.rows.map(({ day, lanes, blocks }) => (
        <div
          key={day}
          className="grid min-h-[3em] break-inside-avoid gap-[0.375em] rounded-[1em] p-[0.375em]"
          style={{ gridTemplateColumns, background: palette.band }}
        >
          <h3
            aria-label={day}
            className="self-center text-center font-bold"
            style={{ gridArea: `1 / 1 / span ${lanes}` }}
          >
            {day.slice(0, 3)}
          </h3>
          {blocks.map((block) => (
            <SheetCard
              key={block.key}
              card={block}
              palette={palette}
              style={{
                gridArea: `${block.lane + 1} / ${block.column + 2} / span ${block.lanes} / span ${block.columns}`,
              }}
            />
          ))}
        </div>
      ))}
      {layout.dated.length > 0 && (
        <div className="grid grid-cols-[3.2em_repeat(4,minmax(0,1fr))] gap-[0.375em] p-[0.375em]">
          <h3
            className="self-center text-center font-bold"
            style={{ color: palette.muted, gridRow: `span ${Math.ceil(layout.dated.length / 4)}` }}
          >
            Also
          </h3>
          {layout.dated.map((card) => (
            <SheetCard
              key={card.key}
              card={{ ...card, time: dotted(card.when, card.time) }}
              palette={palette}
            />
          ))}
        </div>
      )}
    </div>
  );
}
