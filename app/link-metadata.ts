import type { Metadata } from "next";
import { headers } from "next/headers";
import { PREVIEW_SIZE } from "@/components/preview/link-preview";
import { BASE_PATH, hostPath, IS_STATIC_SITE } from "@/lib/common/host";
import { countOf } from "@/lib/common/words";
import { APP_DESCRIPTION, APP_NAME, linkQuery, titleOfPage } from "@/lib/model/link";
import type { BaseWeek } from "@/lib/model/week";
import { renderRequest } from "./rendered";

/** SITE_URL, or else the address that the request was sent to, as a proxy reports it. */
async function siteUrl(): Promise<URL | undefined> {
  const { SITE_URL } = process.env;
  if (SITE_URL && URL.canParse(SITE_URL)) return new URL(SITE_URL);
  if (SITE_URL)
    console.error(`SITE_URL is ignored: "${SITE_URL}" is not an address like https://example.org.`);
  if (IS_STATIC_SITE) return undefined;
  const request = await headers();
  const first = (name: string) => request.get(name)?.split(",")[0]?.trim();
  const scheme = first("x-forwarded-proto") === "https" ? "https" : "http";
  const origin = `${scheme}://${first("x-forwarded-host") ?? first("host")}`;
  return URL.canParse(origin) ? new URL(new URL(origin).origin) : undefined;
}

function describeWeek({ week: { classes }, sample }: BaseWeek): string {
  const subjects = [...new Set(classes.map(({ subject }) => subject))];
  const summary = `${countOf(classes.length, "class", "classes")} a week: ${subjects.join(", ")}`;
  return sample ? `A sample, not JIIT's timetable. ${summary}` : summary;
}

/** What chat apps and search engines show for a link to this page. */
export async function linkMetadata(
  path: "/" | "/timeline",
  rendered = renderRequest(),
  ownPath?: string,
): Promise<Metadata> {
  const [{ base }, site] = await Promise.all([rendered, siteUrl()]);
  const query = base ? linkQuery(base.link) : "";
  const title = titleOfPage(path, base?.link);
  const description = base ? describeWeek(base) : APP_DESCRIPTION;
  // Chat apps keep an image by its address, so each revision gets another.
  const picture = !base
    ? "/preview.png"
    : IS_STATIC_SITE
      ? `${ownPath}preview.png?v=${base.version}`
      : `/preview.png${query}&v=${base.version}`;
  const image = (site?.origin ?? "") + BASE_PATH + picture;
  // With no known origin, Next's `openGraph` would point at localhost. Many chat apps accept a bare path
  // instead.
  if (!site)
    return { title: { absolute: title }, description, other: { "og:image": image, "og:title": title } };
  const url = site.origin + hostPath(ownPath ?? path + query);
  return {
    title: { absolute: title },
    description,
    alternates: { canonical: url },
    openGraph: {
      type: "website",
      siteName: APP_NAME,
      title,
      description,
      url,
      images: { url: image, alt: title, ...PREVIEW_SIZE },
    },
    twitter: { card: "summary_large_image" },
  };
}
