import { drawPreview } from "@/app/preview";

export { listBatchPages as generateStaticParams } from "@/lib/hosting/api/batch-pages";
export const dynamic = "force-static";

export async function GET(
  _request: Request,
  { params }: { params: Promise<Record<string, string>> },
): Promise<Response> {
  const { body, headers } = await drawPreview(new URLSearchParams(await params));
  return new Response(body, { headers });
}
