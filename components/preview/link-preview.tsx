import type { CSSProperties } from "react";
import { dotted } from "@/lib/common/words";
import { PALETTES } from "@/lib/export/palette";
import type { Block, WeekLayout } from "@/lib/export/week-layout";
import { APP_NAME } from "@/lib/model/link";

export const PREVIEW_SIZE = { width: 1200, height: 630 };

const { ground, band, text, muted, accent, cards } = PALETTES.dark;
const MARGIN = 32;
const DAY_WIDTH = 64;
const GRID = { width: PREVIEW_SIZE.width - 2 * MARGIN - DAY_WIDTH, height: 462 };
// Below this a block has room for one line only.
const TWO_LINES = 58;

/** For a character that its font lacks, next/og would send the text to a font service. */
function drawable(words: string): string {
  return words
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~·–’]+/g, "?");
}

function Words({ children, lines = 1, ...style }: CSSProperties & { children: string; lines?: number }) {
  return (
    <div style={{ display: "block", lineClamp: lines, wordBreak: "break-word", ...style }}>
      {drawable(children)}
    </div>
  );
}

function ClassBlock({
  block,
  box,
}: {
  block: Block;
  box: Record<"left" | "top" | "width" | "height", number>;
}) {
  const { fill, ink } = cards[block.color];
  const roomy = box.height >= TWO_LINES;
  return (
    <div
      style={{
        ...box,
        position: "absolute",
        display: "flex",
        flexDirection: "column",
        justifyContent: "center",
        overflow: "hidden",
        padding: "0 7px",
        borderRadius: 10,
        background: fill,
      }}
    >
      <Words lines={roomy ? 2 : 1} fontSize={15} fontWeight={700} lineHeight={1.1}>
        {block.name}
      </Words>
      {roomy && (
        <Words fontSize={14} color={ink}>
          {dotted(block.type, block.room)}
        </Words>
      )}
    </div>
  );
}

function Week({ layout: { columns, rows } }: { layout: WeekLayout }) {
  const width = GRID.width / Math.max(1, columns.length);
  const height = GRID.height / rows.length;
  return (
    <div style={{ display: "flex", flexDirection: "column" }}>
      <div style={{ display: "flex", height: 28, paddingLeft: DAY_WIDTH }}>
        {columns.map(({ label }) => (
          <Words key={label} width={width} fontSize={16} color={muted}>
            {label}
          </Words>
        ))}
      </div>
      {rows.map(({ day, lanes, blocks }) => (
        <div
          key={day}
          style={{
            display: "flex",
            alignItems: "center",
            height: height - 4,
            marginBottom: 4,
            borderRadius: 10,
            background: band,
          }}
        >
          <Words paddingLeft={10} fontSize={20} fontWeight={700} color={accent}>
            {day.slice(0, 3)}
          </Words>
          {blocks.map((block) => (
            <ClassBlock
              key={block.key}
              block={block}
              box={{
                left: DAY_WIDTH + block.column * width,
                top: (block.lane * height) / lanes,
                width: block.columns * width - 4,
                height: Math.max(1, (block.lanes * height) / lanes - 4),
              }}
            />
          ))}
        </div>
      ))}
    </div>
  );
}

interface LinkPreviewProps {
  title: string;
  layout: WeekLayout | null;
  sample: boolean;
}

/** The picture that chat apps show for a link. next/og draws it, and knows only flexbox and inline styles. */
export function LinkPreview({ title, layout, sample }: LinkPreviewProps) {
  return (
    <div
      style={{
        ...PREVIEW_SIZE,
        display: "flex",
        flexDirection: "column",
        justifyContent: "center",
        padding: MARGIN,
        background: ground,
        color: text,
        fontFamily: "Figtree",
      }}
    >
      <div
        style={{
          display: "flex",
          flexDirection: layout ? "row" : "column",
          alignItems: "center",
          justifyContent: "space-between",
          gap: 16,
          marginBottom: 20,
        }}
      >
        <Words fontSize={layout ? 42 : 104} fontWeight={700} flexShrink={1}>
          {title}
        </Words>
        <Words fontSize={layout ? 24 : 48} fontWeight={700} color={accent} flexShrink={0}>
          {sample ? "Not JIIT’s timetable" : APP_NAME}
        </Words>
      </div>
      {layout && <Week layout={layout} />}
    </div>
  );
}
