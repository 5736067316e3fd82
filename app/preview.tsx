import { readFile } from "node:fs/promises";
import { ImageResponse } from "next/og";
import type { ReactElement } from "react";
import { LinkPreview, PREVIEW_SIZE } from "@/components/preview/link-preview";
import { IS_STATIC_SITE } from "@/lib/common/host";
import { layOutWeek } from "@/lib/export/week-layout";
import { createRation } from "@/lib/hosting/api/ration";
import { bytesAnswer, type Answer } from "@/lib/hosting/api/respond";
import { cachedAnswer, linkOf } from "@/lib/hosting/api/schedule";
import { NO_EDITS } from "@/lib/model/edits";
import { NO_PICKS, titleOfLink } from "@/lib/model/link";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { buildWeek } from "@/lib/schedule/week/base-week";
import { SAMPLE_TERM } from "@/lib/terms/format/manifest";
import { resolvePlan } from "@/lib/terms/server/resolve-plan";
import { hashOf } from "@/lib/terms/server/term-folder";

const FONTS = [
  {
    weight: 400,
    file: new URL("@expo-google-fonts/figtree/400Regular/Figtree_400Regular.ttf", import.meta.url),
  },
  { weight: 700, file: new URL("@expo-google-fonts/figtree/700Bold/Figtree_700Bold.ttf", import.meta.url) },
] as const;

async function draw(picture: ReactElement): Promise<Answer> {
  const fonts = await Promise.all(
    FONTS.map(async ({ weight, file }) => ({
      name: "Figtree",
      weight,
      data: await readFile(/* turbopackIgnore: true */ file),
    })),
  );
  const png = await new ImageResponse(picture, { ...PREVIEW_SIZE, fonts }).arrayBuffer();
  return bytesAnswer(new Uint8Array(png), "image/png", { "Cache-Control": "public, max-age=3600" });
}

let plain: Answer | undefined;
const rationed = createRation("pictures", 8);

/** The picture of a link's week that chat apps show; with no link, the app's own. */
export async function drawPreview(query: URLSearchParams): Promise<Answer> {
  if (query.size === 0)
    return (plain ??= await draw(<LinkPreview title="Your week, right now." layout={null} sample={false} />));
  const link = linkOf(query);
  const linked = await resolvePlan(link);
  const { term, sheet, catalog, plan } = linked;
  const title = titleOfLink({
    ...link,
    term: term.id,
    campus: sheet.campus,
    year: sheet.year,
    batch: plan.batch,
  });
  // Cached by the week's classes, so that links whose picks give the same week share one picture.
  const { classes } = buildWeek(catalog, plan, link);
  const week = hashOf(JSON.stringify(classes.map(({ id, subject, undecided }) => [id, subject, undecided])));
  return cachedAnswer(linked, NO_PICKS, `preview ${title} ${week}`, () => {
    const layout = layOutWeek(applyEdits(classes, NO_EDITS).entries, 12);
    const drawWeek = () =>
      draw(<LinkPreview title={title} layout={layout} sample={term.id === SAMPLE_TERM} />);
    return IS_STATIC_SITE ? drawWeek() : rationed(drawWeek);
  });
}
