import type { Metadata } from "next";
import { Frame } from "@/app/frame";
import { linkMetadata } from "@/app/link-metadata";
import { renderQuery, requestQuery } from "@/app/rendered";
import { Home } from "@/components/home/home";
import { queryOfBatchPage } from "@/lib/student/share/batch-page";

interface BatchProps {
  params: Promise<Record<"term" | "campus" | "year" | "batch", string>>;
}

async function pathOf({ params }: BatchProps): Promise<string> {
  const { term, campus, year, batch } = await params;
  return `/week/${term}/${campus}/${year}/${batch}/`;
}

const render = async (props: BatchProps) =>
  renderQuery(queryOfBatchPage(await pathOf(props), await requestQuery()) ?? "");

export async function generateMetadata(props: BatchProps): Promise<Metadata> {
  return linkMetadata("/", render(props), (await requestQuery()) ? undefined : await pathOf(props));
}

/** With no query it is the same for everyone, on any day, so it can be rendered ahead and kept. */
export default async function BatchPage(props: BatchProps) {
  return (
    <Frame rendered={{ ...(await render(props)), ahead: (await requestQuery()) === "" }}>
      <Home />
    </Frame>
  );
}
