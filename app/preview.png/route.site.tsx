import { drawPreview } from "@/app/preview";

export const dynamic = "force-static";

export async function GET(): Promise<Response> {
  const { body, headers } = await drawPreview(new URLSearchParams());
  return new Response(body, { headers });
}
