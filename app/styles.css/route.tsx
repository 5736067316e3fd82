export const dynamic = "force-static";

export const GET = (): Response =>
  new Response(process.env.INLINE_STYLES, { headers: { "Content-Type": "text/css; charset=utf-8" } });
